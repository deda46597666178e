/** Listeners by the type of event. `Events` maps each type to what its listeners get. */
export class Emitter<Events> {
  readonly #listeners = new Map<keyof Events, Set<(event: never) => void>>();

  /** Adds a listener, and returns the function that removes it. */
  on<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): () => void {
    const listeners = this.#listeners.get(type) ?? new Set();
    const entry = (event: Events[Type]): void => listener(event);
    this.#listeners.set(type, listeners.add(entry));
    return () => void listeners.delete(entry);
  }

  isHeard(type: keyof Events): boolean {
    return Boolean(this.#listeners.get(type)?.size);
  }

  /**
   * As with DOM events, a listener that throws is reported and stops no other, and a listener that is removed is not
   * called again.
   */
  emit<Type extends keyof Events>(type: Type, event: Events[Type]): void {
    for (const listener of [...(this.#listeners.get(type) ?? [])]) {
      try {
        if (this.#listeners.get(type)?.has(listener)) listener(event as never);
      } catch (error) {
        reportError(error);
      }
    }
  }

  clear(): void {
    this.#listeners.clear();
  }
}
