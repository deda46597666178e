/** A longer delay overflows a timer, which then fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Ends the waits of one request when any of some signals is aborted, or when one wait takes too long. */
export class Patience {
  readonly #controller = new AbortController();
  readonly #listening = new AbortController();
  /** Aborted, with the reason, once the request is given up. */
  readonly signal: AbortSignal = this.#controller.signal;

  constructor(
    signals: readonly (AbortSignal | null | undefined)[],
    private readonly timeoutError: () => Error,
  ) {
    for (const signal of signals) {
      const abort = (): void => this.#controller.abort(signal?.reason);
      if (signal?.aborted) abort();
      signal?.addEventListener('abort', abort, { signal: this.#listening.signal });
    }
  }

  /** Rejects when the request is given up, even if what it waits for takes no notice of `signal`. */
  wait<T>(pending: Promise<T>, milliseconds: number): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => this.#controller.abort(this.timeoutError()),
        Math.min(milliseconds, LONGEST_DELAY),
      );
      const end = (): void => {
        clearTimeout(timer);
        this.signal.removeEventListener('abort', giveUp);
      };
      const giveUp = (): void => {
        end();
        reject(this.signal.reason as Error);
      };
      this.signal.addEventListener('abort', giveUp);
      if (this.signal.aborted) giveUp();
      Promise.resolve(pending).finally(end).then(resolve, reject);
    });
  }

  /** Stops listening to the signals, which may live much longer. */
  dispose(): void {
    this.#listening.abort();
  }
}
