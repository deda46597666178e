import { type Body, childrenOf, type Expression } from '@emfkit/ocl/internal';

/** A use of a feature or an operation that may run OCL. */
export type Use = Expression<'property' | 'call'>;

/**
 * A body as one particular chain of calls runs it. Keeping these separate lets a trace through a body return to the
 * right call site.
 */
export interface Activation {
  readonly body: Body;
  /** Empty for the expression that is analysed. More than one only for recursive calls. */
  readonly callers: { readonly use: Use; readonly activation: Activation }[];
  readonly callees: Map<Use, Activation[]>;
}

/** Chains of calls can be exponentially many. Past this number, all further calls of a body share one activation. */
const MOST_ACTIVATIONS = 256;

/** The activations of some bodies, followed by those of everything that they may call. */
export function activationsOf(tops: readonly Body[]): Activation[] {
  const all = tops.map((body): Activation => ({ body, callers: [], callees: new Map() }));
  for (const activation of all) {
    for (const use of nodesOf(activation.body.expression)) {
      if (use.kind !== 'property' && use.kind !== 'call') continue;
      const callees = use.member.definitions().map((body) => {
        const shared = all.length > MOST_ACTIVATIONS ? all.find((each) => each.body === body) : undefined;
        const callee: Activation = running(body, activation) ?? shared ?? { body, callers: [], callees: new Map() };
        if (callee.callers.push({ use, activation }) === 1) all.push(callee);
        return callee;
      });
      activation.callees.set(use, callees);
    }
  }
  return all;
}

/** The activation of a body that is under way when `from` runs. */
function running(body: Body, from: Activation | undefined): Activation | undefined {
  while (from !== undefined && from.body !== body) from = from.callers.at(0)?.activation;
  return from;
}

/** An expression and all within it, in the order of evaluation. */
export function nodesOf(root: Expression): Expression[] {
  return [root, ...childrenOf(root).flatMap(nodesOf)];
}
