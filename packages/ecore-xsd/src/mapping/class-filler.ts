/** The content of a complex type becomes the features of its class. */
import { builtIn, type Type } from '../schema/components.js';
import {
  admits,
  attributesOf,
  attributeWildcardOf,
  bodyOf,
  contentKindOf,
  inheritedAttributesOf,
  modelOf,
  occurrenceOf,
  particleOf,
  particlesIn,
  qualifiedNameOf,
  wildcardOf,
} from '../schema/content.js';
import { type QName, SchemaFault, type SchemaNode } from '../schema/node.js';
import { annotate } from './annotations.js';
import type { FeatureDraft, TypeDraft } from './drafts.js';
import type { Bounds, Features } from './features.js';
import { classNameOf, compareNames, compareText, featureNameOf } from './names.js';
import type { Types } from './types.js';

/** Without a limit, groups that each use the next one twice would take exponential time. */
const MAX_PARTICLES = 100_000;

/** An element, a wildcard, or a group that needs a feature map. */
interface Particle extends Bounds {
  readonly node: SchemaNode;
  /** The group whose feature map holds it. */
  readonly group: Particle | undefined;
  /** For a group: the name of its feature map. */
  readonly name?: string;
}

/** Gives one class its features. */
export class ClassFiller {
  readonly #body: SchemaNode;
  readonly #base: TypeDraft | undefined;
  /** A restriction adds only what its base has no feature for. */
  readonly #isRestriction: boolean;
  #isMixed = false;

