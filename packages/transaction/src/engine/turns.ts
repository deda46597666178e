interface Waiter {
  readonly kind: TurnKind;
  start(): void;
  fail(reason: unknown): void;
}

/**
 * What a waiter wants to do. `resume` is for a reader that has yielded. No writer starts until it is done, so that it
 * finds the model as it left it.
 */
export type TurnKind = 'write' | 'read' | 'resume';

/** The queue of those who wait for the domain. */
export class Turns {
  readonly #waiters = new Set<Waiter>();
  #yielded = 0;
  #isScheduled = false;

  constructor(private readonly isHeld: () => boolean) {}

  get hasYielded(): boolean {
    return this.#yielded > 0;
  }

  get hasReaders(): boolean {
    return this.#firstReader() !== undefined;
  }

  /** Calls `start` at a moment when nobody holds the domain: at once, if that is so and nobody waits. */
  take<T>(kind: TurnKind, signal: AbortSignal | undefined, start: () => T | PromiseLike<T>): Promise<T> {
    return new Promise((resolve, reject: (reason: unknown) => void) => {
      signal?.throwIfAborted();
      if (this.#waiters.size === 0 && !this.isHeld()) return resolve(start());
      const onAbort = (): void => waiter.fail(signal?.reason);
      const leave = (): void => {
        this.#waiters.delete(waiter);
        if (kind === 'resume') this.#yielded--;
        signal?.removeEventListener('abort', onAbort);
      };
      const waiter: Waiter = {
        kind,
        start() {
          leave();
          try {
            resolve(start());
          } catch (error) {
            reject(error);
          }
        },
        fail(reason) {
          leave();
          reject(reason);
        },
      };
      this.#waiters.add(waiter);
      if (kind === 'resume') this.#yielded++;
      signal?.addEventListener('abort', onAbort);
      this.advance();
    });
  }

  /** Gives the next waiter its turn, but only once the running code is done, since that may start more transactions. */
  advance(): void {
    if (this.#isScheduled || this.#waiters.size === 0) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      if (this.isHeld()) return;
      const [first] = this.#waiters;
      (this.hasYielded ? this.#firstReader() : (first as Waiter | undefined))?.start();
      this.advance();
    });
  }

  /**
   * Rejects all waiters that have not started. Readers that have yielded still get their turn, so that they can close.
   */
  refuseAll(reason: unknown): void {
    for (const waiter of this.#waiters) if (waiter.kind !== 'resume') waiter.fail(reason);
  }

  #firstReader(): Waiter | undefined {
    for (const waiter of this.#waiters) if (waiter.kind !== 'write') return waiter;
    return undefined;
  }
}
