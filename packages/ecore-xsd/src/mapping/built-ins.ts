/** Drafts that stand for the types of Ecore and of XMLType. */
import { type EClassifier, isClass } from '@emfkit/ecore';
import { contentKind, featureKind, xmlName } from '@emfkit/ecore/internal';
import { builtIn } from '../schema/components.js';
import { FeatureDraft, TypeDraft } from './drafts.js';

const drafts = new Map<EClassifier, TypeDraft>();

/** The draft for a built-in type. It is shared, and must not be changed. */
export function draftFor(type: EClassifier): TypeDraft {
  let draft = drafts.get(type);
  if (draft !== undefined) return draft;
  drafts.set(type, (draft = new TypeDraft(type.eClass().name, type.name, null).describe({ name: xmlName(type) })));
  draft.builtIn = type;
  draft.namespace = type.ePackage?.nsURI ?? '';
  draft.javaClass = type.instanceClassName ?? '';
  const ecoreWrapper = `${type.name.replace(/^EInt$/, 'EInteger').replace(/^EChar$/, 'ECharacter')}Object`;
  const nullable = builtIn(`${xmlName(type)}:Object`) ?? type.ePackage?.getEClassifier(ecoreWrapper);
  if (nullable && !isClass(type)) draft.nullable = draftFor(nullable);
  if (isClass(type)) {
    draft.describe({ kind: contentKind(type) });
    for (const feature of type.eAllStructuralFeatures) {
      const details = { name: xmlName(feature), kind: featureKind(feature) };
      new FeatureDraft(feature.name, draft, draft, null).describe(details);
    }
  }
  return draft;
}
