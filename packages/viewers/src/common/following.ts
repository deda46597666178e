/**
 * Refreshes a viewer whenever its source says so, but never while an earlier refresh is under way, since a steady
 * stream of changes would let none finish. Returns the function that ends this.
 */
export function follow(
  observe: (listener: () => void) => (() => void) | undefined,
  refresh: () => Promise<void>,
): () => void {
  let state: 'idle' | 'busy' | 'due' | 'ended' = 'idle';
  const work = async (): Promise<void> => {
    // All changes in the same turn of the event loop cause one refresh.
    await Promise.resolve();
    while (state === 'due') {
      state = 'busy';
      await refresh();
    }
    if (state === 'busy') state = 'idle';
  };
  const stop = observe(() => {
    if (state === 'idle') void work();
    if (state !== 'ended') state = 'due';
  });
  return () => {
    if (state !== 'ended') stop?.();
    state = 'ended';
  };
}
