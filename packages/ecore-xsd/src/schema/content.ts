/** What a complex type holds: its particles, its attributes and its wildcards. */
import type { ContentKind } from '@emfkit/ecore/internal';
import { builtIn, type Components, isComplex, type Type } from './components.js';
import { type QName, SchemaNode, wordsOf } from './node.js';

/** The namespaces that a wildcard admits: those listed, or with `isNegated` all others. */
export interface Wildcard {
  readonly node: SchemaNode;
  readonly isNegated: boolean;
  readonly namespaces: readonly string[];
}

/** The node that has the particle and the attributes of a complex type: its extension or restriction, or itself. */
export function bodyOf(type: SchemaNode): SchemaNode {
  return type.child('simpleContent', 'complexContent')?.child('extension', 'restriction') ?? type;
}

/** The group that a complex type adds to its base, or restricts it to. */
export function particleOf(type: SchemaNode): SchemaNode | undefined {
  return bodyOf(type).child('group', 'all', 'choice', 'sequence');
}

/** The sequence, choice or `all` that a particle is, or refers to. */
export function modelOf(particle: SchemaNode, components: Components): SchemaNode {
  return particle.tag === 'group'
    ? (components.target(particle).child('all', 'choice', 'sequence') as SchemaNode)
    : particle;
}

export function particlesIn(model: SchemaNode): SchemaNode[] {
  return model.children.filter(({ tag }) => tag !== 'annotation');
}

/** How often a particle may occur. Any number is `Infinity`. */
export function occurrenceOf(particle: SchemaNode): { min: number; max: number } {
  const max = particle.get('maxOccurs') ?? '1';
  return { min: Number(particle.get('minOccurs') ?? 1), max: max === 'unbounded' ? Infinity : Number(max) };
}

/** The name that documents use for a declared element or attribute. */
export function qualifiedNameOf(declaration: SchemaNode): QName {
  const { file, tag, name } = declaration;
  const form = declaration.get('form') ?? file.root.get(`${tag}FormDefault`);
  return { namespace: declaration.isGlobal || form === 'qualified' ? file.namespace : '', name };
}

/** The type of a declared element or attribute. */
export function typeOf(declaration: SchemaNode, components: Components): Type {
  const own = components.type(declaration, 'type') ?? declaration.child('simpleType', 'complexType');
  const head = own ? undefined : components.head(declaration);
  if (head) return typeOf(head, components);
  return own ?? (builtIn(declaration.tag === 'element' ? 'anyType' : 'anySimpleType') as Type);
}

/** What the elements of a type may hold, with what it inherits. */
export function contentKindOf(type: Type, components: Components): ContentKind {
  if (!(type instanceof SchemaNode))
    return type === builtIn('anyType') ? 'mixed' : isComplex(type) ? 'empty' : 'simple';
  if (!isComplex(type) || type.child('simpleContent')) return 'simple';
  const body = bodyOf(type);
  const content = type.child('complexContent');
  if ((content?.attributes.has('mixed') ? content : type).is('mixed')) return 'mixed';
  const particle = particleOf(type);
  const mustChoose = particle?.tag === 'choice' && occurrenceOf(particle).min > 0;
  if (particle && (particle.tag === 'group' || particlesIn(particle).length > 0 || mustChoose)) return 'elementOnly';
  return body.tag === 'extension' ? contentKindOf(components.type(body, 'base') as Type, components) : 'empty';
}

/** The body of a complex type, and the attribute groups that it uses at any depth. */
function attributeHoldersOf(type: SchemaNode, components: Components): SchemaNode[] {
  const holders = new Set([bodyOf(type)]);
  for (const holder of holders) for (const group of holder.all('attributeGroup')) holders.add(components.target(group));
  return [...holders];
}

/** The attributes that a complex type declares or refers to, without those that it inherits. */
export function attributesOf(type: SchemaNode, components: Components): SchemaNode[] {
  return attributeHoldersOf(type, components)
    .flatMap((holder) => holder.all('attribute'))
    .filter((use) => use.get('use') !== 'prohibited');
}

/** The attributes of all the bases of a complex type. */
export function inheritedAttributesOf(type: SchemaNode, components: Components): SchemaNode[] {
  const base = components.type(bodyOf(type), 'base');
  if (!(base instanceof SchemaNode) || !isComplex(base)) return [];
  return [...inheritedAttributesOf(base, components), ...attributesOf(base, components)];
}

/** The wildcard for attributes of a complex type, unless that of its base is wider. */
export function attributeWildcardOf(type: SchemaNode, components: Components): Wildcard | undefined {
  const own = attributeHoldersOf(type, components).flatMap((holder) => holder.all('anyAttribute').map(wildcardOf));
  if (own.length === 0) return undefined;
  const wildcard = own.reduce(intersection);
  for (let body = bodyOf(type); body.tag === 'extension';) {
    const base = components.type(body, 'base');
    if (base === builtIn('anyType')) return undefined;
    if (!(base instanceof SchemaNode)) break;
    const inherited = attributeWildcardOf(base, components);
    if (inherited) {
      const union = complement(intersection(complement(wildcard), complement(inherited)));
      const isSame = (other: Wildcard): boolean =>
        union.isNegated === other.isNegated && union.namespaces.length === other.namespaces.length;
      return isSame(inherited) && !isSame(wildcard) ? undefined : union;
    }
    body = bodyOf(base);
  }
  return wildcard;
}

/** What an `any` or `anyAttribute` admits. */
export function wildcardOf(node: SchemaNode): Wildcard {
  const text = node.get('namespace') ?? '##any';
  const target = node.file.namespace;
  if (text === '##any' || text === '##other')
    return { node, isNegated: true, namespaces: text === '##any' ? [] : [...new Set([target, ''])] };
  const namespaces = wordsOf(text).map((word) =>
    word === '##local' ? '' : word === '##targetNamespace' ? target : word,
  );
  return { node, isNegated: false, namespaces: [...new Set(namespaces)] };
}

export function admits({ isNegated, namespaces }: Wildcard, namespace: string): boolean {
  return namespaces.includes(namespace) !== isNegated;
}

function complement(wildcard: Wildcard): Wildcard {
  return { ...wildcard, isNegated: !wildcard.isNegated };
}

function intersection(a: Wildcard, b: Wildcard): Wildcard {
  if (a.isNegated && b.isNegated) return { ...a, namespaces: [...new Set([...a.namespaces, ...b.namespaces])] };
  const [list, other] = a.isNegated ? [b, a] : [a, b];
  return { node: a.node, isNegated: false, namespaces: list.namespaces.filter((each) => admits(other, each)) };
}
