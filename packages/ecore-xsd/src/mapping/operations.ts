/** The operations that a complex type declares in its `appinfo`. */
import { type SchemaNode, wordsOf } from '../schema/node.js';
import { GEN_MODEL, structuredIn } from './annotations.js';
import { Draft, type TypeDraft } from './drafts.js';
import { declareTypeParameters, setType, type TypeParameters, typeUseOf } from './generics.js';
import type { Types } from './types.js';

export function operationsOf(owner: TypeDraft, types: Types): Draft[] {
  return structuredIn(owner.node as SchemaNode, 'operations')
    .filter(({ tag }) => tag === 'operation')
    .map((node) => {
      const operation = new Draft('EOperation', node.name, node);
      const scope = declareTypeParameters(operation, owner.typeParameters, types);
      const body = node.child('body');
      if (body) operation.details(GEN_MODEL).set('body', body.text);
      const parameters = node.all('parameter').map((each) => new Draft('EParameter', each.name, each));
      for (const element of [operation, ...parameters]) describe(element, scope, types);
      const exceptions = wordsOf(node.get('exceptions')).map((text) => typeUseOf(node, text, scope, types).generic);
      return operation.set({ eParameters: parameters, eGenericExceptions: exceptions });
    });
}

function describe(element: Draft, scope: TypeParameters, types: Types): void {
  const node = element.node as SchemaNode;
  const type = node.get('type');
  if (type) setType(element, typeUseOf(node, type, scope, types));
  for (const name of ['lowerBound', 'upperBound'])
    if (/^-?\d{1,9}$/.test(node.get(name) ?? '')) element.set({ [name]: Number(node.get(name)) });
  for (const name of ['ordered', 'unique']) if (node.attributes.has(name)) element.set({ [name]: node.is(name) });
  for (const annotation of node.all('annotation')) {
    const details = element.details(annotation.get('source') ?? null);
    for (const detail of annotation.all('detail')) details.set(detail.get('key') ?? '', detail.text);
  }
}
