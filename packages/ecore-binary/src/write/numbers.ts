import { positionInList, type State } from '@emfkit/ecore/internal/storage';

/**
 * The numbers that objects have in a file. A map of all objects would take half the time of a save. So the numbers of
 * objects in a list are kept in an array by position, and the map has one entry for each list.
 */
export class Numbers {
  /** The numbers start at 1 here, so that 0 means none. */
  readonly #lists = new Map<unknown, number[]>();
  readonly #others = new Map<State, number>();
  #lastList: unknown = null;
  #lastNumbers: number[] = [];

  /** The number of an object, or -1 if it has none yet. */
  get(state: State): number {
    const numbers = this.#numbersAround(state);
    return numbers === null ? (this.#others.get(state) ?? -1) : numbers[positionInList(state, this.#lastList)] - 1;
  }

  set(state: State, number: number): void {
    const numbers = this.#numbersAround(state);
    if (numbers === null) this.#others.set(state, number);
    else numbers[positionInList(state, this.#lastList)] = number + 1;
  }

  #numbersAround({ container, containment }: State): number[] | null {
    if (container === null || containment?.kind !== 'stored' || container.extras?.proxyURI) return null;
    const list = container.get(containment);
    if (list === this.#lastList) return this.#lastNumbers;
    if (!Array.isArray(list)) return null;
    let numbers = this.#lists.get(list);
    if (numbers === undefined) this.#lists.set(list, (numbers = new Array<number>(list.length).fill(0)));
    this.#lastList = list;
    return (this.#lastNumbers = numbers);
  }
}
