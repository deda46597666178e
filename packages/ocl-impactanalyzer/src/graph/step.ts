import type { EClass, EObject } from '@emfkit/ecore';

/**
 * Where a trace ends.
 * - `context`: the object is `self`.
 * - `all`: the object is there for any `self`.
 * - `extent`: like `all`, because the object is one of `allInstances()`.
 * - `element`: like `extent`, but only as an element of the `KeptLoop`.
 */
export type End = 'context' | 'all' | 'extent' | 'element';

/**
 * One step of a backward trace. Given an object that an expression yields, it finds the objects that can have led to
 * it.
 */
export interface TraceStep {
  /** The expression cannot yield an object of another class. */
  readonly requiredType: EClass | null;
  /** From that object to those that the next steps are asked about. Null passes it on as it is. */
  back: ((object: EObject) => Iterable<EObject>) | null;
  /** Steps with equal keys, types and ends do the same to an object. */
  key: readonly unknown[];
  end: End | null;
  next: TraceStep[];
  /** For explanations. */
  readonly text: string;
}

/**
 * Makes a graph smaller without changing what it finds: it removes the steps from which no end can be reached, and
 * merges equal steps, so that a trace caches their results together. Returns what each step has become; a removed step
 * has no entry.
 */
export function simplified(steps: readonly TraceStep[]): Map<TraceStep, TraceStep> {
  const fruitful = new Set(steps.filter((step) => step.end !== null));
  for (let size = 0; size < fruitful.size;) {
    size = fruitful.size;
    for (const step of steps.toReversed()) if (step.next.some((next) => fruitful.has(next))) fruitful.add(step);
  }
  for (const step of fruitful) step.next = step.next.filter((next) => fruitful.has(next));

  // Steps are assumed to be equal until their successors tell them apart, which also works where the graph has cycles.
  const ids = new Map<unknown, number>();
  const idOf = (value: unknown): number => ids.get(value) ?? ids.set(value, ids.size).size - 1;
  let equal = partition(fruitful, ({ requiredType, end, key }) => [requiredType, end, ...key].map(idOf).join());
  for (let count = 0; count < new Set(equal.values()).size;) {
    const known = equal;
    count = new Set(known.values()).size;
    equal = partition(
      fruitful,
      (step) =>
        `${idOf(known.get(step))}:${[...new Set(step.next.map((next) => idOf(known.get(next))))].sort().join()}`,
    );
  }
  for (const step of new Set(equal.values()))
    step.next = [...new Set(step.next.map((next) => equal.get(next) as TraceStep))];
  return equal;
}

/** Maps each step to the first with the same signature. */
function partition(steps: Iterable<TraceStep>, signatureOf: (step: TraceStep) => string): Map<TraceStep, TraceStep> {
  const firsts = new Map<string, TraceStep>();
  return new Map(
    Array.from(steps, (step) => {
      const signature = signatureOf(step);
      if (!firsts.has(signature)) firsts.set(signature, step);
      return [step, firsts.get(signature) as TraceStep];
    }),
  );
}
