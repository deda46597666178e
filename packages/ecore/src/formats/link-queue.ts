import type { Slot } from '../store/slot.js';
import type { State } from '../store/state.js';

/** Receives a link. `start` and `end` mark a stretch of `target`, where that is a text. */
export type LinkVisitor<T> = (state: State, slot: Slot, target: T, start: number, end: number, at: number) => void;

const CHUNK = 3 * 1024;

/**
 * The references of a file that are waiting to be linked. There can be millions, and the garbage collector copies
 * whatever they keep on the heap twice. So they are stored in flat chunks, with their numbers off the heap.
 */
export class LinkQueue<T> {
  readonly #objects: unknown[][] = [];
  readonly #numbers: Int32Array[] = [];
  /** How much of the last chunk is used. */
  #used = CHUNK;

  add(state: State, slot: Slot, target: T, start: number, end: number, at: number): void {
    if (this.#used === CHUNK) {
      this.#objects.push(new Array<unknown>(CHUNK));
      this.#numbers.push(new Int32Array(CHUNK));
      this.#used = 0;
    }
    const objects = this.#objects[this.#objects.length - 1];
    const numbers = this.#numbers[this.#numbers.length - 1];
    const i = this.#used;
    objects[i] = state;
    objects[i + 1] = slot;
    objects[i + 2] = target;
    numbers[i] = start;
    numbers[i + 1] = end;
    numbers[i + 2] = at;
    this.#used += 3;
  }

  /** Visits the links in the order that they were added. */
  forEach(visit: LinkVisitor<T>): void {
    this.#objects.forEach((objects, chunk) => {
      const numbers = this.#numbers[chunk];
      for (let i = 0; i < CHUNK && objects[i] !== undefined; i += 3) {
        visit(
          objects[i] as State,
          objects[i + 1] as Slot,
          objects[i + 2] as T,
          numbers[i],
          numbers[i + 1],
          numbers[i + 2],
        );
      }
    });
  }
}
