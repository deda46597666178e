import type { EClass, EStructuralFeature } from '@emfkit/ecore';
import type { State } from '@emfkit/ecore/internal/storage';
import type { Texts } from './merged-tag.js';

/** What the merge of the models has found. */
export interface Counterparts {
  /** The object of the base for one of theirs or ours. */
  inBase(state: State): State | undefined;
  /** The object of the merged model for one of theirs or of the base. */
  inOurs(state: State): State | undefined;
  /** Our class for theirs. */
  eClass(theirs: EClass): EClass;
  /** The feature of an entry in a feature map of one of our objects, for theirs. */
  feature(state: State, theirs: EStructuralFeature): EStructuralFeature;
  /** Gives the text for one that both have changed, in the element of an object or, for null, outside all. */
  join(state: State | null, what: string, texts: Texts): string | undefined;
}
