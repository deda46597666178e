import type { DynamicEObject } from '@emfkit/ecore';

/** An object that a reference could lead to. */
export interface Candidate {
  /** What the reference would be set to. */
  readonly object: DynamicEObject;
  /** The object's name, or null if it has none. An object without a name can be picked, but not looked up. */
  readonly name: string | null;
  /** The names of its named containers and its own, with dots between. */
  readonly qualifiedName: string | null;
}

/** Where a scope gets its candidates. */
export interface CandidateSource {
  all(): Iterable<Candidate>;
  named(key: 'name' | 'qualifiedName', text: string): Iterable<Candidate>;
}

/** The candidates for one reference of one object. It is a live view, which follows edits of the model. */
export class Scope implements Iterable<Candidate> {
  /** @internal */
  constructor(
    private readonly sources: () => Iterable<CandidateSource>,
    private readonly accepts: (candidate: Candidate) => boolean,
  ) {}

  /** The objects of all current candidates, resource by resource, including those without a name. */
  objects(): DynamicEObject[] {
    return Array.from(this, ({ object }) => object);
  }

  /** The candidates with a name. There may be several, in different containers or resources. */
  named(name: string): Candidate[] {
    return this.#lookUp('name', name);
  }

  /** The first candidate with this qualified name, or else the first with this name. */
  find(name: string): Candidate | undefined {
    return this.#lookUp('qualifiedName', name).at(0) ?? this.named(name).at(0);
  }

  /** The scope of the candidates that pass a test. */
  filter(test: (candidate: Candidate) => boolean): Scope {
    return new Scope(this.sources, (candidate) => this.accepts(candidate) && test(candidate));
  }

  *[Symbol.iterator](): Iterator<Candidate> {
    for (const source of this.sources())
      for (const candidate of source.all()) if (this.accepts(candidate)) yield candidate;
  }

  #lookUp(key: 'name' | 'qualifiedName', text: string): Candidate[] {
    return [...this.sources()].flatMap((source) => [...source.named(key, text)]).filter(this.accepts);
  }
}
