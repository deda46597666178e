import type { EClass, EStructuralFeature } from '@emfkit/ecore';
import type { State } from '@emfkit/ecore/internal/storage';
import type { Texts } from './merged-tag.js';

/** What the merge of the models has found. */
export interface Counterparts {
  /** The object in the base that corresponds to one of theirs or ours. */
  inBase(state: State): State | undefined;
  /** The object in the merged model that corresponds to one of theirs or of the base. */
  inOurs(state: State): State | undefined;
  /** Our class that corresponds to one of theirs. */
  eClass(theirs: EClass): EClass;
  /** The feature of an entry in a feature map of one of our objects, for theirs. */
  feature(state: State, theirs: EStructuralFeature): EStructuralFeature;
  /**
   * Merges a text that both sides have changed, in the element of an object or, for null, outside all such elements.
   */
  join(state: State | null, what: string, texts: Texts): string | undefined;
}
