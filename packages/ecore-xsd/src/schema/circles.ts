import type { Components, Type } from './components.js';
import { SchemaFault, type SchemaFile, SchemaNode, wordsOf } from './node.js';

/** How many definitions may build on each other in a row. Code that follows them may therefore recurse. */
const MAX_CHAIN = 500;

/** Throws a `SchemaFault` if a definition builds on itself, or on too long a chain of others. */
export function refuseCircles(files: readonly SchemaFile[], components: Components): void {
  const heights = new Map<SchemaNode, number>();
  const path = new Set<SchemaNode>();

  function heightOf(node: SchemaNode): number {
    const known = heights.get(node);
    if (known !== undefined) return known;
    if (path.has(node)) {
      const circle = [...path].slice([...path].indexOf(node)).filter((each) => each.isGlobal);
      const names = [...circle, circle[0]].map(({ name }) => name).join(' → ');
      throw new SchemaFault(
        circle[0],
        'circularDefinition',
        `the definition of '${circle[0].name}' is circular: ${names}`,
      );
    }
    path.add(node);
    const below = path.size > MAX_CHAIN ? [MAX_CHAIN] : partsOf(node, components).map(heightOf);
    const height = 1 + below.reduce((a, b) => Math.max(a, b), 0);
    if (height > MAX_CHAIN)
      throw new SchemaFault(node, 'limitExceeded', `definitions build on each other more than ${MAX_CHAIN} deep`);
    path.delete(node);
    heights.set(node, height);
    return height;
  }

  function visit(node: SchemaNode): void {
    if (node.isGlobal || node.tag.endsWith('Type')) heightOf(node);
    for (const child of node.children) if (child.tag !== 'annotation') visit(child);
  }
  for (const { root } of files) visit(root);
}

/**
 * The definitions that a node builds on. The type of an element is not among them, which is why content may be
 * recursive.
 */
function partsOf(node: SchemaNode, components: Components): SchemaNode[] {
  if (node.tag === 'annotation' || node.tag === 'attribute') return [];
  if (node.tag === 'element') return [components.head(node) ?? []].flat();
  const named: (Type | undefined)[] = [
    node.attributes.has('ref') ? components.target(node) : undefined,
    components.type(node, 'base'),
    components.type(node, 'itemType'),
    ...wordsOf(node.get('memberTypes')).map((name) => components.typeNamed(node, name)),
    ...wordsOf(node.ecore('implements')).map((name) => components.typeNamed(node, name.replace(/\{.*/, ''))),
  ];
  return [...named.filter((each) => each instanceof SchemaNode), ...node.children];
}
