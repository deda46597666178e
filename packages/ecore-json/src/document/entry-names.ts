import { Ecore, type EStructuralFeature, type ResourceSet, xmlTypePackage } from '@emfkit/ecore';
import { documentRootOf, featureKind, featureNamespace } from '@emfkit/ecore/internal';
import { inventedFeature, isInvented } from '@emfkit/ecore/internal/formats';
import type { Slot } from '@emfkit/ecore/internal/storage';
import { elementAt, elementURI } from './element-uris.js';
import type { Settings } from './options.js';
import { Member, preferredName, type Shape } from './shapes.js';

/**
 * Names the entries of feature maps. An entry has the name of its feature if that name identifies the feature.
 * Otherwise it has the feature's URI or, for open content that no metamodel declares, `namespace#name`.
 */
export class EntryNames {
  readonly #members = new Map<Slot, Member>();
  #globals: Map<string, EStructuralFeature | null> | undefined;

  constructor(
    private readonly set: ResourceSet | null,
    private readonly settings: Settings,
  ) {}

  /** The member for the entries that a feature has in a map. */
  memberOf(shape: Shape, map: Slot, feature: EStructuralFeature): Member {
    const slot = shape.layout.memberSlot(map.source ?? map, feature);
    let member = this.#members.get(slot);
    if (member === undefined) this.#members.set(slot, (member = new Member(slot, this.#nameOf(shape, feature))));
    return member;
  }

  /** The member that an entry's name stands for. */
  memberNamed(shape: Shape, map: Slot, name: string): Member | null {
    const feature = this.#plain(shape, name) ?? this.#qualified(map, name);
    const member = feature && this.memberOf(shape, map, feature);
    return member?.slot.isFeatureMap === false ? member : null;
  }

  #nameOf(shape: Shape, feature: EStructuralFeature): string {
    if (isInvented(feature)) return `${featureNamespace(feature) ?? ''}#${feature.name}`;
    const name =
      shape.members.find(({ slot }) => slot.feature === feature)?.name ?? preferredName(feature, this.settings);
    return this.#plain(shape, name) === feature
      ? name
      : (elementURI(feature, this.set) ?? elementURI(feature, null) ?? name);
  }

  #plain(shape: Shape, name: string): EStructuralFeature | null {
    return shape.byName.get(name)?.slot.feature ?? (this.#globals ??= this.#findGlobals()).get(name) ?? null;
  }

  #qualified(map: Slot, name: string): EStructuralFeature | null {
    const hash = name.lastIndexOf('#');
    if (hash < 0 || this.set === null) return null;
    const [namespace, local] = [name.slice(0, hash), name.slice(hash + 1)];
    const ePackage = this.set.packages.find(namespace);
    if (local.startsWith('/')) {
      const found = ePackage && elementAt(ePackage, local);
      return Ecore.EStructuralFeature.isInstance(found) ? found : null;
    }
    const kind = featureKind(map.feature) === 'attributeWildcard' ? 'attribute' : 'element';
    const prefix = namespace === '' ? '' : (ePackage?.nsPrefix ?? 'ns');
    return inventedFeature(this.set, kind, { namespace: namespace || null, prefix, local });
  }

  /** Text, comments and the global elements of all schemas. A name that several of those elements have is null. */
  #findGlobals(): Map<string, EStructuralFeature | null> {
    const globals = new Map<string, EStructuralFeature | null>();
    for (const ePackage of this.set?.packages ?? []) {
      for (const feature of documentRootOf(ePackage)?.eStructuralFeatures ?? []) {
        const name = preferredName(feature, this.settings);
        globals.set(name, globals.has(name) ? null : feature);
      }
    }
    for (const feature of xmlTypePackage().getEClass('XMLTypeDocumentRoot').eStructuralFeatures)
      globals.set(feature.name, feature);
    return globals;
  }
}
