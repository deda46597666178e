import type { EClass, EModelElement, EStructuralFeature } from '@emfkit/ecore';
import { generatorSettingsOf, perMetamodelVersion } from '@emfkit/ecore/internal';

/** A name as a title: `dailyVisits` is `Daily Visits`, and `nsURI` is `Ns URI`. */
function titleOf(name: string | null): string {
  const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const words = capital(name ?? '').split(/_+|(?<=[^_][\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll})/u);
  return words.filter(Boolean).map(capital).join(' ');
}

/** A setting for editors: that of the element's generator model, or else the detail of its GenModel annotation. */
export function genModelDetail(element: EModelElement, key: string): string | null {
  const annotation = element.getEAnnotation('http://www.eclipse.org/emf/2002/GenModel');
  return generatorSettingsOf(element)?.get(key) ?? annotation?.details.getValue(key) ?? null;
}

/** The English name of a class or feature, and the key under which it is translated. */
export const namingOf = perMetamodelVersion((element: EClass | EStructuralFeature) => ({
  key:
    'eContainingClass' in element
      ? `feature.${element.eContainingClass?.name ?? ''}.${element.name}`
      : `class.${element.name}`,
  title: titleOf(element.name),
}));

/** In English. The key of each is `command.` and its name here. */
export const COMMAND_LABELS = {
  set: 'Set {0}',
  unset: 'Unset {0}',
  add: 'Add',
  remove: 'Remove',
  move: 'Move',
  replace: 'Replace',
  delete: 'Delete',
  copy: 'Copy',
  cut: 'Cut',
  paste: 'Paste',
  createChild: 'New {0}',
  dragAndDrop: 'Drag and Drop',
} as const;
