const keys = new WeakMap<object, string>();
let count = 0;

/**
 * A key for the row of an object in a list. It stays through renames, moves, and undoing a deletion, and a copy has
 * another. It means nothing outside this page or process, so do not store or show it.
 */
export function keyFor(object: object): string {
  if (!keys.has(object)) keys.set(object, `o${count++}`);
  return keys.get(object) as string;
}
