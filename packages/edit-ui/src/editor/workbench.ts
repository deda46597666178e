import type { TransactionalEditingDomain } from '@emfkit/transaction';
import type { IconFactory } from '../look/item-icons.js';
import type { ModelTree } from '../tree/model-tree.js';

/** What actions work on. */
export interface Workbench {
  readonly domain: TransactionalEditingDomain;
  readonly tree: ModelTree;
  /** Where dialogs go. */
  readonly host: HTMLElement;
  readonly icon: IconFactory | undefined;
  /** Tells the user why something was not done. */
  readonly refuse: (reason: string) => void;
  /** Tells the user what an edit has done beside what was asked for. Without `details` it says nothing. */
  readonly report: (summary: string, details: readonly string[]) => void;
}
