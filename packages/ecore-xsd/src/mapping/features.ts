/** Elements, attributes and wildcards become features. */
import { Ecore } from '@emfkit/ecore';
import { builtIn, isComplex, type Type } from '../schema/components.js';
import { qualifiedNameOf, typeOf, type Wildcard } from '../schema/content.js';
import { SchemaFault, type SchemaNode, wordsOf } from '../schema/node.js';
import { annotate, annotateUse, GEN_MODEL } from './annotations.js';
import { draftFor } from './built-ins.js';
import { FeatureDraft, TypeDraft } from './drafts.js';
import { setType, type TypeUse, typeUseOf } from './generics.js';
import { classNameOf, featureNameOf, uncapitalized } from './names.js';
import type { Types } from './types.js';

/** How many values a feature has. Any number is `Infinity`, and a global element has `UNSPECIFIED`. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export const UNSPECIFIED = -2;
const ANY_NUMBER: Bounds = { min: 0, max: Infinity };

const MAX_FEATURES = 100_000;
const MAX_BOUND = 2 ** 31 - 1;
const FLAGS = ['changeable', 'derived', 'ordered', 'transient', 'unique', 'unsettable', 'volatile'];
const VISIBILITIES = ['Get', 'Set', 'IsSet', 'Unset'].map((accessor) => `suppressed${accessor}Visibility`);

/** Adds features to classes. */
export class Features {
  /** The references whose opposites and keys are found once all classes are complete. */
  readonly #references: { feature: FeatureDraft; opposite?: string; keys?: string }[] = [];
  #count = 0;

  constructor(private readonly types: Types) {}

  /** The name that an element or attribute, or a reference to one, asks for. */
  nameOf(use: SchemaNode): string {
    const declaration = this.types.components.target(use);
    const given = use.ecore('name') ?? declaration.ecore('name');
    return given === undefined ? featureNameOf(declaration.name) : uncapitalized(given);
  }

  /** The type of the feature for an element or an attribute. */
  typeFor(owner: TypeDraft, use: SchemaNode): TypeDraft {
    const { components, simpleTypes } = this.types;
    const declaration = components.target(use);
    const type = typeOf(declaration, components);
    const link = this.#named(owner, use, 'reference');
    if (link) return link.raw ?? draftFor(Ecore.EObject);
    const item = use.tag === 'attribute' && this.#option(use, 'many') === 'true' && simpleTypes.itemTypeOf(type);
    const chosen = item || type;
    const draft = chosen === builtIn('anyType') ? draftFor(Ecore.EObject) : this.types.draftOf(chosen);
    return (declaration.is('nillable') && draft.nullable) || draft;
  }

