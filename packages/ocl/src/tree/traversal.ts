import type { Definition, Expression, Variable } from './expression.js';

/** The direct sub-expressions, in the order in which they are first evaluated. */
export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'literal':
    case 'variable':
    case 'allInstances':
      return [];
    case 'let':
      return [node.init, node.body];
    case 'if':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'collection':
      return node.parts.flatMap(({ first, last }) => (last === null ? [first] : [first, last]));
    case 'tuple':
    case 'object':
      return [...node.parts.values()];
    case 'call':
    case 'library':
      return [node.source, ...node.args];
    case 'iterator':
      return [node.source, node.body];
    case 'iterate':
      return [node.source, node.init, node.body];
    default:
      return [node.source];
  }
}

/** The variables that an expression declares for its `body`. */
export function variablesDeclaredBy(node: Expression): readonly Variable[] {
  if (node.kind === 'let') return [node.variable];
  if (node.kind === 'iterate') return [...node.variables, node.accumulator];
  return node.kind === 'iterator' ? node.variables : [];
}

const free = new WeakMap<Expression, ReadonlySet<Variable>>();

/** The variables that an expression reads and does not declare. */
export function freeVariablesOf(node: Expression): ReadonlySet<Variable> {
  const known = free.get(node);
  if (known !== undefined) return known;
  const variables = new Set(node.kind === 'variable' ? [node.variable] : []);
  for (const child of childrenOf(node)) for (const variable of freeVariablesOf(child)) variables.add(variable);
  for (const variable of variablesDeclaredBy(node)) variables.delete(variable);
  free.set(node, variables);
  return variables;
}

/** Every definition that an evaluation may run, directly or not. Throws the `OclError` of one that is faulty. */
export function definitionsUsedBy(root: Expression): ReadonlySet<Definition> {
  const found = new Set<Definition>();
  const stack = [root];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    for (const child of childrenOf(node)) stack.push(child);
    if (node.kind !== 'property' && node.kind !== 'call') continue;
    for (const definition of node.member.definitions()) {
      if (!found.has(definition)) stack.push(definition.expression);
      found.add(definition);
    }
  }
  return found;
}
