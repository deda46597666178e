import { URI } from '@emfkit/common-util';

/** Tells where a URI really is, or undefined to leave it to the other rules. */
export type URIRule = (uri: URI) => URI | string | undefined;

/**
 * Maps URIs to where their files really are. References and resources keep their URIs; only reading and writing are
 * redirected.
 */
export class URIMap {
  readonly #targets = new Map<string, string>();
  #rules: readonly URIRule[] = [];

  /** @internal */
  constructor(
    private readonly toURI: (location: URI | URL | string) => URI,
    private readonly onChange: () => void,
  ) {}

  /**
   * Maps one URI or, if it ends in a slash, all URIs below it. The target may be a path, or the `nsURI` of a package.
   */
  set(from: URI | URL | string, to: URI | URL | string): void {
    const [source, target] = [this.toURI(from).toString(), this.toURI(to).toString()];
    const isPrefix = from.toString().endsWith('/');
    const asPrefix = (text: string): string => (isPrefix && !text.endsWith('/') ? `${text}/` : text);
    this.#targets.set(asPrefix(source), asPrefix(target));
    this.onChange();
  }

  /** Removes the entry for a URI or prefix, and tells whether there was one. */
  delete(from: URI | URL | string): boolean {
    this.onChange();
    return this.#targets.delete(this.toURI(from).toString());
  }

  /** Adds a rule for the URIs that no entry maps, and returns the function that removes it. */
  addRule(rule: URIRule): () => void {
    this.#rules = [...this.#rules, rule];
    this.onChange();
    return () => {
      this.#rules = this.#rules.filter((each) => each !== rule);
      this.onChange();
    };
  }

  /** Applies the entries and rules until none changes the URI. Of two prefixes the longer wins. */
  normalize(uri: URI): URI {
    let current = uri.trimFragment();
    // The limit stops mappings that are cyclic, or that map a prefix into itself.
    for (let round = 0; round < 16; round++) {
      const next = this.#step(current);
      if (next === undefined || next.equals(current)) break;
      current = next;
    }
    return uri.fragment === null ? current : current.appendFragment(uri.fragment);
  }

  #step(uri: URI): URI | undefined {
    const text = uri.toString();
    for (let end = text.length; end > 0 && this.#targets.size > 0; end = text.lastIndexOf('/', end - 2) + 1) {
      const target = this.#targets.get(text.slice(0, end));
      if (target !== undefined) return URI.parse(target + text.slice(end));
      if (end === 1) break;
    }
    for (const rule of this.#rules) {
      const target = rule(uri);
      if (target !== undefined) return this.toURI(target);
    }
    return undefined;
  }
}
