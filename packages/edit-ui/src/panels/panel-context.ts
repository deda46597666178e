import type { TransactionalEditingDomain } from '@emfkit/transaction';
import type { IconFactory } from '../look/item-icons.js';

/** What the panels under the tree know of their editor. */
export interface PanelContext {
  readonly domain: TransactionalEditingDomain;
  readonly icon: IconFactory | undefined;
  readonly selection: () => readonly unknown[];
  /** Selects an object in the tree. The focus goes to the tree, to the property with an id, or with null nowhere. */
  readonly goTo: (subject: unknown, focus?: { readonly property: string } | null) => void;
}
