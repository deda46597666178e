import {
  type DynamicEObject,
  type EReference,
  type EStructuralFeature,
  isFeatureMap,
  isReference,
  type ModelNotification,
} from '@emfkit/ecore';
import { allTraitsOf, hasValues, isControlled, membersOfMap } from '@emfkit/ecore/internal';
import { isEntry } from '../commands/arguments.js';
import type { CommandRequest } from '../commands/request.js';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import { labelFeatureOf } from '../scopes/label-slot.js';
import { commandByChildren } from './child-commands.js';
import type { ItemImage, ItemPropertyDescriptor, NewChildDescriptor, ViewerChange } from './descriptors.js';
import { ItemProvider } from './item-provider.js';
import { classesFor } from './new-children.js';
import { featureDescriptor, textOfValue } from './property-descriptors.js';
import { createsChildren, isProperty, shownChildFeaturesOf } from './shown-features.js';
import { rewrapping, unwrapped } from './wrapper-commands.js';

/**
 * The provider of model objects. It works for any metamodel, by reflection. To change it for one class, see
 * `ItemProviders.customize`; a subclass must not have `#private` fields, because customizing uses the provider as a
 * prototype.
 */
export class ItemProviderAdapter extends ItemProvider<DynamicEObject> {
  /** The features whose values are the children: the containments and feature maps, or those that a GenModel names. */
  childrenFeatures(object: DynamicEObject): readonly EStructuralFeature[] {
    return shownChildFeaturesOf(object);
  }

  /** The children feature that a value goes into when a command names none. */
  childFeature(object: DynamicEObject, child: unknown): EStructuralFeature | null {
    return (
      this.childrenFeatures(object)
        .flatMap((feature) => acceptors(object, feature, child))
        .at(0) ?? null
    );
  }

  /** The single-valued features that may be set when an item is dropped on the object as a link. By default none. */
  setFeatures(_object: DynamicEObject): readonly EStructuralFeature[] {
    return [];
  }

  /**
   * The attribute whose value is part of the text: a GenModel's choice, or `name`, or the first string, or the first of
   * all.
   */
  labelFeature(object: DynamicEObject): EStructuralFeature | null {
    return labelFeatureOf(object);
  }

  override text(object: DynamicEObject): string {
    const feature = this.labelFeature(object);
    const type = this.providers.nameOf(object.eClass());
    if (object.eIsProxy()) return `${type} ${String(object.eProxyURI())}`;
    const value = feature && object.eGet(feature);
    return feature === null || value === null ? type : `${type} ${textOfValue(this.providers, feature, value)}`;
  }

  override image(object: DynamicEObject): ItemImage | null {
    const { name } = object.eClass();
    return isControlled(object) ? { name, overlays: ['controlled'] } : { name };
  }

  override parent(object: DynamicEObject): unknown {
    const container = object.eContainer();
    return container === null ? object.eResource() : this.providers.itemOf(container);
  }

  override children(object: DynamicEObject): readonly unknown[] {
    const lists = this.childrenFeatures(object).map((feature) => this.providers.itemsIn(object, feature));
    return ([] as unknown[]).concat(...lists);
  }

  override hasChildren(object: DynamicEObject): boolean {
    if (this.children !== ItemProviderAdapter.prototype.children) return super.hasChildren(object);
    return this.childrenFeatures(object).some((feature) => hasValues(object, feature));
  }

  override properties(object: DynamicEObject): readonly ItemPropertyDescriptor[] {
    return allTraitsOf(object.eClass())
      .filter((each) => !each.isFeatureMap && isProperty(each.feature))
      .map(({ feature }) => featureDescriptor(this.providers, object, feature));
  }

  override labelProperty(object: DynamicEObject): ItemPropertyDescriptor | null {
    const feature = this.labelFeature(object);
    return (
      this.properties(object).find((each) => feature !== null && each.feature === feature && !each.readOnly) ?? null
    );
  }

  override newChildren(object: DynamicEObject, sibling: unknown): readonly NewChildDescriptor[] {
    const { providers } = this;
    const features = this.childrenFeatures(object);
    const places = features.map((feature) =>
      sibling === null ? -1 : providers.itemsIn(object, feature).indexOf(sibling),
    );
    const home = places.findIndex((position) => position >= 0);
    return features.flatMap((feature, n) => {
      const index = home < 0 || !feature.many || n < home ? undefined : n === home ? places[n] + 1 : 0;
      return containmentsIn(object, feature)
        .filter(createsChildren)
        .flatMap((containment) =>
          classesFor(object, containment).map((eClass): NewChildDescriptor => {
            const names = [providers.nameOf(eClass), providers.nameOf(containment), providers.nameOf(object.eClass())];
            return {
              feature,
              eClass,
              index,
              text: providers.translate('newChild', '{0}', ...names),
              description: providers.translate(
                'newChild.description',
                'Adds a new {0} to the {1} of the {2}.',
                ...names,
              ),
              image: { name: eClass.name },
              create: () =>
                containment === feature ? eClass.create() : { feature: containment, value: eClass.create() },
            };
          }),
        );
    });
  }

  override createCommand(object: DynamicEObject, request: CommandRequest, domain: EditingDomain): Command {
    if (!('feature' in request) || request.kind === 'paste') return super.createCommand(object, request, domain);
    if (request.feature === null) return commandByChildren(this, object, request, domain);
    const command = super.createCommand(object, unwrapped(this.providers, request), domain);
    return rewrapping(this.providers, command, object, request, () => this.childrenFeatures(object));
  }

  override viewerChange(object: DynamicEObject, change: ModelNotification): ViewerChange | null {
    const { feature, isTouch, kind } = change;
    if (feature === null || (isTouch && kind !== 'resolve')) return null;
    const children =
      this.children !== ItemProviderAdapter.prototype.children || this.childrenFeatures(object).includes(feature);
    const isCustom = this.text !== ItemProviderAdapter.prototype.text;
    return { children, label: isCustom || !(isReference(feature) && feature.containment) };
  }
}

/** The containments among a children feature: itself, or the members of a feature map. */
function containmentsIn(object: DynamicEObject, feature: EStructuralFeature): EReference[] {
  const candidates = isFeatureMap(feature) ? membersOfMap(object, feature) : [feature];
  return candidates.filter(isReference).filter(({ containment, changeable }) => containment && changeable);
}

/** A children feature if it takes a value, or else those of its members that do. */
function acceptors(object: DynamicEObject, feature: EStructuralFeature, value: unknown): EStructuralFeature[] {
  if (!isFeatureMap(feature)) return feature.eType?.isInstance(value) ? [feature] : [];
  return isEntry(value) ? [feature] : containmentsIn(object, feature).filter((each) => each.eType?.isInstance(value));
}
