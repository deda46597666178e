/** Hands out names, none of them twice. */
export class UniqueNames {
  readonly #taken: Set<string>;

  /** Two names count as one if `keyOf` gives the same for both. */
  constructor(
    reserved: Iterable<string> = [],
    private readonly keyOf: (name: string) => string = (name) => name,
  ) {
    this.#taken = new Set(Array.from(reserved, keyOf));
  }

  /** The wanted name if it is free; else the first free one of `name_`, `name_2`, `name_3` and so on. */
  take(wanted: string): string {
    let name = wanted;
    for (let count = 1; this.has(name); count++) name = `${wanted}_${count === 1 ? '' : count}`;
    this.#taken.add(this.keyOf(name));
    return name;
  }

  has(name: string): boolean {
    return this.#taken.has(this.keyOf(name));
  }
}
