/** Where Eclipse keeps OCL in a metamodel. */
import type {
  EAnnotation,
  EClassifier,
  EModelElement,
  ENamedElement,
  EOperation,
  EPackage,
  EStructuralFeature,
} from '@emfkit/ecore';
import { ECORE_URI } from '@emfkit/ecore/internal';
import type { Source } from '../text/ocl-error.js';

const SOURCES = ['', '/Pivot', '/LPG', '/Debug'].map((suffix) => `${ECORE_URI}/OCL${suffix}`);
const IMPORTS = 'http://www.eclipse.org/OCL/Import';

export function isOclAnnotation({ source }: EAnnotation): boolean {
  return source !== null && SOURCES.includes(source);
}

/** The OCL that an element has under a key. */
export function embeddedIn(element: ENamedElement, key: string): Source | null {
  const annotation = element.eAnnotations.find((each) => isOclAnnotation(each) && each.details.hasKey(key));
  return annotation ? { text: annotation.details.getValue(key) ?? '', name: nameOf(element, key) } : null;
}

/** Such as `Book::pages (derivation)`. */
export function nameOf(element: ENamedElement, key: string): string {
  if (!('eContainingClass' in element)) return `${element.name}::${key}`;
  return `${(element as EOperation).eContainingClass?.name}::${element.name} (${key})`;
}

export function derivationOf(feature: EStructuralFeature): Source | null {
  return (
    embeddedIn(feature, 'derivation') ?? (feature.derived || feature.volatile ? embeddedIn(feature, 'initial') : null)
  );
}

/** The names of the constraints that a classifier declares. EMF checks only those. */
export function constraintNamesOf(classifier: EClassifier): string[] {
  return [...new Set(detailOf(classifier, ECORE_URI, 'constraints')?.match(/\S+/g))];
}

/** Whether an operation is one of EMF's invariants, which takes a chain of diagnostics and a map. */
export function isInvariantOperation({ eType, eParameters }: EOperation): boolean {
  const names = eParameters.map((parameter) => parameter.eType?.name).join();
  return eType?.name === 'EBoolean' && names === 'EDiagnosticChain,EMap';
}

/** The aliases and URIs that OCLinEcore imported for a package or those around it. */
export function importsOf(ePackage: EPackage | null): [alias: string, uri: string][] {
  if (ePackage === null) return [];
  const own = [...(ePackage.getEAnnotation(IMPORTS)?.details.toMap() ?? [])];
  return [...importsOf(ePackage.eSuperPackage), ...own.map(([alias, uri]): [string, string] => [alias, uri ?? alias])];
}

function detailOf(element: EModelElement, source: string, key: string): string | null | undefined {
  return element.getEAnnotation(source)?.details.getValue(key);
}
