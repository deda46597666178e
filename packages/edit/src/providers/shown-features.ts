/**
 * Which features give children and which give properties. A generator model decides this for the features that it
 * lists.
 */
import { type DynamicEObject, type EClass, type EStructuralFeature, isReference } from '@emfkit/ecore';
import { childFeaturesOf, generatorSettingsOf, perMetamodelVersion } from '@emfkit/ecore/internal';
import { genModelDetail } from './names.js';

const hasSettings = perMetamodelVersion((eClass: EClass) => eClass.eAllStructuralFeatures.some(generatorSettingsOf));

/** The features whose values are shown below an object. */
export function shownChildFeaturesOf(object: DynamicEObject): EStructuralFeature[] {
  const stored = childFeaturesOf(object);
  if (!hasSettings(object.eClass())) return stored;
  return object.eClass().eAllStructuralFeatures.filter((feature) => {
    const settings = generatorSettingsOf(feature);
    return settings ? settings.get('children') === 'true' : stored.includes(feature);
  });
}

/**
 * Whether the user is offered new children for a feature. With a generator model, the default is true for the features
 * that it shows as children.
 */
export function createsChildren(feature: EStructuralFeature): boolean {
  const settings = generatorSettingsOf(feature);
  return settings === undefined || (settings.get('createChild') ?? settings.get('children')) === 'true';
}

/** Whether a feature that is not a feature map has a row in the property sheet. */
export function isProperty(feature: EStructuralFeature): boolean {
  const settings = generatorSettingsOf(feature);
  const isChild =
    isReference(feature) && feature.containment && (settings === undefined || settings.get('children') === 'true');
  return !isChild && genModelDetail(feature, 'property') !== 'None';
}
