import { type EClass, type EObject, type FeatureMapEntry, LiteralError } from '@emfkit/ecore';
import { isAbsent, labelOf, type Slot, type State, stateOf } from '@emfkit/ecore/internal/storage';
import { Pairs } from './file-content.js';
import type { PatchEntry, PatchFeature, PatchObject, PatchValue } from './patch.js';
import { PatchError } from './patch-error.js';
import type { PatchKeys } from './patch-options.js';
import type { Side } from './side.js';
import { nameOfClass, nameOfFeature } from './vocabulary.js';

/** The two states of a model that a patch is written for, and which of their objects correspond. */
export interface Sides {
  readonly before: Side;
  readonly after: Side;
  /** What an object of `after` was in `before`, where it had the same class. Undefined if it is created. */
  readonly formerOf: (state: State) => State | undefined;
  /** What an object of `before` is in `after`. Undefined if it is deleted. */
  readonly latterOf: (state: State) => State | undefined;
  readonly keys?: PatchKeys;
}

/** A feature of an object, or the roots of a resource, on one side. */
export interface Holder {
  readonly side: Side;
  readonly state: State;
  readonly slot: Slot;
  /** Whether only the other side's class has the feature. */
  readonly lacksFeature?: boolean;
}

/** Turns the values of both sides into those of a patch, and keeps the list of the objects among them. */
export class ObjectTable {
  readonly #rows: {
    readonly eClass: EClass;
    readonly before?: State;
    readonly after?: State;
    readonly href?: string;
  }[] = [];
  readonly #positions = new Map<State | string, number>();
  readonly #entries = new Pairs();
  readonly #names = new Map<Slot, PatchFeature>();

  constructor(private readonly sides: Sides) {}

  /** The position in the patch of an object that a side holds. */
  positionOf(side: Side, state: State): number {
    const { before, formerOf, latterOf } = this.sides;
    const [former, latter] = side === before ? [state, latterOf(state)] : [formerOf(state), state];
    return (
      this.#positions.get(former ?? state) ??
      this.#add(former ?? state, { eClass: state.layout.eClass, before: former, after: latter })
    );
  }

  /** A key that a value shares with all equal values of both sides. */
  identityOf(holder: Holder, item: unknown): unknown {
    const { side, state, slot } = holder;
    if (item === null) return null;
    if (slot.codec !== null) {
      const key = this.#literalKeyOf(holder, item);
      return key === undefined ? print(holder, item) : this.#entries.of(null, key);
    }
    if (slot.isFeatureMap) {
      const { feature, value } = item as FeatureMapEntry;
      const member = { side, state, slot: state.layout.memberSlot(slot, feature) };
      return this.#entries.of(JSON.stringify(this.featureOf(member)), this.identityOf(member, value));
    }
    const target = this.targetOf(holder, item);
    if (target === undefined) return side.hrefOf(state, stateOf(item as EObject));
    return side === this.sides.before ? target : (this.sides.formerOf(target) ?? target);
  }

  /** The object that a value of a reference is or stands for, if the side holds it. */
  targetOf(holder: Holder, item: unknown): State | undefined {
    const target = meantBy(holder, stateOf(item as EObject));
    return (target.isProxy ? isAbsent(target) : holder.side.holds(target)) ? target : undefined;
  }

  valueOf(holder: Holder, item: unknown): PatchValue {
    const { side, state, slot } = holder;
    if (!slot.isFeatureMap) return this.#plainValueOf(holder, item);
    const { feature, value } = item as FeatureMapEntry;
    const member = { side, state, slot: state.layout.memberSlot(slot, feature) };
    return { feature: this.featureOf(member), value: this.#plainValueOf(member, value) };
  }

  featureOf({ state, slot }: Holder): PatchFeature {
    if (!this.#names.has(slot)) this.#names.set(slot, nameOfFeature(state, slot.feature, this.sides.keys));
    return this.#names.get(slot) as PatchFeature;
  }

  /** Call it last. */
  objects(): PatchObject[] {
    const { keys } = this.sides;
    const rows = this.#rows;
    const keyOf = (state?: State): string | undefined => state && keys?.keyOf(state.object);
    const objects = rows.map(({ eClass, before, after, href }) => {
      const key = keyOf(before) ?? keyOf(after);
      return {
        class: nameOfClass(eClass, keys),
        ...(key !== undefined && { key }),
        ...(href !== undefined && { href }),
      };
    });
    for (const when of ['before', 'after'] as const) {
      const wanted = [...rows.keys()].filter((i) => rows[i][when] !== undefined && !('key' in objects[i]));
      if (wanted.length === 0) continue;
      const addresses = this.sides[when].addressesOf(wanted.map((i) => rows[i][when] as State));
      wanted.forEach((position, i) => Object.assign(objects[position], { [when]: addresses[i] }));
    }
    return objects;
  }

  #plainValueOf(holder: Holder, item: unknown): PatchEntry['value'] {
    const { side, state, slot } = holder;
    if (item === null) return null;
    if (slot.codec !== null) {
      const key = this.#literalKeyOf(holder, item);
      return key === undefined ? print(holder, item) : { key };
    }
    const target = this.targetOf(holder, item);
    if (target !== undefined) return this.positionOf(side, target);
    const value = stateOf(item as EObject);
    const [href, { eClass }] = [side.hrefOf(state, value), meantBy(holder, value).layout];
    const name = `${eClass.name} ${href}`;
    return this.#positions.get(name) ?? this.#add(name, { eClass, href });
  }

  #literalKeyOf({ side, slot }: Holder, item: unknown): string | undefined {
    const { keys } = this.sides;
    const literal = keys && typeof item === 'string' ? side.literalOf(slot, item) : undefined;
    return literal && keys?.keyOf(literal);
  }

  #add(name: State | string, row: { eClass: EClass; before?: State; after?: State; href?: string }): number {
    this.#positions.set(name, this.#rows.length);
    return this.#rows.push(row) - 1;
  }
}

/** A proxy that leads to an object of the wrong class stays a proxy. */
function meantBy({ side, state, slot }: Holder, value: State): State {
  const target = side.targetOf(state, value);
  return target === value || slot.type === null || target.layout.conformsTo(slot.type) ? target : value;
}

function print({ state, slot }: Holder, item: unknown): string {
  try {
    return slot.codec?.print(item) as string;
  } catch (cause) {
    if (!(cause instanceof LiteralError)) throw cause;
    throw new PatchError('unwritable', `${slot.name} of ${labelOf(state)} cannot be written: ${cause.message}.`, {
      cause,
    });
  }
}
