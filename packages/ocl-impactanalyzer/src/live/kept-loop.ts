import type { EObject, ResourceSet } from '@emfkit/ecore';
import type { EvaluateOptions } from '@emfkit/ocl';
import {
  areEqual,
  type Body,
  Collection,
  type Evaluator,
  evaluatorOf,
  type Expression,
  Extents,
  freeVariablesOf,
  snapshot,
  type Value,
  type Variable,
} from '@emfkit/ocl/internal';
import { isContext, optionsOf } from '../contexts.js';
import { nodesOf } from '../graph/activations.js';
import { neutralValueOf, Outline, premiseOf } from '../graph/outline.js';

type Loop = Expression<'iterator'> & { readonly source: Expression<'allInstances'> };

/** What one evaluation of the loop found. */
interface Memory {
  /** The values of the variables that the body takes from outside. */
  readonly values: readonly Value[];
  /** The elements that make a difference: those that fail a `forAll`, or pass a `select`. */
  readonly relevant: Set<EObject>;
  /** The elements that pass the premise. Null without a premise, or if they are not few. */
  admitted: Set<EObject> | null;
  readonly contexts: Set<EObject>;
}

/** The elements that pass the premise are cached for each context only if there are at most this many. */
const FEW = 32;

/**
 * Evaluates an expression that has a loop over `allInstances()`, so that a change costs only as much as the elements
 * that it affects. For each context it caches the relevant elements, and runs the loop over those alone, which gives
 * the same result.
 */
export class KeptLoop {
  /**
   * Creates one for the first such loop that runs at most once in an evaluation, if there is one and it is over the
   * whole set.
   */
  static of(models: ResourceSet, body: Body): KeptLoop | null {
    if (optionsOf(body, models).scope !== models) return null;
    const outline = new Outline([body.expression]);
    const loop = nodesOf(body.expression).find(
      (node): node is Loop =>
        node.kind === 'iterator' &&
        node.source.kind === 'allInstances' &&
        neutralValueOf(node) !== undefined &&
        ![...outline.around(node)].some(
          ([outer, part]) => (outer.kind === 'iterator' || outer.kind === 'iterate') && outer.body === part,
        ),
    );
    return loop === undefined ? null : new KeptLoop(models, body, loop);
  }

  readonly #whole: Evaluator;
  readonly #element: Evaluator;
  readonly #premise: Evaluator | null;
  readonly #neutral: Value | undefined;
  readonly #options: EvaluateOptions;
  /**
   * The cached results by context. If the body uses no variable from outside, all contexts share one entry, whose key
   * is the loop.
   */
  readonly #memories = new Map<unknown, Memory>();
  readonly #outer: readonly Variable[];
  /** The context that is being evaluated, until the evaluation reaches the loop. */
  #context: EObject | null = null;

  private constructor(
    private readonly models: ResourceSet,
    body: Body,
    readonly loop: Loop,
  ) {
    this.#options = optionsOf(body, models);
    this.#neutral = neutralValueOf(loop);
    this.#outer = [...freeVariablesOf(loop)];
    this.#element = evaluatorOf(loop.body, [loop.variables[0], ...this.#outer]);
    const premise = premiseOf(loop);
    this.#premise = premise && evaluatorOf(premise, [loop.variables[0], ...this.#outer]);
    this.#whole = evaluatorOf(replaced(body.expression, loop.source, this.#narrowedSource()), [body.self]);
  }

