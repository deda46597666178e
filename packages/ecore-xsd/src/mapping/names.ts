/** The names of metamodel elements, and their order. */

/** An identifier with the words of an XML name or a literal: `dark green` gives `darkGreen`. */
export function identifierOf(text: string): string {
  const words = text.match(/[\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}]+/gu) ?? [];
  const name = words.map((word, i) => (i === 0 ? word : capitalized(word))).join('');
  return /^[\p{L}\p{Nl}]/u.test(name) ? name : `_${name}`;
}

export function classNameOf(text: string): string {
  return capitalized(identifierOf(text));
}

export function featureNameOf(text: string): string {
  return uncapitalized(identifierOf(text));
}

export function uncapitalized(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

function capitalized(name: string): string {
  const first = name.charAt(0).toUpperCase();
  return first.length === 1 ? first + name.slice(1) : name;
}

/** Hands out names that differ by more than their case, with a number after those that are taken. */
export class UniqueNames {
  /** For each name in lower case, the last number that was put after it. */
  readonly #taken = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    for (const name of taken) this.#taken.set(name.toLowerCase(), 0);
  }

  claim(wanted: string): string {
    const key = wanted.toLowerCase();
    let number = this.#taken.get(key);
    let suffix = '';
    if (number !== undefined) {
      while (this.#taken.has(key + (suffix = String(++number))));
      this.#taken.set(key, number);
    }
    this.#taken.set(key + suffix, 0);
    return wanted + suffix;
  }
}

/** The order in which Eclipse goes through the declarations of a schema. Case decides only between equal names. */
export function compareNames(a: string, b: string): number {
  return compareText(a.toLowerCase(), b.toLowerCase()) || compareText(b, a);
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
