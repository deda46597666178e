/** Documentation, application information and foreign attributes, as annotations. */
import { ECORE_URI } from '@emfkit/ecore/internal';
import { VERSIONING_URI } from '../schema/grammar.js';
import type { SchemaNode } from '../schema/node.js';
import type { Draft } from './drafts.js';

export const GEN_MODEL = 'http://www.eclipse.org/emf/2002/GenModel';

type Detail = readonly [source: string | null, key: string, text: string];

/** What `appinfo` says under these keys of Ecore's source becomes elements of the metamodel. */
const STRUCTURED = ['operations', 'typeParameters'];

/** Annotates a draft with what some nodes say of themselves. Texts with one source and key are joined. */
export function annotate(draft: Draft, ...nodes: SchemaNode[]): void {
  for (const [source, key, text] of [...new Set(nodes)].flatMap(detailsOf)) {
    const details = draft.details(source);
    const earlier = details.get(key);
    details.set(key, earlier === undefined ? text : `${earlier}\n${text}`);
  }
}

/**
 * Annotates the feature for a use of an element or attribute. Its declaration only fills in what the use leaves out.
 */
export function annotateUse(draft: Draft, use: SchemaNode, declaration: SchemaNode): void {
  annotate(draft, use);
  for (const [source, key, text] of use === declaration ? [] : detailsOf(declaration))
    if (!draft.details(source).has(key)) draft.details(source).set(key, text);
}

/** The elements that a node's `appinfo` has for Ecore under a key. */
export function structuredIn(node: SchemaNode, key: string): SchemaNode[] {
  return remarksOf(node, 'appinfo')
    .filter((remark) => remark.get('source') === ECORE_URI && remark.ecore('key') === key)
    .flatMap(({ children }) => children);
}

/** Adds what `ecore:constraints` says of a type. */
export function constrain(draft: Draft, node: SchemaNode): void {
  const constraints = node.ecore('constraints');
  if (constraints) draft.details(ECORE_URI).set('constraints', constraints);
}

export function isIgnored(node: SchemaNode): boolean {
  return node.ecore('ignore') === 'true';
}

function remarksOf(node: SchemaNode, tag: string): SchemaNode[] {
  return node
    .all('annotation')
    .flatMap((annotation) => (isIgnored(annotation) ? [] : annotation.all(tag)))
    .filter((remark) => !isIgnored(remark));
}

function detailsOf(node: SchemaNode): Detail[] {
  const textOf = ({ hasMarkup, file, contentStart, contentEnd, text }: SchemaNode): string =>
    hasMarkup ? file.text.slice(contentStart, contentEnd) : text;
  return [
    ...remarksOf(node, 'documentation').map((each): Detail => [GEN_MODEL, 'documentation', textOf(each)]),
    ...remarksOf(node, 'appinfo')
      .map((each): Detail => [each.get('source') ?? null, each.ecore('key') ?? 'appinfo', textOf(each)])
      .filter(([source, key]) => source !== ECORE_URI || !STRUCTURED.includes(key)),
    ...node.foreign
      .filter(({ namespace }) => namespace !== ECORE_URI && namespace !== VERSIONING_URI)
      .map(({ namespace, name, value }): Detail => [namespace, name, value]),
  ];
}
