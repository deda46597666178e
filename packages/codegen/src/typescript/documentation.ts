import type { EModelElement } from '@emfkit/ecore';

const GEN_MODEL = 'http://www.eclipse.org/emf/2002/GenModel';

/** What Eclipse's generator would put in the comment of an element, or an empty text. */
export function documentationOf(element: EModelElement): string {
  return element.getEAnnotation(GEN_MODEL)?.details.getValue('documentation')?.trim() ?? '';
}
