/** Compiles the literals of collections, tuples and objects. */
import { type EClass, type EObject, type EStructuralFeature, ModelError } from '@emfkit/ecore';
import type { Range } from '../text/ocl-error.js';
import type { CollectionKind } from '../text/syntax.js';
import { toModel } from '../values/conversion.js';
import { BYTES, memory, pin, reserve } from '../values/memory.js';
import { add, isInteger } from '../values/numbers.js';
import { checkSize, Collection, invalid, keyOf, Tuple, type Value } from '../values/value.js';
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
      reserve(BYTES.element * count);
      for (let i = 0; i < count; i++) items.push(add(from, i));
    }
    reserve(BYTES.shell + BYTES.element * parts.length);
    // The elements of one range are distinct as they are.
    return parts.length === 1 ? new Collection(kind, items) : Collection.of(kind, items);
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
    reserve(BYTES.table + BYTES.entry * parts.length);
    return new Tuple(values);
  };
}

export function compileObject(eClass: EClass, parts: readonly (readonly [EStructuralFeature, Code])[]): Code {
  return (frame) => {
    const before = memory.room;
    const values = new Map<string, Value>();
    const given: [string, unknown][] = [];
    for (const [feature, part] of parts) {
      const value = part(frame);
      const plain = toModel(value, feature);
      if (plain === undefined) return invalid;
      given.push([feature.name, plain]);
      const isDefault = feature.many ? (plain as unknown[]).length === 0 : plain === feature.defaultValue;
      if (!isDefault || feature.unsettable) values.set(feature.name, value);
    }
    const key = keyOf(new Collection('Sequence', [eClass, new Tuple(values)]));
    const objects = (frame.run.objects ??= new Map<unknown, EObject>());
    if (objects.has(key)) return objects.get(key) as EObject;
    reserve(2 * BYTES.table + BYTES.character * (key as string).length);
    pin(before);
    try {
      objects.set(key, eClass.create(Object.fromEntries(given)));
    } catch (error) {
      if (!(error instanceof ModelError) || error.code !== 'type') throw error;
    }
    return objects.get(key) ?? invalid;
  };
}
