/** Describes the objects of a version as the rules want them. */
import type { URI } from '@emfkit/common-util';
import type { EObject, EStructuralFeature, FeatureMapEntry } from '@emfkit/ecore';
import { featureNamespace } from '@emfkit/ecore/internal';
import { savedValues } from '@emfkit/ecore/internal/formats';
import {
  attributeIDOf,
  CONTENTS,
  itemsOf,
  type Slot,
  type State,
  stateOf,
  storedIn,
  valuesOf,
} from '@emfkit/ecore/internal/storage';
import { keptContentOf } from '@emfkit/ecore-xmi/internal';
import { type Description, NULL, type Revision, textValue, type Traits, type Value } from '../rules/revision.js';
import { keySlotsOf, type Shape } from './shape.js';
import { isChild, literalOf, objectIn, referenceOf, type Version } from './version.js';

/** The `xmi:id` and XML that is not part of the model count as features, with names that no real one can have. */
export const ID = 'xmi:id';
export const UNKNOWN = 'xmi:Extension';

/** Ecore saves each of these in a plain form or in a generic one. To the rules the two are one feature. */
const GENERIC_FORMS = new Map([
  ['eType', 'eGenericType'],
  ['eSuperTypes', 'eGenericSuperTypes'],
  ['eExceptions', 'eGenericExceptions'],
  ['instanceClassName', 'instanceTypeName'],
]);

/** A value, with the information needed to put it into another version. */
export interface ReadValue extends Value {
  /** The data, or an object outside the files. */
  readonly stored?: unknown;
  /** Where that object is. */
  readonly uri?: URI;
  /** The feature of an entry of a feature map. */
  readonly entry?: EStructuralFeature;
}

/** The features of a class that are merged: those in files, the other ends of those, and the container of a root. */
interface Plan {
  readonly slots: readonly Slot[];
  readonly traits: ReadonlyMap<string, Traits>;
}

/** Each description is made on first need and then kept, so it stays the same when the version is edited. */
export class Reader implements Revision {
  readonly #numbers: Int32Array;
  readonly #descriptions = new Map<number, Description>();
  readonly #plans = new Map<Shape, Plan>();
  /** The objects that a merge has added. */
  readonly #added = new Map<State, number>();
  readonly #children: (Value | undefined)[];
  readonly #targets: (Value | undefined)[];

