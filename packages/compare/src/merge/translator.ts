import type { EClass, EStructuralFeature, Resource } from '@emfkit/ecore';
import type { State } from '@emfkit/ecore/internal/storage';
import { PatchError } from '@emfkit/ecore-change';
import { nameOfClass, nameOfFeature, Vocabulary } from '@emfkit/ecore-change/internal';

/** Finds our classes and features for theirs, which are other objects if each side has loaded the metamodel. */
export class Translator {
  readonly #vocabulary: Vocabulary;

  constructor(resources: readonly Resource[]) {
    const roots = resources.flatMap(({ contents }) => contents.toArray());
    this.#vocabulary = new Vocabulary(resources[0].resourceSet, () => roots);
  }

  eClass(theirs: EClass): EClass {
    return orElse(theirs, () => this.#vocabulary.eClass(nameOfClass(theirs)));
  }

  /** `state` is one of our objects. */
  feature(state: State, theirs: EStructuralFeature): EStructuralFeature {
    return orElse(theirs, () => this.#vocabulary.feature(state, nameOfFeature(state, theirs)));
  }
}

/** What only their side has loaded is used as it is. */
function orElse<T>(theirs: T, find: () => T): T {
  try {
    return find();
  } catch (error) {
    if (error instanceof PatchError) return theirs;
    throw error;
  }
}
