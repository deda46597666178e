/** Simple types become data types and enums. */
import { builtIn, type Components, type Type } from '../schema/components.js';
import { FACETS } from '../schema/grammar.js';
import { SchemaNode, wordsOf } from '../schema/node.js';
import { annotate, constrain, isIgnored } from './annotations.js';
import { draftFor } from './built-ins.js';
import { Draft, TypeDraft } from './drafts.js';
import { classNameOf, identifierOf, UniqueNames } from './names.js';
import type { Packages } from './packages.js';
import { xmlNameOf } from './type-names.js';

const ENUMERATOR = 'org.eclipse.emf.common.util.Enumerator';
const WRAPPERS = new Map(
  ['Boolean', 'Byte', 'Character', 'Double', 'Float', 'Integer', 'Long', 'Short'].map((name) => [
    name.toLowerCase().replace(/^(char|int).*/, '$1'),
    `java.lang.${name}`,
  ]),
);

/** Makes the data type for each simple type once. */
export class SimpleTypes {
  readonly #drafts = new Map<SchemaNode, TypeDraft>();

  constructor(
    private readonly components: Components,
    private readonly packages: Packages,
  ) {}

  draftOf(type: Type): TypeDraft {
    return type instanceof SchemaNode ? (this.#drafts.get(type) ?? this.#create(type)) : draftFor(type);
  }

  /** The type that a chain of restrictions starts from: a built-in one, a list or a union. */
  originOf(type: Type): Type {
    const base = this.#baseOf(type);
    return base ? this.originOf(base) : type;
  }

  /** Whether a type is one of some built-in ones, or restricts one. */
  isKindOf(type: Type, ...names: string[]): boolean {
    const origin = this.originOf(type);
    return names.some((name) => builtIn(name) === origin);
  }

  /** The type of the items, if it is a list. */
  itemTypeOf(type: Type): Type | undefined {
    const origin = this.originOf(type);
    if (!(origin instanceof SchemaNode))
      return builtIn({ IDREFS: 'IDREF', NMTOKENS: 'NMTOKEN', ENTITIES: 'ENTITY' }[origin.name] ?? '?');
    const list = origin.child('list');
    return list && (this.components.type(list, 'itemType') ?? list.child('simpleType'));
  }

  #baseOf(type: Type): Type | undefined {
    const restriction = type instanceof SchemaNode ? type.child('restriction') : undefined;
    return restriction && (this.components.type(restriction, 'base') ?? restriction.child('simpleType'));
  }

  #create(node: SchemaNode): TypeDraft {
    const body = node.child('restriction', 'list', 'union') as SchemaNode;
    const xmlName = xmlNameOf(node);
    const literals = body.all('enumeration');
    const givenClass = node.ecore('instanceClass')?.replaceAll('{', '<').replaceAll('}', '>');
    const mayBeEnum = node.ecore('enum') !== 'false' && !givenClass && !this.isKindOf(node, 'QName', 'NOTATION');
    const isEnum = literals.length > 0 && mayBeEnum;
    const draft = new TypeDraft(isEnum ? 'EEnum' : 'EDataType', node.ecore('name') ?? classNameOf(xmlName), node);
    this.#drafts.set(node, draft);
    annotate(draft, node, body);
    this.packages.add(draft.describe({ name: xmlName }), node);