  constructor(
    private readonly owner: TypeDraft,
    private readonly node: SchemaNode,
    private readonly types: Types,
    private readonly features: Features,
  ) {
    this.#body = bodyOf(node);
    const base = types.components.type(this.#body, 'base');
    this.#base =
      base && owner.superTypes.length > 0 ? owner.superTypes.find((each) => each === types.draftOf(base)) : undefined;
    this.#isRestriction = this.#base !== undefined && this.#body.tag === 'restriction';
  }

  fill(): void {
    const kind = contentKindOf(this.node, this.types.components);
    if (kind === 'simple') this.#addText();
    else this.#addElements(kind);
    this.#addAttributes();
  }

  #addText(): void {
    const { owner, node } = this;
    owner.describe({ kind: 'simple' });
    if (owner.allFeatures.some((feature) => feature.detail('kind') === 'simple')) return;
    const content = node.child('simpleContent');
    if (content === undefined) return;
    const type = this.#base ? this.#body.child('simpleType') : this.types.components.type(this.#body, 'base');
    const isUsable = type !== undefined && type !== builtIn('anyType');
    const value = this.features.addValue(owner, content, isUsable ? type : (builtIn('anySimpleType') as Type));
    if (this.#base?.detail('kind') === 'mixed') value.derive();
  }

  #addElements(kind: string): void {
    const { owner, node, features } = this;
    const inherited = (name: string): FeatureDraft | undefined =>
      owner.allFeatures.find((each) => each.detail('name') === name);
    this.#isMixed =
      kind === 'mixed' || (this.#base ? this.#base.detail('kind') === 'mixed' : node.ecore('mixed') === 'true');
    owner.describe({ kind: this.#isMixed ? 'mixed' : (this.#isRestriction && this.#base?.detail('kind')) || kind });
    const mapName = node.ecore('featureMap');
    if (this.#isMixed && !inherited(':mixed'))
      features.addMap(owner, mapName || 'mixed', node).describe({ kind: 'elementWildcard', name: ':mixed' });
    else if (!this.#isMixed && mapName && !this.#base)
      features.addMap(owner, mapName, node).describe({ name: ':group', kind: 'group' });

    const whole = this.#isMixed ? undefined : inherited(':group');
    const maps = new Map<Particle | undefined, FeatureDraft | undefined>([[undefined, whole]]);
    for (const particle of this.#particles()) {
      const map = maps.get(particle.group) ?? whole;
      if (particle.node.tag === 'element') this.#addElement(particle, map);
      else if (this.#isRestriction) continue;
      else if (particle.node.tag === 'any')
        this.#hold(features.addWildcard(owner, wildcardOf(particle.node), particle), map);
      else maps.set(particle, this.#hold(this.#addGroup(particle), map));
    }
  }

  /** The particles of the content in their order, with the bounds that the groups around them give. */
  #particles(): Particle[] {
    const particles: Particle[] = [];
    let count = 0;
    const collect = (node: SchemaNode, outer: Bounds, group: Particle | undefined): void => {
      if (++count > MAX_PARTICLES)
        throw new SchemaFault(this.node, 'limitExceeded', `this type has more than ${MAX_PARTICLES} particles`);
      const own = occurrenceOf(node);
      if (own.max === 0) return;
      const bounds = { min: outer.min && own.min && outer.min * own.min, max: outer.max * own.max };
      if (node.tag === 'element' || node.tag === 'any') return void particles.push({ node, ...bounds, group });

      const definition = node.tag === 'group' ? this.types.components.target(node) : undefined;
      const model = modelOf(node, this.types.components);
      const children = particlesIn(model);
      const isWrapper = children.length === 1 && children[0].tag !== 'element' && children[0].tag !== 'any';
      const option = (name: string): string | undefined =>
        node.ecore(name) ?? definition?.ecore(name) ?? model.ecore(name);
      const asked = option('featureMap');
      let inner = group;
      if (asked === undefined ? bounds.max > 1 && group === undefined && !isWrapper : asked !== '') {
        const name = asked ?? option('name') ?? (definition ? classNameOf(definition.name) : 'group');
        particles.push((inner = { node, ...bounds, group, name }));
      }
      const each = model.tag === 'choice' ? { ...bounds, min: 0 } : bounds;
      for (const child of children) collect(child, each, inner);
      if (inner !== group && particles.at(-1) === inner) particles.pop();
    };
    const content = particleOf(this.node);
    if (content) collect(content, { min: 1, max: 1 }, undefined);
    return particles;
  }

  #addGroup({ node, name = 'group' }: Particle): FeatureDraft {
    const xmlName = `${name}:${this.owner.allFeatures.length}`;
    const feature = this.features.addMap(this.owner, featureNameOf(name), node);
    annotate(feature, node);
    return feature.describe({ kind: 'group', name: xmlName });
  }

  #addElement(particle: Particle, outer: FeatureDraft | undefined): void {
    const { owner, features } = this;
    const { components } = this.types;
    const use = particle.node;
    const declaration = components.target(use);
    const name = qualifiedNameOf(declaration);
    if (this.#isRestriction && this.#inheritsElement(name)) return;
    let map = this.#isRestriction ? this.#wildcardFor('element', name) : outer;

    const type = features.typeFor(owner, use);
    const asked = use.ecore('featureMap') ?? declaration.ecore('featureMap');
    if (asked === undefined ? declaration.is('abstract') || components.heads.has(declaration) : asked !== '')
      map = this.#hold(features.addSubstitutes(owner, asked ?? `${features.nameOf(use)}Group`, use, particle), map);
    this.#hold(features.add(owner, use, type, particle), map);
  }

  #addAttributes(): void {
    const { owner, node, features } = this;
    const { components } = this.types;
    const uses = attributesOf(node, components).map((use) => ({ use, ...qualifiedNameOf(components.target(use)) }));
    uses.sort((a, b) => compareNames(a.name, b.name) || compareText(a.namespace, b.namespace));
    const keyOf = ({ namespace, name }: QName): string => `${namespace} ${name}`;
    const known = new Set(
      inheritedAttributesOf(node, components).map((use) => keyOf(qualifiedNameOf(components.target(use)))),
    );
    for (const { use, ...name } of uses) {
      if (known.size === known.add(keyOf(name)).size) continue;
      const feature = features.add(owner, use, features.typeFor(owner, use), {
        min: use.get('use') === 'required' ? 1 : 0,
        max: 1,
      });
      const map = this.#isRestriction ? this.#wildcardFor('attribute', name) : undefined;
      if (map) this.#hold(feature, map);
    }
    const wildcard = this.#isRestriction ? undefined : attributeWildcardOf(node, components);
    if (wildcard) features.addWildcard(owner, wildcard);
  }

  /** Makes a feature a view of the feature map that holds its values, if one does. */
  #hold(feature: FeatureDraft, map: FeatureDraft | undefined): FeatureDraft {
    if (map === undefined) return this.#isMixed ? feature.derive() : feature;
    const namespace = map.xmlName?.namespace ?? '';
    const name = map.detail('name') as string;
    return feature.derive().describe({ group: namespace === this.owner.namespace ? name : `${namespace}#${name}` });
  }

  #inheritsElement({ namespace, name }: QName): boolean {
    return (this.#base?.allFeatures ?? []).some(
      (each) =>
        each.xmlName?.name === name && each.xmlName.namespace === namespace && each.detail('kind') === 'element',
    );
  }

  #wildcardFor(kind: string, { namespace }: QName): FeatureDraft | undefined {
    return this.#base?.allFeatures.find(
      (each) => each.wildcard && each.detail('kind') === `${kind}Wildcard` && admits(each.wildcard, namespace),
    );
  }
}
