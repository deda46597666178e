/** Where Eclipse UML2 keeps OCL when it makes a metamodel of a UML model, as it did for UML itself. */
import { type EClass, Ecore, type EOperation, type EPackage, type EStructuralFeature, isClass } from '@emfkit/ecore';
import type { Source } from '../text/ocl-error.js';
import { isReadAsUml } from '../types/uml-mark.js';

const GEN_MODEL = 'http://www.eclipse.org/emf/2002/GenModel';
const UML = 'http://www.eclipse.org/uml2/2.0.0/UML';
const DUPLICATES = 'duplicates';

/** The class of a feature or an operation, also of a redefinition. */
export function ownerOf(element: EStructuralFeature | EOperation): EClass {
  return element.eContainingClass ?? (element.eContainer()?.eContainer() as EClass);
}

/** The operations that a class redefines. Ecore cannot declare one twice, so they are in an annotation. */
export function redefinitionsIn(eClass: EClass): EOperation[] {
  const contents: readonly unknown[] = eClass.getEAnnotation(DUPLICATES)?.contents.toArray() ?? [];
  return contents.filter((each) => Ecore.EOperation.isInstance(each));
}

/** The name that an operation had in UML, such as `general` for `getGenerals`. */
export function originalNameOf(operation: EOperation): string {
  return operation.getEAnnotation(UML)?.details.getValue('originalName') ?? operation.name;
}

/** What follows `result =` in the documentation of an operation, between the prose and the note on its package. */
export function documentedBodyOf(operation: EOperation): Source | null {
  const documentation = operation.getEAnnotation(GEN_MODEL)?.details.getValue('documentation') ?? '';
  const start = /^result *= */m.exec(documentation);
  if (start === null) return null;
  const [text] = documentation.slice(start.index + start[0].length).split('\n<p>From package ');
  return { text, name: `${ownerOf(operation).name}::${operation.name} (documentation)`, isOfUml: true };
}

/** The body that a class gives to a derived feature: that of its operation with the same name. */
export function documentedDerivationOf(feature: EStructuralFeature, eClass: EClass): Source | null {
  if (!feature.derived) return null;
  const operation = [...eClass.eOperations, ...redefinitionsIn(eClass)].find(
    (each) => each.eParameters.length === 0 && originalNameOf(each) === feature.name,
  );
  const body = operation ? documentedBodyOf(operation) : null;
  // An operation that only returns the feature says nothing about its value.
  return body?.text.replace(/[\s()]|self\./g, '') === feature.name ? null : body;
}

/**
 * The ends of UML's associations that its OCL navigates, but that are not features in Ecore and are not named after a
 * class.
 */
const HIDDEN_ENDS = [
  { owner: 'Classifier', name: 'nestingClass', type: 'Class', text: 'self.Class[nestedClassifier]' },
  { owner: 'NamedElement', name: 'supplierDependency', type: 'Set(Dependency)', text: 'self.Dependency[supplier]' },
  {
    owner: 'Property',
    name: 'classifier',
    type: 'Classifier',
    text: `let holders = oclContainer()->selectByKind(Classifier) in
      if holders->notEmpty() and owningAssociation = null then holders->any(true) else null endif`,
  },
] as const;

/** Those ends, if a package is a version of UML itself. */
export function hiddenEndsIn(ePackage: EPackage): { owner: EClass; name: string; type: Source; value: Source }[] {
  if (!/^http:\/\/www\.eclipse\.org\/uml2\/[\d.]+\/UML$/.test(ePackage.nsURI ?? '')) return [];
  return HIDDEN_ENDS.flatMap(({ name, type, text, ...end }) => {
    const owner = ePackage.getEClassifier(end.owner);
    if (!isClass(owner) || !isReadAsUml(owner) || owner.getEStructuralFeature(name) !== null) return [];
    if (!isClass(ePackage.getEClassifier(type.replace(/^Set\(|\)$/g, '')))) return [];
    return { owner, name, type: { text: type, name }, value: { text, name } };
  });
}
