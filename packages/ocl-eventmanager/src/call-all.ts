/** Calls `call` for each item, also after it has thrown for one, and then throws the first error. */
export function callAll<T>(items: readonly T[], call: (item: T) => void): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      call(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
