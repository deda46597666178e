import { type SchemaNode, wordsOf } from '../schema/node.js';

/** The name of a type in extended metadata. One without a name is called after its place, as in `book_._type`. */
export function xmlNameOf(type: SchemaNode): string {
  const parent = type.parent as SchemaNode;
  if (type.isGlobal) return type.name;
  if (parent.tag === 'element' || parent.tag === 'attribute') return `${parent.name}_._type`;
  const outer = parent.parent as SchemaNode;
  if (outer.tag !== 'simpleType') return `${xmlNameOf(outer.parent as SchemaNode)}_._base_._base`;
  if (parent.tag !== 'union') return `${xmlNameOf(outer)}_._${parent.tag === 'list' ? 'item' : 'base'}`;
  const position = new Set(wordsOf(parent.get('memberTypes'))).size + parent.all('simpleType').indexOf(type);
  return `${xmlNameOf(outer)}_._member_._${position}`;
}
