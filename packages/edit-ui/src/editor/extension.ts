import type { TreeHooks } from '../tree/model-tree.js';
import type { Panel } from '../widgets/tabs.js';
import type { Action } from './action.js';
import type { ModelEditor } from './model-editor.js';
import type { Workbench } from './workbench.js';

/** What the pages of the command add to an editor. */
export interface Extension extends Workbench {
  readonly treeHooks: TreeHooks;
  /** A place in the toolbar. */
  readonly status: HTMLElement;
  /** A line above the problems, for what they leave out. */
  readonly problemsNote: HTMLElement;
  /** Selects an object in the tree. With null, the focus stays where it is. */
  readonly goTo: (subject: unknown, focus?: null) => void;
  /** Takes the place of the name of the first file. */
  setTitle(title: string): void;
  /** Puts a pane before the tree. */
  addSidebar(pane: Pick<Panel, 'element' | 'focus'>): void;
  /** Adds a tab, and an action that shows it. Returns the function that does. */
  addPanel(panel: Panel, action: Pick<Action, 'label' | 'keys'>): () => void;
  /** Adds a group to the menu of the toolbar. Those with the scope `tree` are in the tree's menu too. */
  addActions(actions: readonly Action[]): void;
  /** Says, within a save, that what it writes has all edits up to now. */
  includeInSave(): void;
  /** Draws all again, after a change that the model does not tell of. */
  update(): void;
}

/** The extension of each editor. */
export const extensions = new WeakMap<ModelEditor, Extension>();

/** The way to add to an editor. */
export function extensionOf(editor: ModelEditor): Extension {
  return extensions.get(editor) as Extension;
}
