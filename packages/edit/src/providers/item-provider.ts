import type { ModelNotification } from '@emfkit/ecore';
import { defaultCommand } from '../commands/default-commands.js';
import type { CommandRequest } from '../commands/request.js';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import type { ItemImage, ItemPropertyDescriptor, ItemStyle, NewChildDescriptor, ViewerChange } from './descriptors.js';
import type { ItemProviders } from './item-providers.js';

/**
 * Says how items of one kind appear in trees, tables and property sheets, and how they are edited. This base class
 * shows an item as a leaf, labelled with its string. Subclasses override what they need.
 */
export class ItemProvider<T = unknown> {
  constructor(
    /** The providers of all items, for asking about items that are not its own. */
    protected readonly providers: ItemProviders,
  ) {}

  /** The label. It is plain text, and never markup. */
  text(item: T): string {
    return item === null || item === undefined ? '' : String(item);
  }

  /** The icon, or null for none. */
  image(_item: T): ItemImage | null {
    return null;
  }

  /** How the text of a column looks, or null for the usual look. A tree's label is column 0. */
  style(_item: T, _column: number): ItemStyle | null {
    return null;
  }

  /** By default the text in the first column, and nothing in the others. */
  columnText(item: T, column: number): string {
    return column === 0 ? this.text(item) : '';
  }

  /** By default the image in the first column, and none in the others. */
  columnImage(item: T, column: number): ItemImage | null {
    return column === 0 ? this.image(item) : null;
  }

  /** The item that has it among its children, or null at the top. Deleting and dragging rely on it. */
  parent(_item: T): unknown {
    return null;
  }

  /** The items below it, in order. Viewers compare them by identity, so a child should be the same item each time. */
  children(_item: T): readonly unknown[] {
    return [];
  }

  /** Whether it can be expanded. Override this if listing the children is expensive. */
  hasChildren(item: T): boolean {
    return this.children(item).length > 0;
  }

  /** The rows of its property sheet, in order. */
  properties(_item: T): readonly ItemPropertyDescriptor[] {
    return [];
  }

  /** The property that is changed by editing the item's label in place, if any. */
  labelProperty(_item: T): ItemPropertyDescriptor | null {
    return null;
  }

  /**
   * The children that could be created in it. With a `sibling`, each goes as soon after that sibling as its feature
   * allows.
   */
  newChildren(_item: T, _sibling: unknown): readonly NewChildDescriptor[] {
    return [];
  }

  /** The command for a request, by default the standard one. To refuse, return a `RefusedCommand`. */
  createCommand(_item: T, request: CommandRequest, domain: EditingDomain): Command {
    return defaultCommand(domain, request);
  }

  /** What to redraw when the item has changed, or null for nothing. */
  viewerChange(_item: T, change: ModelNotification): ViewerChange | null {
    return change.isTouch ? null : { children: true, label: true };
  }
}
