import {
  type Constraint,
  type EObject,
  type ModelDiagnostic,
  NotLoadedError,
  type ResourceSet,
  validate,
} from '@emfkit/ecore';
import { stateOf, withLoaded } from '@emfkit/ecore/internal/storage';
import { OclError } from '@emfkit/ocl';
import { conditionOfInvariant, definitionsUsedBy, Extents } from '@emfkit/ocl/internal';
import { EventFilter } from '@emfkit/ocl-eventmanager';
import { isContext } from '../contexts.js';
import type { ChangeFeed, Inbox } from './change-feed.js';
import { WatchedExpression } from './watched-expression.js';

/**
 * One constraint that does not hold for one object. It stays the identical value until it is fixed or its verdict
 * changes.
 */
export interface Violation extends ModelDiagnostic {
  /** The constraint that was passed in. For one of Ecore's built-in constraints, it has only the name. */
  readonly constraint: { readonly name: string };
}

/** Some constraints, with the means to tell where they must be checked again. */
export interface Rule {
  /** The objects to check again since the last call. Null for all. */
  takeOutdated(): Iterable<EObject> | null;
  /** The instances that are loaded. */
  instances(): Iterable<EObject>;
  appliesTo(object: EObject): boolean;
  /** The violations of an object. Those of `known` that still apply are returned as they are. */
  check(object: EObject, known: readonly Violation[]): readonly Violation[];
  explain(object: EObject): string | null;
  dispose(): void;
}

export const NO_VIOLATIONS: readonly Violation[] = [];

/** What `check` gave for each violation. */
const verdicts = new WeakMap<Violation, unknown>();

/** The rule for one constraint. If that is not OCL, or faulty OCL, any change may affect it. */
export class ConstraintRule implements Rule {
  readonly #expression: WatchedExpression | null = null;
  readonly #inbox: Inbox | null = null;
  readonly #hasMessage: boolean = false;

  constructor(
    private readonly models: ResourceSet,
    feed: ChangeFeed,
    private readonly constraint: Constraint<EObject>,
  ) {
    try {
      const condition = conditionOfInvariant(constraint);
      const bodies = [condition?.test ?? [], condition?.message ?? []].flat();
      for (const { expression } of bodies) definitionsUsedBy(expression);
      if (bodies.length > 0) this.#expression = new WatchedExpression(models, feed, constraint.context, bodies);
      this.#hasMessage = bodies.length > 1;
    } catch (error) {
      // Checking an object throws this again, which makes it that object's violation.
      if (!(error instanceof OclError)) throw error;
    }
    if (this.#expression === null) this.#inbox = feed.open(EventFilter.and());
  }

  takeOutdated(): Iterable<EObject> | null {
    if (this.#expression !== null) return this.#expression.takeOutdated();
    return this.#inbox?.take()?.length === 0 ? [] : null;
  }

  instances(): Iterable<EObject> {
    // OCL needs all instances only occasionally, which is not worth the memory of keeping an extent.
    const extents = Extents.of(this.models);
    const { context } = this.constraint;
    return withLoaded(stateOf(this.models), () =>
      this.#expression === null ? extents.instancesOf(context) : extents.findInstancesOf(context),
    );
  }

  appliesTo(object: EObject): boolean {
    return isContext(object, this.constraint.context, this.models);
  }

  check(object: EObject, known: readonly Violation[]): readonly Violation[] {
    const { constraint } = this;
    let verdict: unknown;
    let check: () => boolean | string;
    try {
      verdict = this.#verdictOn(object);
      if (verdict === true) return NO_VIOLATIONS;
      check = () => verdict as boolean | string;
    } catch (error) {
      if (error instanceof NotLoadedError) throw error;
      verdict = String(error);
      check = () => {
        throw error;
      };
    }
    if (known.length > 0 && verdicts.get(known[0]) === verdict) return known;
    const { name, context, severity, feature } = constraint;
    const diagnose = (): ModelDiagnostic | undefined =>
      validate(object, {
        constraints: [{ name, context, severity, feature, check }],
        builtIn: false,
        contents: false,
      }).at(0);
    const first = diagnose() as ModelDiagnostic;
    const violation = {
      ...first,
      constraint,
      // It names the object, which may be renamed without being checked again.
      get message() {
        return (diagnose() ?? first).message;
      },
    };
    verdicts.set(violation, verdict);
    return [violation];
  }

  explain(object: EObject): string | null {
    return this.#expression === null
      ? 'Its code may read anything, so each change concerns it'
      : this.#expression.explain(object);
  }

  dispose(): void {
    this.#expression?.dispose();
    this.#inbox?.close();
  }

  #verdictOn(object: EObject): unknown {
    const value = this.#expression?.keptLoop?.evaluate(object);
    return value === true || (value === false && !this.#hasMessage) ? value : this.constraint.check(object);
  }
}
