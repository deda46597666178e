import type { Patch } from '@emfkit/ecore-change';
import { type ArgumentsOf, type Meanings, MOST_HELD, project } from '@emfkit/repository/internal';

/** The objects that a lazy session has reported as loaded. It reports them again after reconnecting. */
export class Holdings {
  readonly #keys = new Set<string>();

  /** Returns false if the session's count differs from the server's. The server then forgets all keys. */
  update({ held, released, count }: ArgumentsOf<'changes'>): boolean {
    for (const key of released) this.#keys.delete(key);
    for (const key of held) this.#keys.add(key);
    if (this.#keys.size === count && count <= MOST_HELD) return true;
    this.#keys.clear();
    return false;
  }

  /** Gives the function that reduces the patches of some commits, which must come in order. */
  projector(meanings: Meanings): (patch: Patch) => Patch {
    const gained = new Set<string>();
    const holder = { meanings, holds: (key: string) => this.#keys.has(key) || gained.has(key) };
    return (whole) => {
      const { patch, created } = project(whole, holder);
      for (const key of created) gained.add(key);
      return patch;
    };
  }
}