  constructor(
    readonly version: Version,
    /** For each object of the version: its number in all versions, which is less than `count`. */
    readonly identities: Int32Array,
    count: number,
    /** Whether unknown XML is merged with the text of the files. */
    private readonly mergesText = false,
  ) {
    this.#numbers = new Int32Array(count).fill(-1);
    for (let number = 0; number < identities.length; number++) this.#numbers[identities[number]] = number;
    [this.#children, this.#targets] = [new Array<Value>(count), new Array<Value>(count)];
  }

  stateOf(object: number): State | undefined {
    const number = this.#numbers[object];
    return number >= 0 ? this.version.states[number] : undefined;
  }

  identityOf(state: State): number | undefined {
    const number = this.version.numberOf(state);
    return number >= 0 ? this.identities[number] : this.#added.get(state);
  }

  /** Makes a new object known, so that `valuesIn` can name it. */
  add(state: State, object: number): void {
    this.#added.set(state, object);
  }

  describe(object: number): Description | undefined {
    const number = this.#numbers[object];
    if (!(number >= 0)) return undefined;
    let description = this.#descriptions.get(object);
    if (description === undefined) this.#descriptions.set(object, (description = this.#read(number)));
    return description;
  }

  /** What a slot holds now, with null for a reference to an object that is in no file. */
  valuesIn(state: State, slot: Slot, items = itemsOf(storedIn(state, slot))): (ReadValue | null)[] {
    const form = plainFormOf(slot) === slot.name ? undefined : slot.name;
    return items.map((item) => {
      if (!slot.isFeatureMap) return this.#value(state, slot, item, form);
      const { feature, value } = item as FeatureMapEntry;
      const read = this.#value(state, referenceOf(state, slot, item), value, memberName(feature));
      return read && { ...read, entry: feature };
    });
  }

  #value(holder: State, slot: Slot, item: unknown, member: string | undefined): ReadValue | null {
    if (item === null) return member === undefined ? NULL : { key: `${member} null`, member };
    if (!slot.isReference) {
      const value = textValue(literalOf(slot, item), member);
      return slot.codec?.kind === 'string' ? value : { key: value.key, member, stored: item };
    }
    const target = stateOf(item as EObject);
    const object = this.identityOf(target);
    if (object === undefined) {
      const uri = this.version.addressOf(holder, target);
      return uri && { key: `${member ?? ''}>${uri.toString()}`, member, stored: item, uri };
    }
    const isPlace = isChild(holder, slot, target);
    if (member !== undefined) return { key: `${member} ${object}`, object, isChild: isPlace, member };
    return ((isPlace ? this.#children : this.#targets)[object] ??= { key: object, object, isChild: isPlace });
  }

  #read(number: number): Description {
    const { version } = this;
    const state = version.states[number];
    const { slots, traits } = this.#planOf(version.shapes[number]);
    const features = new Map<string, readonly Value[]>();
    for (const slot of slots) {
      const isForeign = state.ownResource !== null && state.container !== null && version.numberOf(state.container) < 0;
      if (slot.kind === 'container' && !isForeign) continue;
      if (slot.codec === null) this.#resolveWithin(state, slot);
      const stored = savedValues(state, slot);
      if (stored === undefined) continue;
      const values = this.valuesIn(state, slot, itemsOf(stored)).filter((value) => value !== null);
      if (slot.feature?.transient) values.sort((a, b) => (a.object ?? -1) - (b.object ?? -1));
      if (values.length > 0 || (slot.many && slot.unsettable)) features.set(plainFormOf(slot), values);
    }
    const parent = version.parents[number];
    if (parent < 0) return { place: null, traits, features, identities: [] };

    const [id, unknown] = [state.extras?.id ?? null, keptContentOf(state)];
    if (id !== null) features.set(ID, [{ key: id, text: id }]);
    if (unknown !== undefined) features.set(UNKNOWN, [{ key: JSON.stringify(unknown), stored: unknown } as ReadValue]);
    const list = version.listOf(number);
    const feature = plainFormOf(list);
    const entry = list.isFeatureMap ? memberName((state.containment as Slot).feature) : undefined;
    const place = { owner: this.identities[parent], feature, member: feature === list.name ? entry : list.name };
    const [file, attribute, key] = [version.fileOf(number), attributeIDOf(state), version.keyOf(number)];
    const identities = [
      id === null ? [] : { key: `${file}#${id}`, feature: ID },
      attribute === null ? [] : { key: `${file}#${attribute}`, feature: (state.layout.idSlot as Slot).name },
      key === null ? [] : { key: `${place.owner} ${feature} ${key}`, feature: keySlotsOf(state, state.layout)[0].name },
    ].flat();
    return { place, traits, features, identities };
  }

  /**
   * Resolves the proxies for objects of this version, since during an edit they could not be told from broken
   * references.
   */
  #resolveWithin(state: State, slot: Slot): void {
    const leadsWithin = (item: unknown): boolean => {
      const value = objectIn(slot, item);
      return value?.isProxy === true && this.version.targetOf(state, referenceOf(state, slot, item), value) >= 0;
    };
    if (itemsOf(storedIn(state, slot)).some(leadsWithin)) valuesOf(state, slot);
  }

  #planOf({ layout, fields }: Shape): Plan {
    let plan = this.#plans.get(this.version.shapeOf(layout));
    if (plan !== undefined) return plan;
    const isOtherEnd = ({ kind, feature, opposite, containment }: Slot): boolean =>
      kind === 'container'
        ? !feature.transient
        : kind === 'stored' && !containment && feature.transient && opposite?.transient === false;
    const slots = [...fields.map(({ slot }) => slot), ...layout.slots.filter(isOtherEnd)];
    const traits = new Map<string, Traits>([
      [ID, { many: false }],
      [UNKNOWN, { many: false, isMergedElsewhere: this.mergesText }],
    ]);
    for (const slot of slots) if (plainFormOf(slot) === slot.name) traits.set(slot.name, traitsOf(slot));
    this.#plans.set(this.version.shapeOf(layout), (plan = { slots, traits }));
    return plan;
  }
}

function traitsOf(slot: Slot): Traits {
  if (slot === CONTENTS) return { many: true, unique: true, containment: true };
  const { many, unique, containment, feature, opposite, kind } = slot;
  return {
    many,
    unique: unique || slot.isReference,
    containment,
    isUnordered: !feature.ordered || feature.transient,
    opposite: containment || kind === 'container' ? undefined : opposite?.name,
    hasForms: genericFormOf(slot) !== undefined,
  };
}

/** The name under which the rules know a feature. */
function plainFormOf({ code, name }: Slot): string {
  if (!code?.isSet) return name;
  return [...GENERIC_FORMS].find(([, generic]) => generic === name)?.[0] ?? name;
}

/** The name of the generic form of a feature of Ecore that has one. */
export function genericFormOf({ code, name }: Slot): string | undefined {
  return code?.isSet ? GENERIC_FORMS.get(name) : undefined;
}

function memberName(feature: EStructuralFeature): string {
  return `{${featureNamespace(feature) ?? ''}}${feature.name}`;
}
