/** Model objects as Langium sees them: each is an AST node with a name, alone in a document that has no file. */
import type { DynamicEObject } from '@emfkit/ecore';
import { nameOfObject } from '@emfkit/edit/internal';
import {
  type AstNode,
  type AstNodeDescription,
  isReference,
  type LangiumCoreServices,
  type Reference,
  URI,
} from 'langium';

const objects = new WeakMap<AstNode, DynamicEObject>();
let count = 0;

/** The model object that a cross-reference leads to, or that its target stands for. Undefined if it leads to none. */
export function objectOf(target: Reference | AstNode | undefined): DynamicEObject | undefined {
  const node = isReference(target) ? target.ref : target;
  return node && objects.get(node);
}

/** What a cross-reference of some type of the grammar is linked to, for an object. */
export function descriptionOf(services: LangiumCoreServices, type: string, object: DynamicEObject): AstNodeDescription {
  const name = nameOfObject(object) ?? '';
  const node = { $type: type, name };
  const documentUri = URI.parse(`emfkit:/objects/${count++}`);
  objects.set(node, object);
  // Langium's features ask each target for its document.
  services.shared.workspace.LangiumDocumentFactory.fromModel(node, documentUri);
  return { type, name, node, documentUri, path: '' };
}
