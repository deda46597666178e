import type { EClass, EObject, EStructuralFeature, ResourceSet } from '@emfkit/ecore';
import { stateOf, withLoaded } from '@emfkit/ecore/internal/storage';
import { compile } from '@emfkit/ocl';
import { type Body, bodyOfQuery } from '@emfkit/ocl/internal';
import { explanationOf } from '../explanation.js';
import { type Impact, Tracer } from '../graph/tracer.js';
import type { ChangeFeed, Inbox } from './change-feed.js';
import { KeptLoop } from './kept-loop.js';

interface Watch {
  readonly epoch: number;
  readonly tracer: Tracer;
  readonly inbox: Inbox;
}

/** Tells for which contexts an expression must be evaluated again. */
export class WatchedExpression {
  /** For the value of a feature. Throws the `OclError` of a derivation that is faulty. */
  static ofFeature(models: ResourceSet, feed: ChangeFeed, feature: EStructuralFeature): WatchedExpression {
    const context = feature.eContainingClass as EClass;
    const text = `self._'${feature.name.replace(/['\\]/g, '\\$&')}'`;
    return new WatchedExpression(models, feed, context, [
      bodyOfQuery(compile(text, { context, packages: models.packages })),
    ]);
  }

  /** If there is one, the expression must be evaluated through it. */
  readonly keptLoop: KeptLoop | null;
  #watch: Watch | null = null;
  #last: { readonly impact: Impact | null; readonly contexts: ReadonlySet<EObject> | null } | null = null;

  constructor(
    private readonly models: ResourceSet,
    private readonly feed: ChangeFeed,
    private readonly context: EClass<EObject>,
    private readonly bodies: readonly Body[],
  ) {
    this.keptLoop = bodies[0].parameters.length === 0 ? KeptLoop.of(models, bodies[0]) : null;
  }

  /**
   * The objects whose value may differ since the last call, including those that were added or removed. Null for all.
   */
  takeOutdated(): ReadonlySet<EObject> | null {
    const { tracer, inbox } = this.#current();
    const events = inbox.take();
    if (events?.length === 0) return NONE;
    // A value that could be computed depends only on what is loaded, so the path back to its context is loaded too.
    const impact = events && withLoaded(stateOf(this.models), () => tracer.impactOf(events));
    const contexts = impact?.all === null ? new Set(impact.contexts.keys()) : null;
    this.#last = { impact, contexts };
    if (impact === null || contexts === null) {
      this.keptLoop?.forget();
      return null;
    }
    for (const object of impact.disturbed) this.keptLoop?.forget(object);
    if (impact.elements.size === 0) return contexts;
    for (const object of this.keptLoop?.update([...impact.elements.keys()], impact.unsettled) ?? [])
      contexts.add(object);
    return contexts;
  }

  /** Why the last changes that mattered made an object outdated. Null if they did not. */
  explain(object: EObject): string | null {
    if (this.#last === null || this.#last.contexts?.has(object) === false) return null;
    const { impact } = this.#last;
    const [element] = impact?.elements.values() ?? [];
    return explanationOf(impact?.contexts.get(object) ?? impact?.all ?? element ?? { event: null, text: 'everything' });
  }

  dispose(): void {
    this.#watch?.inbox.close();
  }

  /** A load may change what a class overrides, so the graph is rebuilt in each epoch. */
  #current(): Watch {
    const { epoch } = this.feed;
    if (this.#watch?.epoch === epoch) return this.#watch;
    this.dispose();
    const { context, bodies } = this;
    const tracer = new Tracer(this.models, {
      context,
      bodies,
      members: 'insertedOrDeleted',
      keptLoop: this.keptLoop?.loop,
    });
    return (this.#watch = { epoch, tracer, inbox: this.feed.open(tracer.filter) });
  }
}

const NONE: ReadonlySet<EObject> = new Set();