  evaluate(context: EObject): Value {
    this.#context = context;
    try {
      return this.#whole([context], this.#options);
    } finally {
      // Changes to what the loop reads are traced only to the contexts for which it runs.
      if (this.#context !== null) this.forget(context);
    }
  }

  /** Drops the cached results of a context whose body may now read other values. Without an argument, it drops all. */
  forget(context?: EObject): void {
    if (context === undefined) this.#memories.clear();
    else if (!this.#memories.delete(context)) this.#memories.get(this)?.contexts.delete(context);
  }

  /**
   * Evaluates the body again for some elements, and returns the contexts for which that may matter. Only `unsettled`
   * elements can have a new premise result.
   */
  update(elements: readonly EObject[], unsettled: ReadonlySet<EObject>): EObject[] {
    const present = elements.map((element) => isContext(element, this.loop.source.eClass, this.models));
    return [...this.#memories.values()].flatMap((memory) => {
      const { relevant, contexts } = memory;
      const matter = elements.filter((element, i) => {
        if (!unsettled.has(element) && memory.admitted?.has(element) === false) return false;
        memory.admitted?.delete(element);
        const isRelevant = present[i] && this.#isRelevant(element, memory);
        return isRelevant ? relevant.add(element) : relevant.delete(element);
      });
      return matter.length > 0 ? [...contexts] : [];
    });
  }

  /** Also notes whether the premise admits the element. */
  #isRelevant(element: EObject, memory: Memory): boolean {
    const values = [element, ...memory.values];
    if (memory.admitted !== null && this.#premise !== null) {
      if (this.#gives(this.#premise, values, false)) return false;
      if (memory.admitted.add(element).size > FEW) memory.admitted = null;
    }
    return !this.#gives(this.#element, values, this.#neutral);
  }

  /** An element for which the body throws counts as relevant, so that the loop itself throws the error again. */
  #gives(evaluator: Evaluator, values: Value[], expected: Value | undefined): boolean {
    try {
      return evaluator(values, this.#options) === expected;
    } catch {
      return false;
    }
  }

  #relevantElements(given: readonly Value[]): Collection {
    const key = this.#outer.length === 0 ? this : this.#context;
    let memory = this.#memories.get(key);
    if (!memory?.values.every((value, i) => value === given[i] || areEqual(value, given[i]))) {
      const admitted = this.#premise && new Set<EObject>();
      memory = { values: given.map(snapshot), relevant: new Set(), admitted, contexts: new Set() };
      for (const each of [...Extents.of(this.models).instancesOf(this.loop.source.eClass)]) {
        if (this.#isRelevant(each, memory)) memory.relevant.add(each);
      }
      this.#memories.set(key, memory);
    }
    memory.contexts.add(this.#context as EObject);
    this.#context = null;
    return new Collection('Set', [...memory.relevant]);
  }

  /**
   * A chain of calls that gathers the outer variables, and then gives the relevant elements instead of all instances.
   */
  #narrowedSource(): Expression {
    const { type, range } = this.loop.source;
    const values: Value[] = [];
    const call = (
      source: Expression,
      args: Expression[],
      run: (source: Value, argument: Value) => Value,
    ): Expression => {
      const operation = {
        receiver: 'OclAny',
        name: 'kept',
        parameters: [],
        result: '',
        tolerates: 'everything' as const,
        run,
      };
      return { kind: 'library', source, args, operation, type, range };
    };
    const gathered = this.#outer.reduce<Expression>(
      (source, variable, i) =>
        call(source, [{ kind: 'variable', variable, type: variable.type, range }], (_, value) => (values[i] = value)),
      { kind: 'literal', value: null, type, range },
    );
    return call(gathered, [], () => this.#relevantElements(values));
  }
}

/** A copy of a tree with one node replaced. Only the nodes above that one are copied. */
function replaced(node: Expression, old: Expression, fresh: Expression): Expression {
  if (node === old) return fresh;
  if (!nodesOf(node).includes(old)) return node;
  const within = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(within);
    if (value instanceof Map) return new Map([...value].map(([name, part]) => [name, within(part)]));
    if (typeof value !== 'object' || value === null) return value;
    if ('first' in value && 'last' in value) return { first: within(value.first), last: within(value.last) };
    return 'kind' in value && 'range' in value ? replaced(value as Expression, old, fresh) : value;
  };
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, within(value)])) as Expression;
}
