/** Which elements and attributes XML Schema 1.0 allows where. */
import type { Problem } from '@emfkit/ecore';
import { suggestion } from '@emfkit/ecore/internal';
import { XSD_URI } from '@emfkit/ecore-xmi/internal';
import { type SchemaNode, wordsOf } from './node.js';

export const VERSIONING_URI = 'http://www.w3.org/2007/XMLSchema-versioning';

export const FACETS = wordsOf(
  'whiteSpace enumeration minInclusive minExclusive maxInclusive maxExclusive length minLength maxLength ' +
    'totalDigits fractionDigits pattern',
);

const ATTRIBUTES = 'attribute attributeGroup anyAttribute';
const CONTENT = `group all choice sequence ${ATTRIBUTES}`;
const DEFINITIONS = 'simpleType complexType group attributeGroup';
const PARTICLES = 'element group choice sequence any';

/** The children that each element may have, beside annotations. */
const CHILDREN = new Map(
  Object.entries({
    schema: `include import redefine ${DEFINITIONS} element attribute notation`,
    redefine: DEFINITIONS,
    annotation: 'documentation appinfo',
    element: 'simpleType complexType key keyref unique',
    attribute: 'simpleType',
    simpleType: 'restriction list union',
    list: 'simpleType',
    union: 'simpleType',
    complexType: `simpleContent complexContent ${CONTENT}`,
    simpleContent: 'restriction extension',
    complexContent: 'restriction extension',
    restriction: `simpleType ${FACETS.join(' ')} ${CONTENT}`,
    extension: CONTENT,
    group: 'all choice sequence',
    attributeGroup: ATTRIBUTES,
    all: 'element',
    choice: PARTICLES,
    sequence: PARTICLES,
    key: 'selector field',
    keyref: 'selector field',
    unique: 'selector field',
  }).map(([tag, children]) => [tag, wordsOf(children)]),
);

const NEWER_ELEMENTS = wordsOf('assert assertion alternative openContent defaultOpenContent override explicitTimezone');
const NEWER_ATTRIBUTES = wordsOf('defaultAttributes notNamespace notQName inheritable');
const NAMED = wordsOf(`${DEFINITIONS} element attribute`);

/** The error for something that only XSD 1.1 has. */
export function tooNew(node: SchemaNode, what: string): Problem {
  return node.problem('unsupportedSchema', `${what} is XSD 1.1, and only XSD 1.0 can be imported`);
}

/**
 * Checks the form of a schema element and all in it. It takes out the parts that are marked as being for XSD 1.1 alone.
 */
export function checkGrammar(node: SchemaNode, problems: Problem[]): void {
  const newer = newerPartOf(node);
  const fault = faultOf(node);
  if (newer) problems.push(tooNew(node, newer));
  else if (fault) problems.push(node.problem('illegalSchema', fault));

  const allowed = CHILDREN.get(node.tag) ?? [];
  for (const child of node.children.splice(0)) {
    if (isForNewerVersion(child)) continue;
    node.children.push(child);
    const { tag } = child;
    if (child.namespace !== XSD_URI) {
      problems.push(child.problem('illegalSchema', `<${tag}> is not in the namespace of XML Schema`));
    } else if (NEWER_ELEMENTS.includes(tag) || (node.tag === 'all' && (tag === 'any' || tag === 'group'))) {
      problems.push(tooNew(child, `<${tag}> in <${node.tag}>`));
    } else if (tag !== 'annotation' && !allowed.includes(tag)) {
      problems.push(child.problem('illegalSchema', `<${node.tag}> cannot hold <${tag}>.${suggestion(tag, allowed)}`));
    } else if (node.tag !== 'annotation') {
      checkGrammar(child, problems);
    }
  }
}

function isForNewerVersion({ foreign }: SchemaNode): boolean {
  return foreign.some(
    ({ namespace, name, value }) => namespace === VERSIONING_URI && name === 'minVersion' && +value > 1,
  );
}

function newerPartOf(node: SchemaNode): string | undefined {
  const attribute = NEWER_ATTRIBUTES.find((name) => node.attributes.has(name));
  if (attribute) return `the attribute '${attribute}'`;
  if (node.parent && node.attributes.has('targetNamespace')) return `'targetNamespace' on <${node.tag}>`;
  if (wordsOf(node.get('substitutionGroup')).length > 1) return 'an element in several substitution groups';
  const repeats = node.parent?.tag === 'all' && !/^0*[01]$/.test(node.get('maxOccurs') ?? '1');
  return repeats ? 'an element that repeats in <all>' : undefined;
}

function faultOf(node: SchemaNode): string | undefined {
  const { tag } = node;
  const has = (name: string): boolean => node.attributes.has(name);
  const [min, max] = [node.get('minOccurs') ?? '1', node.get('maxOccurs') ?? '1'];
  if (!/^\+?\d+$/.test(min)) return `minOccurs is '${min}', and must be a whole number`;
  if (!/^(\+?\d+|unbounded)$/.test(max)) return `maxOccurs is '${max}', and must be a whole number or 'unbounded'`;
  if (node.isGlobal && NAMED.includes(tag) && (node.name === '' || has('ref')))
    return `<${tag}> needs a name, and no 'ref', at the top of a schema`;
  if ((tag === 'element' || tag === 'attribute') && node.name === '' && !has('ref'))
    return `<${tag}> needs 'name' or 'ref'`;
  if ((tag === 'group' || tag === 'attributeGroup') && !node.isGlobal && !has('ref')) return `<${tag}> needs 'ref'`;
  if ((tag === 'include' || tag === 'redefine') && !has('schemaLocation')) return `<${tag}> needs 'schemaLocation'`;
  if (FACETS.includes(tag) && !has('value')) return `<${tag}> needs 'value'`;
  if (tag === 'list' && !has('itemType') && !node.child('simpleType')) return "<list> needs 'itemType'";
  if (tag === 'union' && !node.get('memberTypes') && !node.child('simpleType')) return "<union> needs 'memberTypes'";
  const hasOwnBase = node.parent?.tag === 'simpleType' && node.child('simpleType');
  if ((tag === 'restriction' || tag === 'extension') && !has('base') && !hasOwnBase) return `<${tag}> needs 'base'`;
  const needsChild = /^(simpleType|simpleContent|complexContent)$/.test(tag) || (tag === 'group' && node.isGlobal);
  const children = CHILDREN.get(tag) ?? [];
  return needsChild && !node.child(...children) ? `<${tag}> needs one of <${children.join('>, <')}>` : undefined;
}