  /** Adds the feature for an element or an attribute. `use` declares it, or refers to its declaration. */
  add(owner: TypeDraft, use: SchemaNode, type: TypeDraft, bounds: Bounds): FeatureDraft {
    const { components, simpleTypes } = this.types;
    const declaration = components.target(use);
    const declared = typeOf(declaration, components);
    const isLink = type.isClass && this.#option(use, 'reference') !== undefined;
    const isList = !isComplex(declared) && simpleTypes.itemTypeOf(declared) !== undefined;
    const isElement = use.tag === 'element';
    const isHeld = isLink && isList && isElement;
    const isMany = !isElement && isList && (isLink || this.#option(use, 'many') === 'true');

    const held = isHeld ? this.#holderOf(declaration, type, declared) : type;
    const feature = this.#create(owner, this.nameOf(use), held, use, isMany ? { ...bounds, max: Infinity } : bounds);
    annotateUse(feature, use, declaration);
    this.#place(feature, use.tag, declaration);
    if (!type.isClass) this.#describeData(feature, use, declared);
    else if (isLink && !isHeld) feature.set({ resolveProxies: !this.#isLocalLink(declared) });
    else feature.set({ containment: true, resolveProxies: false });

    const hasDefault = feature.values.defaultValueLiteral !== undefined;
    const needsFlag = hasDefault || type.nullable !== undefined || declaration.is('nillable');
    if (needsFlag && feature.values.upperBound === 1) feature.set({ unsettable: true });
    if (declaration.is('abstract')) feature.set({ changeable: false });
    this.#applyOptions(feature, use);
    const named = this.#named(owner, use, 'type') ?? this.#named(owner, use, 'reference');
    if (named && !isHeld && (named.raw?.isClass ?? type.isClass) === type.isClass) setType(feature, named);
    return feature;
  }

  /** Adds the feature for the text of a class with simple content. */
  addValue(owner: TypeDraft, content: SchemaNode, declared: Type): FeatureDraft {
    const link =
      this.#named(owner, content, 'reference') ?? this.#named(owner, content.parent as SchemaNode, 'reference');
    const type = link?.raw ?? this.types.draftOf(declared);
    const name = `:${owner.allFeatures.length}`;
    const max = type.isClass && this.types.simpleTypes.itemTypeOf(declared) ? Infinity : 1;
    const feature = this.#create(owner, content.ecore('name') ?? 'value', type, content, { min: 0, max });
    if (type.isClass) feature.set({ resolveProxies: !this.#isLocalLink(declared) });
    annotate(feature, content, ...content.all('extension', 'restriction'));
    return feature.describe({ name, kind: 'simple' }).set({ unsettable: type.nullable !== undefined });
  }

  /** Adds a feature map. */
  addMap(owner: TypeDraft, name: string, node: SchemaNode, bounds = ANY_NUMBER): FeatureDraft {
    return this.#create(owner, name, draftFor(Ecore.EFeatureMapEntry), node, bounds);
  }

  /** Adds the feature map for an element and those that may be substituted for it. */
  addSubstitutes(owner: TypeDraft, name: string, use: SchemaNode, bounds: Bounds): FeatureDraft {
    const declaration = this.types.components.target(use);
    const feature = this.addMap(owner, name, use, bounds);
    annotateUse(feature, use, declaration);
    return this.#place(feature, 'group', declaration, ':group');
  }

  /** Adds the feature map for an `any` or an `anyAttribute`. */
  addWildcard(owner: TypeDraft, wildcard: Wildcard, bounds = ANY_NUMBER): FeatureDraft {
    const { node } = wildcard;
    const name = `:${owner.allFeatures.length}`;
    const feature = this.addMap(owner, node.ecore('name') ?? node.tag, node, bounds);
    feature.wildcard = wildcard;
    annotate(feature, node);
    return feature.describe({
      kind: node.tag === 'any' ? 'elementWildcard' : 'attributeWildcard',
      wildcards: patternsOf(wildcard, owner.namespace),
      name,
      processing: node.get('processContents') ?? 'strict',
    });
  }

  /** Ties the references to their opposites and keys. A containment's opposite is made here. */
  finish(): void {
    for (const { feature, opposite, keys } of this.#references) {
      const { type, owner, node } = feature;
      const find = (name: string, kind: string): FeatureDraft => {
        const found = type.allFeatures.find(
          (each) => each.kind === kind && (each.name === name || each.xmlName?.name === name),
        );
        if (found && !found.owner.builtIn) return found;
        const what = kind === 'EReference' ? 'reference' : 'attribute';
        throw new SchemaFault(node as SchemaNode, 'unresolvedReference', `${type.name} has no ${what} '${name}'`);
      };
      if (keys !== undefined) feature.set({ eKeys: wordsOf(keys).map((name) => find(name, 'EAttribute')) });
      if (opposite === undefined || feature.values.eOpposite || type.builtIn) continue;
      const isNew = feature.values.containment && !type.allFeatures.some(({ name }) => name === opposite);
      const other = isNew
        ? new FeatureDraft(opposite, type, owner, node).set({ transient: true })
        : find(opposite, 'EReference');
      feature.set({ eOpposite: other.set({ eOpposite: feature }) });
    }
  }

  #create(owner: TypeDraft, name: string, type: TypeDraft, node: SchemaNode, { min, max }: Bounds): FeatureDraft {
    if (++this.#count > MAX_FEATURES)
      throw new SchemaFault(node, 'limitExceeded', `the schema gives more than ${MAX_FEATURES} features`);
    const feature = new FeatureDraft(name, owner, type, node);
    feature.set({ lowerBound: Math.min(min, MAX_BOUND), upperBound: max > MAX_BOUND ? -1 : max });
    return type.isClass || max === 1 ? feature : feature.set({ unique: false });
  }

  #place(feature: FeatureDraft, kind: string, declaration: SchemaNode, suffix = ''): FeatureDraft {
    const { namespace, name } = qualifiedNameOf(declaration);
    feature.xmlName = { namespace, name: name + suffix };
    const isOwn = namespace === feature.owner.namespace;
    return feature.describe({
      kind,
      name: name + suffix,
      namespace: isOwn ? '##targetNamespace' : namespace || undefined,
    });
  }

  #describeData(feature: FeatureDraft, use: SchemaNode, declared: Type): void {
    const { attributes } = use.tag === 'element' ? this.types.components.target(use) : use;
    const given = use.tag === 'attribute' ? use.ecore('default') : undefined;
    feature.set({
      defaultValueLiteral: given ?? attributes.get('default') ?? attributes.get('fixed'),
      iD:
        this.#option(use, 'id') === 'true' || (!isComplex(declared) && this.types.simpleTypes.isKindOf(declared, 'ID')),
    });
  }

  #applyOptions(feature: FeatureDraft, use: SchemaNode): void {
    for (const name of feature.type.isClass ? [...FLAGS, 'resolveProxies'] : FLAGS) {
      const value = this.#option(use, name);
      if (value !== undefined) feature.set({ [name]: value === 'true' });
    }
    for (const name of ['lowerBound', 'upperBound']) {
      const value = this.#option(use, name);
      if (/^-?\d{1,9}$/.test(value ?? '')) feature.set({ [name]: Number(value) });
    }
    for (const name of VISIBILITIES)
      if (this.#option(use, name) === 'true') feature.details(GEN_MODEL).set(name, 'true');
    const [opposite, keys] = [this.#option(use, 'opposite'), this.#option(use, 'keys')];
    if (feature.type.isClass && (opposite ?? keys) !== undefined) this.#references.push({ feature, opposite, keys });
  }

  /** An element with a list of references needs an object of its own, since it may repeat. */
  #holderOf(declaration: SchemaNode, type: TypeDraft, declared: Type): TypeDraft {
    const name = `${declaration.name}:holder`;
    const holder = new TypeDraft('EClass', classNameOf(name), declaration).describe({ name, kind: 'simple' });
    this.#create(holder, 'value', type, declaration, ANY_NUMBER)
      .set({ resolveProxies: !this.#isLocalLink(declared) })
      .describe({ name: ':0', kind: 'simple' });
    return this.types.packages.add(holder, declaration);
  }

  #isLocalLink(declared: Type): boolean {
    const { simpleTypes } = this.types;
    return isComplex(declared) || simpleTypes.isKindOf(simpleTypes.itemTypeOf(declared) ?? declared, 'IDREF');
  }

  #option(use: SchemaNode, name: string): string | undefined {
    return use.ecore(name) ?? this.types.components.target(use).ecore(name);
  }

  /** The type that an `ecore:` attribute names. */
  #named(owner: TypeDraft, use: SchemaNode, option: string): TypeUse | undefined {
    const node = use.ecore(option) === undefined ? this.types.components.target(use) : use;
    const text = node.ecore(option);
    return text === undefined ? undefined : typeUseOf(node, text, owner.typeParameters, this.types);
  }
}

/** A wildcard as extended metadata spells it in a package with some namespace. */
function patternsOf({ isNegated, namespaces }: Wildcard, own: string): string {
  if (isNegated && !namespaces.includes('')) return '##any';
  if (isNegated) return namespaces[0] === own || namespaces[0] === '' ? '##other' : `!##${namespaces[0]}`;
  return namespaces.map((each) => (each === '' ? '##local' : each === own ? '##targetNamespace' : each)).join(' ');
}
