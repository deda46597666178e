import type { EObject } from '@emfkit/ecore';
import type { Violation } from './rules.js';

/** Tracks which violations are new since some moment. A violation that only replaces a similar one is not new. */
export class Newcomers {
  readonly #added = new Set<Violation>();
  /** Those that were there at the start, and have gone. */
  readonly #gone = new Map<EObject, Violation[]>();

  /** Starts counting from now. */
  reset(): void {
    this.#added.clear();
    this.#gone.clear();
  }

  note(added: readonly Violation[], removed: readonly Violation[]): void {
    for (const violation of removed) {
      if (this.#added.delete(violation)) continue;
      const gone = this.#gone.get(violation.object) ?? [];
      gone.push(violation);
      this.#gone.set(violation.object, gone);
    }
    for (const violation of added) this.#added.add(violation);
  }

  all(): Violation[] {
    const succeeded = new Set<Violation>();
    return [...this.#added].filter((violation) => {
      const old = this.#gone.get(violation.object)?.find((each) => !succeeded.has(each) && areAlike(each, violation));
      if (old !== undefined) succeeded.add(old);
      return old === undefined;
    });
  }
}

/** The message does not count, since it may name the object or quote its values. */
function areAlike(a: Violation, b: Violation): boolean {
  return a.constraint === b.constraint && a.feature === b.feature && a.severity === b.severity;
}
