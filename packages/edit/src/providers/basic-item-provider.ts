import type { ModelNotification } from '@emfkit/ecore';
import { defaultCommand } from '../commands/default-commands.js';
import type { CommandRequest } from '../commands/request.js';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import type {
  ItemImage,
  ItemPropertyDescriptor,
  ItemProvider,
  ItemStyle,
  NewChildDescriptor,
  ViewerNotification,
} from './item-provider.js';
import type { ItemProviders } from './item-providers.js';

/** The provider of a leaf that shows as its string. Subclasses replace what differs. */
export class BasicItemProvider<T = unknown> implements ItemProvider<T> {
  constructor(protected readonly providers: ItemProviders) {}

  text(item: T): string {
    return item === null || item === undefined ? '' : String(item);
  }

  image(_item: T): ItemImage | null {
    return null;
  }

  style(_item: T, _column: number): ItemStyle | null {
    return null;
  }

  columnText(item: T, column: number): string {
    return column === 0 ? this.text(item) : '';
  }

  columnImage(item: T, column: number): ItemImage | null {
    return column === 0 ? this.image(item) : null;
  }

  parent(_item: T): unknown {
    return null;
  }

  children(_item: T): readonly unknown[] {
    return [];
  }

  hasChildren(item: T): boolean {
    return this.children(item).length > 0;
  }

  properties(_item: T): readonly ItemPropertyDescriptor[] {
    return [];
  }

  labelProperty(_item: T): ItemPropertyDescriptor | null {
    return null;
  }

  newChildren(_item: T, _sibling: unknown): readonly NewChildDescriptor[] {
    return [];
  }

  createCommand(_item: T, request: CommandRequest, domain: EditingDomain): Command {
    return defaultCommand(domain, request);
  }

  viewerChange(_item: T, change: ModelNotification): Pick<ViewerNotification, 'children' | 'label'> | null {
    return change.isTouch ? null : { children: true, label: true };
  }
}
