/** What the iterators do with the elements of their source. */
import type { Range } from '../text/ocl-error.js';
import type { IteratorName } from '../text/syntax.js';
import { isOrdered, isUnique } from '../types/type.js';
import { BYTES, memory, outOfMemory, reserve } from '../values/memory.js';
import { rank } from '../values/numbers.js';
import { addKey, checkSize, Collection, invalid, isCollection, keysOf, pushFlat, type Value } from '../values/value.js';
import { bytesToHold, isWorthWeighing, keepElementsOnly, keepOnly } from '../values/weights.js';
import type { Code, Frame } from './run.js';

export type Loop = (frame: Frame, source: Collection) => Value;

/** Evaluates the body for one element. */
type Turn = (frame: Frame, item: Value) => Value;

/** `slots` are those of the variables. */
export function compileIterator(name: IteratorName, slots: readonly number[], body: Code, range: Range): Loop {
  if (name === 'forAll' || name === 'exists') return quantifier(name === 'exists', slots, body, range);
  const [slot] = slots;
  const turn: Turn = (frame, item) => {
    frame.run.spend(1, range);
    frame.slots[slot] = item;
    const before = memory.room;
    const value = body(frame);
    if (memory.room !== before) keepOnly(value, before);
    return value;
  };
  return (frame, source) => SINGLE[name](frame, source, turn, range);
}

/**
 * `forAll` or `exists`. One body with the `decisive` value settles the result. Otherwise `invalid` takes precedence
 * over `null`, and `null` over the other truth value.
 */
function quantifier(decisive: boolean, [slot, ...rest]: readonly number[], body: Code, range: Range): Loop {
  const inner = rest.length > 0 ? quantifier(decisive, rest, body, range) : null;
  const neutral = !decisive;
  return (frame, source) => {
    const { items } = source;
    let result: Value = neutral;
    const before = memory.room;
    for (let i = 0; i < items.length; i++) {
      frame.run.spend(1, range);
      frame.slots[slot] = items[i];
      const value = inner === null ? body(frame) : inner(frame, source);
      if (memory.room !== before) memory.room = before;
      if (value === neutral) continue;
      if (value === decisive) return decisive;
      if (result !== invalid) result = value;
    }
    return result;
  };
}

/** The body runs for each combination of elements, and leaves its value in the accumulator. */
export function compileIterate(
  [slot, ...rest]: readonly number[],
  accumulator: number,
  body: Code,
  range: Range,
): Loop {
  const inner = rest.length > 0 ? compileIterate(rest, accumulator, body, range) : null;
  return (frame, source) => {
    const before = memory.room;
    let last = before;
    for (const item of source.items) {
      frame.run.spend(1, range);
      frame.slots[slot] = item;
      const value = (frame.slots[accumulator] = inner === null ? body(frame) : inner(frame, source));
      if (!isWorthWeighing(last)) continue;
      keepOnly(value, before);
      last = memory.room;
    }
    return frame.slots[accumulator] as Value;
  };
}

/** The elements for which the body is `wanted`, or null if it is undefined for any. */
function matching(frame: Frame, { items }: Collection, turn: Turn, wanted: boolean): Value[] | null {
  const found: Value[] = [];
  for (const item of items) {
    const value = turn(frame, item);
    if (value === wanted) found.push(item);
    else if (value !== !wanted) return null;
  }
  return found;
}

/** The values of the body, or null if any is `invalid`. */
function mapped(frame: Frame, { items }: Collection, turn: Turn): Value[] | null {
  const values: Value[] = [];
  for (const item of items) {
    const value = turn(frame, item);
    if (value === invalid) return null;
    reserve(bytesToHold(value));
    values.push(value);
  }
  return values;
}

/** An array that grows much longer than this crashes the process, whatever the size of the heap. */
const LONGEST_STACK = 80_000_000;

type Single = (frame: Frame, source: Collection, turn: Turn, range: Range) => Value;

function selecting(wanted: boolean): Single {
  return (frame, source, turn) => {
    const found = matching(frame, source, turn, wanted);
    if (found === null) return invalid;
    reserve(BYTES.shell + BYTES.element * found.length);
    return new Collection(source.kind, found);
  };
}

const SINGLE: Readonly<Record<Exclude<IteratorName, 'forAll' | 'exists'>, Single>> = {
  select: selecting(true),
  reject: selecting(false),
  one(frame, source, turn) {
    const found = matching(frame, source, turn, true);
    return found === null ? invalid : found.length === 1;
  },
  any(frame, { items }, turn) {
    for (const item of items) {
      const value = turn(frame, item);
      if (value !== false) return value === true ? item : invalid;
    }
    return invalid;
  },
  collect(frame, source, turn, range) {
    const values: Value[] = [];
    for (const item of source.items) {
      const before = memory.room;
      const value = turn(frame, item);
      if (value === invalid) return invalid;
      if (isCollection(value)) keepElementsOnly(value, before);
      else reserve(bytesToHold(value));
      pushFlat(values, value);
    }
    frame.run.spend(values.length, range);
    return new Collection(isOrdered(source.kind) ? 'Sequence' : 'Bag', values);
  },
  collectNested(frame, source, turn) {
    const values = mapped(frame, source, turn);
    return values === null ? invalid : new Collection(isOrdered(source.kind) ? 'Sequence' : 'Bag', values);
  },
  isUnique(frame, source, turn) {
    const values = mapped(frame, source, turn);
    return values === null ? invalid : keysOf(values).size === values.length;
  },
  sortedBy(frame, source, turn) {
    const values = mapped(frame, source, turn);
    if (values === null || values.includes(null)) return invalid;
    reserve(4 * BYTES.element * values.length);
    const ranks = values.map(rank);
    const order = [...ranks.keys()].sort((a, b) => (ranks[a] < ranks[b] ? -1 : ranks[a] > ranks[b] ? 1 : 0));
    return new Collection(
      isUnique(source.kind) ? 'OrderedSet' : 'Sequence',
      order.map((index) => source.items[index]),
    );
  },
  closure(frame, source, turn) {
    const found: Value[] = [];
    const keys = new Set<unknown>();
    const stack = source.items.toReversed();
    let highest = 0;
    for (let item = stack.pop(); item !== undefined; item = stack.pop()) {
      if (item === null || !addKey(keys, item)) continue;
      checkSize(found.push(item));
      reserve(bytesToHold(item));
      const before = memory.room;
      const next = turn(frame, item);
      if (next === invalid) return invalid;
      const items = isCollection(next) ? next.items : [next];
      if (isCollection(next)) keepElementsOnly(next, before);
      if (stack.length + items.length > highest) {
        reserve(2 * BYTES.element * (stack.length + items.length - highest));
        highest = stack.length + items.length;
        if (highest > LONGEST_STACK) throw outOfMemory();
      }
      for (let i = items.length - 1; i >= 0; i--) stack.push(items[i]);
    }
    return new Collection(isOrdered(source.kind) ? 'OrderedSet' : 'Set', found);
  },
};
