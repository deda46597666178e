import type { EClassifier } from '@emfkit/ecore';
import { delegatesIn } from '@emfkit/ecore/internal';

/** The key of a delegate that has OCL read a metamodel by the conventions of Eclipse UML2. */
export const READS_UML = Symbol('readsUml');

/** Whether the package of a classifier, or its resource set, has such a delegate. */
export function isReadAsUml(classifier: EClassifier): boolean {
  return [classifier.ePackage, classifier.eResource()?.resourceSet]
    .flatMap(delegatesIn)
    .some((each) => READS_UML in each);
}
