import { AbstractEList } from '@emfkit/common-util';
import { type EObject, isEObject, type ReadonlyEList } from '@emfkit/ecore';

/** A value that later edits do not change. Any model lists in it have been copied to arrays. */
export type Snapshot<T> = unknown extends T
  ? T
  : T extends EObject
    ? T
    : T extends ReadonlyEList<infer E>
      ? readonly E[]
      : T extends readonly unknown[] | Record<string, unknown>
        ? { [K in keyof T]: Snapshot<T[K]> }
        : T;

/**
 * The snapshot of a value. Parts that are equal to their counterpart in `last`, the previous snapshot, are reused from
 * it. Lists, arrays, plain objects, sets, maps, dates and bytes are compared by content, and all else by identity.
 */
export function snapshotOf(value: unknown, last: unknown): unknown {
  if (typeof value !== 'object' || value === null || isEObject(value)) return value;
  if (value instanceof Date) return last instanceof Date && Object.is(+last, +value) ? last : value;
  if (value instanceof Uint8Array) return last instanceof Uint8Array && areSame(value, last) ? last : value;
  if (Array.isArray(value) || value instanceof AbstractEList) return itemsOf([...(value as Iterable<unknown>)], last);
  if (value instanceof Set)
    return last instanceof Set && areSame([...(value as Set<unknown>)], [...(last as Set<unknown>)])
      ? last
      : new Set(value);
  if (value instanceof Map) {
    const before = last instanceof Map ? [...last] : undefined;
    const entries = itemsOf([...value], before);
    return entries === before ? last : new Map(entries as [unknown, unknown][]);
  }
  if (!isPlain(value)) return value;
  const before = isPlain(last) ? Object.entries(last) : undefined;
  const entries = itemsOf(Object.entries(value), before);
  return entries === before ? last : Object.fromEntries(entries as [string, unknown][]);
}

function itemsOf(items: readonly unknown[], last: unknown): unknown[] {
  const before: unknown[] | undefined = Array.isArray(last) ? last : undefined;
  const next = items.map((item, index) => snapshotOf(item, before?.[index]));
  return before !== undefined && areSame(next, before) ? before : next;
}

function areSame(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}

/** An element of React is a plain object too, but must not be copied. */
function isPlain(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || '$$typeof' in value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}
