/** Work that runs once for all the requests of one turn of the event loop, before the page is drawn again. */
export class Batch {
  #state: 'idle' | 'due' | 'disposed' = 'idle';

  constructor(private readonly work: () => void) {}

  readonly request = (): void => {
    if (this.#state !== 'idle') return;
    this.#state = 'due';
    queueMicrotask(() => this.flush());
  };

  /** Does now what is due. */
  flush(): void {
    if (this.#state !== 'due') return;
    this.#state = 'idle';
    this.work();
  }

  dispose(): void {
    this.#state = 'disposed';
  }
}
