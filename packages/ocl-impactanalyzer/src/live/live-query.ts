import { type EObject, ModelError, type ResourceSet } from '@emfkit/ecore';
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
import { contextOf } from '../impact-analyzer.js';
import { callAll, ChangeFeed } from './change-feed.js';
import { WatchedExpression } from './watched-expression.js';

/** Hears that the value of a query for an object has changed. */
export type ValueListener<T> = (value: T, previous: T) => void;

/** Keeps the values of one query current for the objects that are observed. They must be in the resource set. */
export class LiveQuery<T = OclValue> {
  readonly #expression: WatchedExpression;
  readonly #observed = new Map<EObject, { value: Value; readonly listeners: Set<ValueListener<T>> }>();
  readonly #leave: () => void;
  #isUpdating = false;

  /** Throws if the query has no context class, or has variables. */
  constructor(
    private readonly models: ResourceSet,
    private readonly query: Query<T>,
  ) {
    const [context, body] = [contextOf(query), bodyOfQuery(query)];
    if (body.parameters.length > 0)
      throw new ModelError('type', `A live query cannot have variables, as ${query.text} does.`);
    const { feed, leave } = ChangeFeed.join(models, () => this.#observed.size > 0 && this.#update());
    this.#leave = leave;
    this.#expression = new WatchedExpression(models, feed, context, [body]);
  }

  /** The present value. For an object that is observed it costs no evaluation. */
  valueFor(object: EObject): T {
    this.#update();
    const known = this.#observed.get(object);
    return known === undefined ? this.query.evaluate(object) : (toPlain(known.value) as T);
  }

  /** Calls `listener` after each edit that changes the value for an object. Returns the function that stops it. */
  observe(object: EObject, listener: ValueListener<T>): () => void {
    const { self, expression } = bodyOfQuery(this.query);
    argumentFor(self, object, expression.range);
    this.#update();
    const known = this.#observed.get(object) ?? { value: this.#evaluate(object), listeners: new Set() };
    const entry: ValueListener<T> = (value, previous) => listener(value, previous);
    this.#observed.set(object, known);
    known.listeners.add(entry);
    return () => {
      if (!known.listeners.delete(entry) || known.listeners.size > 0) return;
      this.#observed.delete(object);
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
    return snapshot(
      keptLoop === null
        ? evaluatorOfBody(bodyOfQuery(this.query))([object], { scope: this.models })
        : keptLoop.evaluate(object),
    );
  }

  #update(): void {
    if (this.#isUpdating) return;
    const calls: (() => void)[] = [];
    this.#isUpdating = true;
    try {
      callAll(this.#expression.takeOutdated() ?? this.#observed.keys(), (object) => {
        const known = this.#observed.get(object);
        if (known === undefined) return;
        const [previous, value]: Value[] = [known.value, (known.value = this.#evaluate(object))];
        if (previous === value || areEqual(previous, value)) return;
        for (const listener of known.listeners) calls.push(() => listener(toPlain(value) as T, toPlain(previous) as T));
      });
    } finally {
      this.#isUpdating = false;
      callAll(calls, (call) => call());
    }
  }
}
