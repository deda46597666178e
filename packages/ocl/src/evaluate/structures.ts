/** Compiles the literals of collections and tuples. */
import type { Range } from '../text/ocl-error.js';
import type { CollectionKind } from '../text/syntax.js';
import { add, isInteger } from '../values/numbers.js';
import { checkSize, Collection, invalid, Tuple, type Value } from '../values/value.js';
import type { Code } from './run.js';

export function compileCollection(
  kind: CollectionKind,
  parts: readonly (readonly [Code, Code | null])[],
  range: Range,
): Code {
  return (frame) => {
    const items: Value[] = [];
    for (const [first, last] of parts) {
      const from = first(frame);
      if (from === invalid) return invalid;
      if (last === null) {
        items.push(from);
        continue;
      }
      const to = last(frame);
      if (!isInteger(from) || !isInteger(to)) return invalid;
      const count = Math.max(0, Number(BigInt(to) - BigInt(from)) + 1);
      frame.run.spend(count, range);
      checkSize(items.length + count);
      for (let i = 0; i < count; i++) items.push(add(from, i));
    }
    return Collection.of(kind, items);
  };
}

export function compileTuple(parts: readonly (readonly [string, Code])[]): Code {
  return (frame) => {
    const values = new Map<string, Value>();
    for (const [name, part] of parts) {
      const value = part(frame);
      if (value === invalid) return invalid;
      values.set(name, value);
    }
    return new Tuple(values);
  };
}
