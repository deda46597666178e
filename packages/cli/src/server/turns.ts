/** Runs jobs one after the other, whether or not they succeed. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();

  /** Resolves once all jobs so far have ended. */
  get over(): Promise<unknown> {
    return this.#last;
  }

  take<T>(job: () => Promise<T>): Promise<T> {
    const result = this.#last.then(job);
    this.#last = result.catch(() => {});
    return result;
  }
}
