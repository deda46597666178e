import type { EModelElement, EStructuralFeature } from '@emfkit/ecore';

/** A name as a title: `dailyVisits` is `Daily Visits`, and `nsURI` is `Ns URI`. */
export function titleOf(name: string | null): string {
  let title = titles.get(name);
  if (title === undefined) {
    if (titles.size > 10_000) titles.clear();
    titles.set(name, (title = spelledOut(name)));
  }
  return title;
}

/** Every command and every row asks for a title. */
const titles = new Map<string | null, string>();

function spelledOut(name: string | null): string {
  const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const words = capital(name ?? '').split(/_+|(?<=[^_][\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll})/u);
  return words.filter(Boolean).map(capital).join(' ');
}

/** A detail of the annotation in which Eclipse's generator keeps documentation and hints for editors. */
export function genModelDetail(element: EModelElement, key: string): string | null {
  return element.getEAnnotation('http://www.eclipse.org/emf/2002/GenModel')?.details.getValue(key) ?? null;
}

/** The key under which a feature's name is translated. */
export function featureKey(feature: EStructuralFeature): string {
  return `feature.${feature.eContainingClass?.name ?? ''}.${feature.name}`;
}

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
