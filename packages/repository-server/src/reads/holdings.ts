import type { Patch } from '@emfkit/ecore-change';
import { type ArgumentsOf, type Meanings, MOST_HELD, project } from '@emfkit/repository/internal';

/** The objects that a lazy session has said it holds. It says so again after a new connection. */
export class Holdings {
  readonly #keys = new Set<string>();

  /** False if the two sides have lost step. Then it starts again from nothing. */
  update({ held, released, count }: ArgumentsOf<'changes'>): boolean {
    for (const key of released) this.#keys.delete(key);
    for (const key of held) this.#keys.add(key);
    if (this.#keys.size === count && count <= MOST_HELD) return true;
    this.#keys.clear();
    return false;
  }

  /** Gives the function that cuts down the patches of some commits, which must come in order. */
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
