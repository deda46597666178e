/** What the iterators do with the elements of their source. */
import type { Range } from '../text/ocl-error.js';
import type { IteratorName } from '../text/syntax.js';
import { isOrdered, isUnique } from '../types/type.js';
import { rank } from '../values/numbers.js';
import { checkSize, Collection, invalid, isCollection, keyOf, pushFlat, type Value } from '../values/value.js';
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
    return body(frame);
  };
  return (frame, source) => SINGLE[name](frame, source, turn, range);
}

/** One decisive body settles it. Short of that, `invalid` outweighs `null`, which outweighs the other truth value. */
function quantifier(decisive: boolean, [slot, ...rest]: readonly number[], body: Code, range: Range): Loop {
  const inner = rest.length > 0 ? quantifier(decisive, rest, body, range) : null;
  const neutral = !decisive;
  return (frame, source) => {
    const { items } = source;
    let result: Value = neutral;
    for (let i = 0; i < items.length; i++) {
      frame.run.spend(1, range);
      frame.slots[slot] = items[i];
      const value = inner === null ? body(frame) : inner(frame, source);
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
    for (const item of source.items) {
      frame.run.spend(1, range);
      frame.slots[slot] = item;
      frame.slots[accumulator] = inner === null ? body(frame) : inner(frame, source);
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
    values.push(value);
  }
  return values;
}

type Single = (frame: Frame, source: Collection, turn: Turn, range: Range) => Value;

function selecting(wanted: boolean): Single {
  return (frame, source, turn) => {
    const found = matching(frame, source, turn, wanted);
    return found === null ? invalid : new Collection(source.kind, found);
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
      const value = turn(frame, item);
      if (value === invalid) return invalid;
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
    return values === null ? invalid : new Set(values.map(keyOf)).size === values.length;
  },
  sortedBy(frame, source, turn) {
    const values = mapped(frame, source, turn);
    if (values === null || values.includes(null)) return invalid;
    const ranks = values.map(rank);
    const order = [...ranks.keys()].sort((a, b) => (ranks[a] < ranks[b] ? -1 : ranks[a] > ranks[b] ? 1 : 0));
    return new Collection(
      isUnique(source.kind) ? 'OrderedSet' : 'Sequence',
      order.map((index) => source.items[index]),
    );
  },
  closure(frame, source, turn) {
    const found = new Map<unknown, Value>();
    const stack = source.items.toReversed();
    for (let item = stack.pop(); item !== undefined; item = stack.pop()) {
      const key = keyOf(item);
      if (item === null || found.has(key)) continue;
      checkSize(found.set(key, item).size);
      const next = turn(frame, item);
      if (next === invalid) return invalid;
      if (isCollection(next)) for (let i = next.items.length - 1; i >= 0; i--) stack.push(next.items[i]);
      else stack.push(next);
    }
    return new Collection(isOrdered(source.kind) ? 'OrderedSet' : 'Set', [...found.values()]);
  },
};
