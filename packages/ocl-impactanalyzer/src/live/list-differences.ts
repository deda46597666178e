/** One step from a list to another. For a move, `from` is where the value was. */
export interface Difference {
  readonly kind: 'add' | 'remove' | 'move';
  readonly value: unknown;
  readonly position: number;
  readonly from?: number;
}

/** The steps that turn one list into another when they are made in order. `keyOf` tells which values are the same. */
export function differences(
  before: readonly unknown[],
  after: readonly unknown[],
  keyOf: (value: unknown) => unknown,
): Difference[] {
  const wanted = new Map<unknown, number>();
  for (const key of after.map(keyOf)) wanted.set(key, (wanted.get(key) ?? 0) + 1);

  const steps: Difference[] = [];
  const keys: unknown[] = [];
  for (const value of before) {
    const key = keyOf(value);
    const left = wanted.get(key) ?? 0;
    if (left === 0) steps.push({ kind: 'remove', value, position: keys.length });
    else {
      keys.push(key);
      wanted.set(key, left - 1);
    }
  }
  after.forEach((value, position) => {
    const key = keyOf(value);
    const from = Object.is(keys[position], key)
      ? position
      : keys.findIndex((each, at) => at > position && Object.is(each, key));
    if (from === position) return;
    if (from >= 0) keys.splice(from, 1);
    keys.splice(position, 0, key);
    steps.push(from < 0 ? { kind: 'add', value, position } : { kind: 'move', value, position, from });
  });
  return steps;
}
