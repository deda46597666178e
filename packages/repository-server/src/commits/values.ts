/** Turns the values of a patch into stored ones, and refuses those that do not fit their features. */
import { Ecore, isEnum } from '@emfkit/ecore';
import type { PatchObject, PatchValue } from '@emfkit/ecore-change';
import { describeValue } from '@emfkit/ecore/internal';
import { parseURI } from '@emfkit/ecore/internal/formats';
import { checked, type Slot, type State, storedForm } from '@emfkit/ecore/internal/storage';
import { nameOfText, type PlainValue, type StoredValue } from '@emfkit/repository/internal';
import type { Kind, Metamodel } from './metamodel.js';
import { invalid } from './refusals.js';

export function isEntry<T>(value: T): value is Extract<T, { feature: unknown }> {
  return typeof value === 'object' && value !== null && 'feature' in value;
}

/** A value as rows have it, with nothing checked. */
export function storedValue(objects: readonly PatchObject[], value: PatchValue): StoredValue {
  if (isEntry(value)) return { feature: value.feature, value: storedValue(objects, value.value) as PlainValue };
  if (typeof value !== 'number') return value;
  const { key, href, class: name } = objects[value];
  return key === undefined ? { href: href as string, class: name } : { object: key };
}

/** The slot that a value belongs to. For an entry of a feature map, that is the slot of the entry's feature. */
export function memberOf(metamodel: Metamodel, kind: Kind, slot: Slot, value: StoredValue): Slot {
  if (!slot.isFeatureMap || !isEntry(value)) return slot;
  return kind.layout.memberSlot(slot, metamodel.vocabulary.feature(kind.sample as State, value.feature));
}

/** The values of one feature of one class. */
export class Values {
  constructor(
    private readonly metamodel: Metamodel,
    private readonly kind: Kind,
    private readonly slot: Slot,
  ) {}

  /**
   * The canonical spelling of a value. Throws if it does not fit. `kindOf` gives the class of an object, and throws if
   * there is none.
   */
  accept(value: StoredValue, kindOf: (key: string) => Kind | null): StoredValue {
    const { metamodel, kind, slot } = this;
    if (slot.isFeatureMap !== isEntry(value)) invalid(`${this.#name} takes ${slot.isFeatureMap ? '' : 'no '}entries`);
    if (!isEntry(value)) return this.#acceptPlain(value, kindOf);
    const member = memberOf(metamodel, kind, slot, value);
    const declared = kind.layout.slotOf(member.feature);
    if (member.isFeatureMap || (declared && declared !== member) || (member.opposite !== null && !member.containment))
      invalid(`${this.#name} cannot hold entries of '${member.name}'`);
    const { feature } = value;
    const name = typeof feature === 'object' && 'xml' in feature ? feature : kind.nameOf(member.feature);
    return { feature: name, value: new Values(metamodel, kind, member).#acceptPlain(value.value, kindOf) };
  }

  /** Whether a single feature with this value counts as not set. */
  isDefault(value: StoredValue): boolean {
    const { slot } = this;
    if (slot.many || slot.unsettable) return false;
    try {
      const live = slot.codec === null || value === null ? value : this.#parse(value as PlainValue);
      return storedForm(slot, live) === undefined;
    } catch {
      return false;
    }
  }

  /** A text that equal values share, however they are spelled. It never throws. */
  identityOf(value: StoredValue): string {
    if (typeof value === 'object' && value !== null && 'object' in value) return value.object;
    try {
      value = this.accept(value, () => null);
    } catch {
      // It is then equal only to itself.
    }
    return JSON.stringify(value, (name, each: unknown) => (name === 'prefix' || name === 'class' ? undefined : each));
  }

  #acceptPlain(value: PlainValue, kindOf: (key: string) => Kind | null): PlainValue {
    const { metamodel, slot } = this;
    if (value === null) {
      if (slot.codec === null ? slot.many : !slot.codec.nullable) invalid(`${this.#name} cannot hold null`);
      return null;
    }
    if (slot.codec !== null) {
      const live = this.#parse(value);
      const type = slot.feature.eType;
      const literal = isEnum(type) ? type.getEEnumLiteral(live as string) : null;
      const key = literal ? metamodel.keys.keyOf(literal) : undefined;
      return key === undefined ? slot.codec.print(live) : { key };
    }
    if (typeof value === 'string' || 'key' in value)
      invalid(`${this.#name} takes objects, not ${describeValue(value)}`);
    const kind = 'object' in value ? kindOf(value.object) : metamodel.kind(value.class);
    const { type } = slot;
    // The class of a proxy is only a guess.
    const fits =
      !kind || !type || kind.layout.conformsTo(type) || ('href' in value && kind.layout.eClass.isSuperTypeOf(type));
    if (!fits) invalid(`${this.#name} takes instances of ${type.name}, not of ${kind.name}`);
    if ('object' in value) return value;
    if (parseURI(value.href.replace(/#.*/s, '')) === null) invalid(`${describeValue(value.href)} is no URI`);
    return { href: value.href, class: nameOfText((kind as Kind).text) };
  }

  #parse(value: PlainValue): unknown {
    const { metamodel, kind, slot } = this;
    if (typeof value === 'string') return slot.codec?.parse(value);
    if (value === null || !('key' in value)) invalid(`${this.#name} takes data, not objects`);
    const literal = metamodel.vocabulary.withKey(value, Ecore.EEnumLiteral);
    if (literal.eEnum !== slot.feature.eType) invalid(`${this.#name} does not take the literal ${literal.name}`);
    return checked(kind.sample as State, slot, literal.name);
  }

  get #name(): string {
    return `${this.kind.name}.${this.slot.name}`;
  }
}
