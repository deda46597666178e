import { codeOf, type FeatureCode, type Method } from '../facts/code.js';
import { delegatedCodeOf } from '../facts/delegates.js';
import {
  affiliationIn,
  featureKind,
  featureNamespace,
  groupOf,
  isDocumentRoot,
  mixedFeatureOf,
  wildcardAdmits,
} from '../facts/extended-meta-data.js';
import { hierarchyOf } from '../facts/hierarchy.js';
import { ECORE_URI, isMapEntryClass } from '../facts/kinds.js';
import { presentMoment } from '../facts/literal-renames.js';
import { isEditedSince, metamodels } from '../facts/version.js';
import type { EObject } from '../types/e-object.js';
import type { EClass, EStructuralFeature } from '../types/metamodel.js';
import { renameBetween, Renames } from './renames.js';
import { Slot } from './slot.js';
import { FIELDS } from './state.js';

/** How the instances of one class keep their values. Call `current()` before relying on one. */
export class Layout {
  /** In the order of `eAllStructuralFeatures`. */
  slots: readonly Slot[] = [];
  /** The stored containments and feature maps, which hold the children. */
  childSlots: readonly Slot[] = [];
  idSlot: Slot | null = null;
  isAbstract = false;
  /** Inherited ones first. */
  methods: readonly Method[] = [];
  /** The number of stored values. */
  size = 0;
  /** Whether the instances are metamodel elements, whose children have their names as URI fragments. */
  isMetamodelElement = false;
  /** Set for Ecore's own classes. They never change, and cannot be read again because they describe themselves. */
  isEcore = false;
  /** Set for a placeholder class, which was made up for an element whose class is unknown. */
  isStandIn = false;
  /** Set when the first instance is made. */
  constructorOfInstances: (new () => EObject) | null = null;
  /** Called when the slots have been read again. */
  onChange: (() => void) | null = null;

  #version = -1;
  #lineage: ReadonlySet<EClass> = new Set();
  #byFeature = new Map<EStructuralFeature, Slot>();
  #byName = new Map<string, Slot>();
  // Code that runs over a whole model calls `conformsTo` and `slotOf` with the same argument many times, so both cache
  // their last answer.
  #lastSuperType: EClass | null = null;
  #lastSlot: Slot | undefined = undefined;
  /** Includes the slots of removed features, so that their values return if the features do. */
  #allSlots = new Map<EStructuralFeature, Slot>();
  /** Weak, since files bring features of their own for wildcards, and a built-in class would keep them for ever. */
  readonly #openSlots = new Map<Slot, WeakMap<EStructuralFeature, { slot: Slot; version: number }>>();

  constructor(public eClass: EClass) {}

  /** Whether `current()` has to check for changes. Usually it then finds that the edits were of other metamodels. */
  get isStale(): boolean {
    return this.#version !== metamodels.version && !this.isEcore;
  }

  current(): this {
    if (this.isStale) this.#refresh();
    return this;
  }

