const keys = new WeakMap<object, string>();
let count = 0;

/**
 * A stable key for an object's row in a list, as React's `key`. It stays the same through renames, moves, and undoing a
 * deletion. A copy has a different key. It means nothing outside this page or process, so do not store or show it.
 */
export function keyFor(object: object): string {
  if (!keys.has(object)) keys.set(object, `o${count++}`);
  return keys.get(object) as string;
}
