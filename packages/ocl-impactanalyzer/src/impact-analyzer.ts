import type { DynamicEObject, EClass, EObject, ModelNotification, ResourceSet } from '@emfkit/ecore';
import { Basis, checkOptions } from '@emfkit/ecore/internal';
import type { Invariant, Query } from '@emfkit/ocl';
import {
  type Body,
  bodyOfQuery,
  childrenOf,
  conditionOfInvariant,
  definitionsUsedBy,
  Extents,
  innermost,
} from '@emfkit/ocl/internal';
import { type EventFilter, isSynthetic } from '@emfkit/ocl-eventmanager';
import { expansionOf } from '@emfkit/ocl-eventmanager/internal';
import { contextOf, isContext } from './contexts.js';
import { explanationOf } from './explanation.js';
import { type Impact, type Subject, Tracer } from './graph/tracer.js';

/** The options of an `ImpactAnalyzer`. */
export interface ImpactAnalyzerOptions {
  /** The class whose instances are reported. By default that of `self`. */
  readonly context?: EClass<EObject>;
  /** Also reports each instance that is inserted, at any depth. By default, no. */
  readonly newContexts?: boolean;
}

/**
 * Finds out for which objects of a resource set a change may have altered the value of an expression. It keeps no
 * values.
 */
export class ImpactAnalyzer {
  readonly #subject: Subject;
  #tracer: Tracer | null = null;
  #basis = new Basis();

  /** Throws a `ModelError` if the expression has no context class and none is given. */
  constructor(
    private readonly models: ResourceSet,
    expression: Query<unknown> | Invariant,
    options: ImpactAnalyzerOptions = {},
  ) {
    checkOptions('ImpactAnalyzer', options, { context: 'any', newContexts: 'boolean' });
    const { context, newContexts = false } = options;
    this.#subject = {
      context: context ?? contextOf(expression),
      bodies: bodiesOf(expression),
      members: newContexts ? 'inserted' : 'none',
    };
  }

  /** Any change that alters a value has an event that matches this. Ask again after an edit of the metamodel. */
  get filter(): EventFilter {
    return this.#current.filter;
  }

  /**
   * The instances for which the value may differ because of one event or several: all for which it does, and perhaps
   * more. The model must be as the last event left it. The events may come from an event manager, an observer or a
   * transaction.
   */
  contextsFor(events: ModelNotification | Iterable<ModelNotification>): DynamicEObject[] {
    return this.#contextsIn(this.#impactOf(events));
  }

  /** The instances for which the value may be `object`, or a collection with it. */
  contextsYielding(object: EObject): DynamicEObject[] {
    return this.#contextsIn(this.#current.impactOfValue(object));
  }

  /**
   * Explains why `contextsFor` returns an object, with one line for each step. Null if it does not return that object.
   */
  explain(events: ModelNotification | Iterable<ModelNotification>, context: EObject): string | null {
    const impact = this.#impactOf(events);
    const trail = impact.contexts.get(context) ?? impact.all;
    return trail !== null && this.#isContext(context) ? explanationOf(trail) : null;
  }

  get #current(): Tracer {
    if (this.#tracer === null || !this.#basis.isCurrent) {
      this.#basis = basisOf(this.models, this.#subject);
      this.#tracer = new Tracer(this.models, this.#subject);
    }
    return this.#tracer;
  }

  #impactOf(events: ModelNotification | Iterable<ModelNotification>): Impact {
    const all = Symbol.iterator in events ? [...events] : [events];
    return this.#current.impactOf(
      all.flatMap((event) => (isSynthetic(event) ? [event] : [event, ...expansionOf(event)])),
    );
  }

  #contextsIn({ all, contexts }: Impact): DynamicEObject[] {
    if (all !== null) return [...Extents.of(this.models).instancesOf(this.#subject.context)];
    return [...contexts.keys()].filter((object) => this.#isContext(object));
  }

  #isContext(object: EObject): boolean {
    return isContext(object, this.#subject.context, this.models);
  }
}

function bodiesOf(expression: Query<unknown> | Invariant): Body[] {
  const condition = conditionOfInvariant(expression);
  if (condition === undefined) return [bodyOfQuery(expression as Query<unknown>)];
  return condition.message === null ? [condition.test] : [condition.test, condition.message];
}

/** The packages of the set, and the classes that the expression comes across. */
function basisOf(models: ResourceSet, { context, bodies }: Subject): Basis {
  const basis = new Basis().add(models).add(context);
  const nodes = bodies.flatMap((body) => [body, ...definitionsUsedBy(body.expression)]).map((body) => body.expression);
  for (const node of nodes) {
    const type = innermost(node.type);
    if (type.kind === 'class') basis.add(type.eClass);
    nodes.push(...childrenOf(node));
  }
  return basis;
}
