import { type EClass, type EObject, ModelError, NotLoadedError, type ResourceSet } from '@emfkit/ecore';
import type { OclValue, Query } from '@emfkit/ocl';
import {
  areEqual,
  argumentFor,
  bodyOfQuery,
  evaluatorOfBody,
  snapshot,
  toPlain,
  type Value,
} from '@emfkit/ocl/internal';
import { callAll } from '@emfkit/ocl-eventmanager/internal';
import { contextOf, isContext, optionsOf } from '../contexts.js';
import { ChangeFeed } from './change-feed.js';
import { Waiting } from './waiting.js';
import { WatchedExpression } from './watched-expression.js';

type Listener<T> = (value: T, previous: T) => void;

interface Observation<T> {
  /** The value that the listeners were last told of. */
  value: Value;
  /** Whether the last evaluation threw, so that `value` may be out of date. */
  hasFailed: boolean;
  readonly listeners: Set<Listener<T>>;
}

/**
 * Keeps the values of one query current for the objects that are observed, with the budget and scope that it was
 * compiled with. It notices only changes within the resource set.
 */
export class LiveQuery<T = OclValue> {
  readonly #context: EClass<EObject>;
  readonly #evaluateAfresh: (object: EObject) => Value;
  readonly #expression: WatchedExpression;
  readonly #observed = new Map<EObject, Observation<T>>();
  readonly #waiting: Waiting;
  readonly #leave: () => void;
  /** It stays true after `dispose`, which stops all updates. */
  #isUpdating = false;

  /** Throws a `ModelError` if the query has no context class, or has variables. */
  constructor(
    private readonly models: ResourceSet,
    private readonly query: Query<T>,
  ) {
    const [context, body] = [contextOf(query), bodyOfQuery(query)];
    if (body.parameters.length > 0)
      throw new ModelError('type', `A live query cannot have variables, as ${query.text} does.`);
    const { feed, leave } = ChangeFeed.join(models, () => this.#observed.size > 0 && this.#update());
    const [evaluator, options] = [evaluatorOfBody(body), optionsOf(body, models)];
    this.#context = context;
    this.#evaluateAfresh = (object) => evaluator([object], options);
    this.#waiting = new Waiting(feed);
    this.#leave = leave;
    this.#expression = new WatchedExpression(models, feed, context, [body]);
  }

  /**
   * The current value. For an object that is observed and is in the set, it needs no evaluation. It throws whatever the
   * query throws.
   */
  valueFor(object: EObject): T {
    this.#update();
    const known = this.#observed.get(object);
    const isCurrent = known?.hasFailed === false && isContext(object, this.#context, this.models);
    return isCurrent ? (toPlain(known.value) as T) : this.query.evaluate(object);
  }

  /** Calls `listener` after each edit that changes the value for an object. Returns the function that stops it. */
  observe(object: EObject, listener: (value: T, previous: T) => void): () => void {
    const { self, expression } = bodyOfQuery(this.query);
    argumentFor(self, object, expression.range);
    this.#update();
    const known = this.#observed.get(object) ?? {
      value: this.#evaluate(object),
      hasFailed: false,
      listeners: new Set(),
    };
    const entry: Listener<T> = (value, previous) => listener(value, previous);
    this.#observed.set(object, known);
    known.listeners.add(entry);
    return () => {
      if (!known.listeners.delete(entry) || known.listeners.size > 0) return;
      this.#observed.delete(object);
      this.#waiting.delete(object);
      this.#expression.keptLoop?.forget(object);
    };
  }

  /** Stops following the model, and drops the observers. */
  dispose(): void {
    this.#observed.clear();
    this.#expression.dispose();
    this.#leave();
    this.#isUpdating = true;
  }

  #evaluate(object: EObject): Value {
    const { keptLoop } = this.#expression;
    return snapshot(keptLoop === null ? this.#evaluateAfresh(object) : keptLoop.evaluate(object));
  }

  #update(): void {
    if (this.#isUpdating) return;
    const calls: (() => void)[] = [];
    this.#isUpdating = true;
    try {
      const outdated = new Set(this.#expression.takeOutdated() ?? this.#observed.keys());
      for (const object of this.#waiting.takeReady()) outdated.add(object);
      callAll([...outdated], (object) => {
        const known = this.#observed.get(object);
        if (known === undefined) return;
        known.hasFailed = true;
        const previous = known.value;
        let value: Value;
        try {
          value = this.#evaluate(object);
        } catch (error) {
          if (error instanceof NotLoadedError) return this.#waiting.add(object, error);
          throw error;
        }
        known.value = value;
        known.hasFailed = false;
        if (previous === value || areEqual(previous, value)) return;
        for (const listener of known.listeners) calls.push(() => listener(toPlain(value) as T, toPlain(previous) as T));
      });
    } finally {
      this.#isUpdating = false;
      callAll(calls, (call) => call());
    }
  }
}
