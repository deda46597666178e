import type { Components, Type } from '../schema/components.js';
import type { TypeDraft } from './drafts.js';
import type { Packages } from './packages.js';
import type { SimpleTypes } from './simple-types.js';

/** What the parts of one mapping share. */
export interface Types {
  readonly components: Components;
  readonly packages: Packages;
  readonly simpleTypes: SimpleTypes;
  /** The classifier for a type, which is made if it is new. A class may not have all its features yet. */
  draftOf(type: Type): TypeDraft;
}