    if (isEnum) {
      draft.set({ eLiterals: this.#literalsOf(literals, node) }).javaClass = ENUMERATOR;
    } else {
      draft.javaClass = givenClass ?? this.#derive(draft, node, body);
      draft.values[draft.javaClass.includes('<') ? 'instanceTypeName' : 'instanceClassName'] = draft.javaClass;
      this.#addFacets(draft, node, body);
    }
    if (node.ecore('serializable') === 'false') draft.set({ serializable: false });
    constrain(draft, node);

    const wrapper = isEnum ? ENUMERATOR : WRAPPERS.get(draft.javaClass);
    if (wrapper !== undefined) {
      const nullable = new TypeDraft('EDataType', `${draft.name}Object`, node).set({ instanceClassName: wrapper });
      nullable.javaClass = wrapper;
      draft.nullable = this.packages.add(nullable.describe({ name: `${xmlName}:Object`, baseType: xmlName }), node);
    }
    return draft;
  }

  /** Notes what a type is made of, and gives its Java class. */
  #derive(draft: TypeDraft, node: SchemaNode, body: SchemaNode): string {
    const nameOf = ({ namespace, xmlName }: TypeDraft): string =>
      namespace === draft.namespace ? xmlName : `${namespace}#${xmlName}`;
    if (body.tag === 'list') {
      draft.describe({ itemType: nameOf(this.draftOf(this.itemTypeOf(node) as Type)) });
      return 'java.util.List';
    }
    if (body.tag === 'union') {
      const named = wordsOf(body.get('memberTypes')).map((name) => this.components.typeNamed(body, name) as Type);
      const members = [...new Set(named), ...body.all('simpleType')].map((type) => this.draftOf(type));
      draft.describe({ memberTypes: members.map(nameOf).join(' ') });
      return members.every(({ javaClass }) => javaClass === members[0].javaClass)
        ? members[0].javaClass
        : 'java.lang.Object';
    }
    const baseType = this.#baseOf(node) as Type;
    const base = this.draftOf(baseType);
    // The type that it redefines has the same name, and so cannot be named as its base.
    if (!this.components.redefines(node, baseType)) draft.describe({ baseType: nameOf(base) });
    return base.javaClass;
  }

  #addFacets(draft: TypeDraft, node: SchemaNode, body: SchemaNode): void {
    for (const tag of FACETS) {
      const facets = body.all(tag).filter((facet) => !isIgnored(facet));
      if (facets.length === 0) continue;
      const values = facets.map((facet) =>
        tag === 'enumeration' ? this.#valueOf(facet, node) : (facet.attributes.get('value') ?? ''),
      );
      const isList = tag === 'enumeration' || tag === 'pattern';
      const escaped = values.map((value) => value.replaceAll('%', '%25').replaceAll(' ', '%20'));
      draft.describe({ [tag]: isList ? escaped.join(' ') : values[0].trim() });
    }
  }

  #literalsOf(facets: readonly SchemaNode[], type: SchemaNode): Draft[] {
    const names = new UniqueNames();
    const seen = new Set<string>();
    return facets.flatMap((facet, position) => {
      const literal = this.#valueOf(facet, type);
      if (isIgnored(facet) || seen.has(literal)) return [];
      seen.add(literal);
      const draft = new Draft('EEnumLiteral', names.claim(facet.ecore('name') ?? identifierOf(literal)), facet);
      annotate(draft, facet);
      const value = /^-?\d{1,9}$/.test(facet.ecore('value') ?? '') ? Number(facet.ecore('value')) : position;
      return draft.set({ value, literal: literal === draft.name ? undefined : literal });
    });
  }

  /** The value of an enumeration facet, with the white space that its type leaves. */
  #valueOf(facet: SchemaNode, type: SchemaNode): string {
    const text = facet.attributes.get('value') ?? '';
    if (this.isKindOf(type, 'QName', 'NOTATION')) {
      const { namespace = '', name = text } = facet.resolve(text.trim()) ?? {};
      return namespace === '' ? name : `{${namespace}}${name}`;
    }
    const whiteSpace = this.#whiteSpaceOf(this.#baseOf(type) as Type);
    const replaced = whiteSpace === 'preserve' ? text : text.replace(/[\t\n\r]/g, ' ');
    return whiteSpace === 'collapse' ? replaced.replace(/ +/g, ' ').replace(/^ | $/g, '') : replaced;
  }

  #whiteSpaceOf(type: Type): string {
    if (!(type instanceof SchemaNode))
      return { String: 'preserve', AnySimpleType: 'preserve', NormalizedString: 'replace' }[type.name] ?? 'collapse';
    const base = this.#baseOf(type);
    if (base === undefined) return type.child('list') ? 'collapse' : 'preserve';
    return type.child('restriction')?.child('whiteSpace')?.get('value') ?? this.#whiteSpaceOf(base);
  }
}
