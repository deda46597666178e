const waiting = /* @__PURE__ */ new WeakMap<AbortSignal, Set<(reason: unknown) => void>>();

/**
 * Rejects with the reason of a signal if that aborts first. The signal gets only one listener, however many calls wait
 * on it.
 */
export function abortable<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (signal === undefined) return work;
  if (!waiting.has(signal)) {
    waiting.set(signal, new Set());
    signal.addEventListener('abort', () => waiting.get(signal)?.forEach((reject) => reject(signal.reason)));
  }
  return new Promise((resolve, reject: (reason: unknown) => void) => {
    waiting.get(signal)?.add(reject);
    void work.then(resolve, reject).finally(() => waiting.get(signal)?.delete(reject));
    if (signal.aborted) reject(signal.reason as Error);
  });
}
