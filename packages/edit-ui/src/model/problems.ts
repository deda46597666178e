import { type EObject, type EStructuralFeature, isEObject, type Resource } from '@emfkit/ecore';

/** Something that is wrong with a model. A diagnostic of `validate` is one. */
export interface ModelProblem {
  /** Decides its marker, and its place in the list, where errors come first. */
  readonly severity: 'error' | 'warning' | 'info';
  /** Shown as text: in the list, in the marker's tooltip, and in the sheet. */
  readonly message: string;
  /** What to mark. Null for a problem that has no place in the model. */
  readonly object: EObject | Resource | null;
  /** The property to show it at. */
  readonly feature?: EStructuralFeature | null;
}

/** The problems of a model, as they come and go. A `LiveValidator` is such a source. */
export interface ProblemSource {
  /** All the present ones. It is read again after a call of a listener, and when objects have moved. */
  readonly violations: Iterable<ModelProblem>;
  /** Calls `listener` when they may differ. Returns the function that stops it. */
  observe(listener: () => void): () => void;
}

type Severity = ModelProblem['severity'];

/** The worst first. */
const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

/** The problems of one moment, by where they are. */
class ProblemIndex {
  /** The worst first, and otherwise as they were given. */
  readonly all: readonly ModelProblem[];
  readonly #own = new Map<unknown, ModelProblem[]>();
  readonly #within = new Map<unknown, Severity>();

  constructor(problems: Iterable<ModelProblem>) {
    const rank = ({ severity }: ModelProblem): number => SEVERITIES.indexOf(severity);
    this.all = [...problems].sort((a, b) => rank(a) - rank(b));
    for (const problem of this.all) {
      const { object, severity } = problem;
      if (this.#own.get(object)?.push(problem) === undefined) this.#own.set(object, [problem]);
      for (let each = object; each !== null && !this.#within.has(each); each = holderOf(each))
        this.#within.set(each, severity);
    }
  }

  /** Those of an object or resource itself. */
  of(subject: unknown): readonly ModelProblem[] {
    return this.#own.get(subject) ?? [];
  }

  /** The worst that an object or resource has, or anything in it. */
  worstWithin(subject: unknown): Severity | undefined {
    return this.#within.get(subject);
  }
}

const feeds = new WeakMap<ProblemSource, ProblemFeed>();

/** The index of a source's problems, which all parts that show them share. */
export class ProblemFeed {
  static of(source: ProblemSource = { violations: [], observe: () => () => {} }): ProblemFeed {
    if (!feeds.has(source)) feeds.set(source, new ProblemFeed(source));
    return feeds.get(source) as ProblemFeed;
  }

  #index: ProblemIndex | null = null;

  private constructor(private readonly source: ProblemSource) {}

  /** Current for as long as anyone observes. */
  get current(): ProblemIndex {
    return (this.#index ??= new ProblemIndex(this.source.violations));
  }

  /** For when objects have moved, and have taken their problems to other containers. */
  outdate(): void {
    this.#index = null;
  }

  observe(listener: () => void): () => void {
    this.outdate();
    return this.source.observe(() => {
      this.outdate();
      listener();
    });
  }
}

function holderOf(subject: EObject | Resource): EObject | Resource | null {
  return isEObject(subject) ? (subject.eContainer() ?? subject.eResource()) : null;
}