  #refresh(): void {
    // A feature map may hold the literals of any enum.
    const missesRenames = this.slots.some((slot) => slot.isFeatureMap && slot.moment !== presentMoment());
    if (missesRenames || isEditedSince(this.eClass, this.#version)) this.read();
    else this.#version = metamodels.version;
  }

  conformsTo(eClass: EClass): boolean {
    if (eClass === this.eClass || eClass === this.current().#lastSuperType) return true;
    if (!this.#lineage.has(eClass)) return this.#conformsToCopy(eClass);
    this.#lastSuperType = eClass;
    return true;
  }

  /** Many metamodels refer to a file with a copy of Ecore, but mean the built-in classes of the same names. */
  #conformsToCopy(eClass: EClass): boolean {
    if (!this.isEcore || layouts.get(eClass)?.isEcore || eClass.ePackage?.nsURI !== ECORE_URI) return false;
    return [...this.#lineage].some((type) => type.name === eClass.name);
  }

  slotOf(feature: EStructuralFeature): Slot | undefined {
    const last = this.current().#lastSlot;
    return last?.feature === feature ? last : (this.#lastSlot = this.#byFeature.get(feature));
  }

  slotNamed(name: string): Slot | undefined {
    return this.current().#byName.get(name);
  }

  /** The slot for the entries that `feature` has in the stored feature map `map`. */
  memberSlot(map: Slot, feature: EStructuralFeature): Slot {
    const declared = this.slotOf(feature);
    if (declared?.source === map) return declared;
    let slots = this.#openSlots.get(map);
    if (slots === undefined) this.#openSlots.set(map, (slots = new WeakMap()));
    let open = slots.get(feature);
    if (open === undefined) slots.set(feature, (open = { slot: new Slot(feature), version: -1 }));
    const { version } = open;
    if (isEditedSince(feature, version) || isEditedSince(this.eClass, version)) this.#describeOpen(open.slot, map);
    open.version = metamodels.version;
    return open.slot;
  }

  /** Whether the entries of `feature` count as values of the member `slot`. */
  admits(slot: Slot, feature: EStructuralFeature): boolean {
    if (feature === slot.feature) return true;
    if (slot.isOpen) return false;
    const local = this.#byFeature.has(feature) ? feature : affiliationIn(this.eClass, feature);
    if (local !== null) return groupsAround(local).includes(slot.feature);
    return this.slots.some(
      ({ feature: wildcard }) =>
        featureKind(wildcard) === `${featureKind(feature)}Wildcard` &&
        wildcardAdmits(wildcard, featureNamespace(feature)) &&
        groupsAround(wildcard).includes(slot.feature),
    );
  }

  /** Moves the layout over to another class, whose features take the slots of this one's, in order. */
  rebind(eClass: EClass, features: readonly EStructuralFeature[]): void {
    this.eClass = eClass;
    this.slots.forEach((slot, index) => (slot.feature = features[index]));
    this.#allSlots = new Map(this.slots.map((slot) => [slot.feature, slot]));
    layouts.set(eClass, this);
  }

  /** Reads the class again. */
  read(): void {
    this.#version = metamodels.version;
    const { lineage, features, featuresByName } = hierarchyOf(this.eClass);
    const code = [...lineage].flatMap((type) => [this.isEcore ? [] : delegatedCodeOf(type), codeOf(type) ?? []].flat());
    const featureCode = new Map<EStructuralFeature, FeatureCode>(code.flatMap((each) => [...each.features]));
    const isFromEcore = (type: EClass | null): boolean => type !== null && layouts.get(type)?.isEcore === true;

    this.#lineage = lineage;
    this.#lastSuperType = null;
    this.isAbstract = this.eClass.abstract || this.eClass.interface;
    this.methods = code.flatMap((each) => each.methods);
    this.isMetamodelElement = [...lineage].some((type) => isFromEcore(type) && /^E(NamedEl|Annot)/.test(type.name));
    this.slots = features.map((feature) => this.#allSlots.get(feature) ?? new Slot(feature));
    this.#byFeature = new Map(this.slots.map((slot) => [slot.feature, slot]));
    this.#lastSlot = undefined;
    this.#byName = new Map([...featuresByName].map(([name, feature]) => [name, this.#byFeature.get(feature) as Slot]));
    for (const slot of this.slots) {
      this.#allSlots.set(slot.feature, slot);
      const { isFeatureMap, codec } = slot;
      slot.describe(featureCode.get(slot.feature) ?? null);
      this.#followRenames(slot, isFeatureMap, codec);
      slot.isKey = slot.name === 'key' && isMapEntryClass(this.eClass);
      slot.isMeta =
        this.isEcore || isFromEcore(slot.feature.eContainingClass) || (this.isMetamodelElement && slot.containment);
    }
    if (this.slots.some((slot) => slot.isFeatureMap)) this.#findMembers();
    for (const slot of this.slots) {
      if (slot.kind === 'stored' && slot.index < 0) slot.index = this.size++;
      const isScalar = slot.codec?.keyOf === null && slot.codec.kind !== 'any';
      slot.isPrimitive = slot.isPlainData && slot.changeable && !slot.isKey && isScalar;
    }

    const stored = this.slots.filter((slot) => slot.kind === 'stored');
    this.childSlots = stored.filter((slot) => slot.isFeatureMap || (slot.containment && !slot.feature.derived));
    this.idSlot = this.slots.find((slot) => slot.isID) ?? null;
    this.onChange?.();
  }

  /**
   * Records the literals that were renamed since a slot was last described. The other arguments are its traits at that
   * time.
   */
  #followRenames(slot: Slot, wasFeatureMap: boolean, codec: Slot['codec']): void {
    const from = slot.moment;
    const to = (slot.moment = presentMoment());
    const rename = from === to || slot.index < 0 ? null : renameBetween(wasFeatureMap, codec, from, to);
    if (rename === null) return;
    if (slot.renames === null) {
      slot.renames = new Renames({ index: slot.index, renames: null });
      // A state looks for renames only beyond its fields, so that the usual access costs nothing more.
      this.size = Math.max(this.size, FIELDS);
      slot.index = this.size++;
    }
    slot.renames.add(rename);
  }

  #findMembers(): void {
    for (const slot of this.slots) {
      if (slot.kind !== 'stored' || !slot.feature.derived) continue;
      const outermost = groupsAround(slot.feature).at(-1) as EStructuralFeature;
      const mixed = outermost.derived ? mixedFeatureOf(outermost.eContainingClass as EClass) : null;
      const source = this.#byFeature.get(mixed ?? outermost);
      if (source !== slot && source?.isFeatureMap) Object.assign(slot, { kind: 'member', source });
    }
  }

  #describeOpen(slot: Slot, source: Slot): void {
    slot.describe(null);
    const repeats = slot.feature.upperBound === -2 && featureKind(slot.feature) !== 'attribute';
    const many = slot.many || (repeats && !isDocumentRoot(this.eClass));
    Object.assign(slot, { kind: 'member', source, isOpen: true, many, unique: slot.containment, changeable: true });
  }
}

/** A feature, its group, the group of that, and so on. */
function groupsAround(feature: EStructuralFeature): EStructuralFeature[] {
  const chain = [feature];
  for (let group = groupOf(feature); group !== null && !chain.includes(group); group = groupOf(group))
    chain.push(group);
  return chain;
}

const layouts = new WeakMap<EClass, Layout>();

/** The current layout of a class. */
export function layoutOf(eClass: EClass): Layout {
  let layout = layouts.get(eClass);
  if (layout === undefined) layouts.set(eClass, (layout = new Layout(eClass)));
  return layout.current();
}

/** The layout of resources and resource sets, which have one list and no class. */
export const HOLDER_LAYOUT: Layout = /* @__PURE__ */ Object.assign(new Layout(null as never), {
  size: 1,
  isEcore: true,
});
