import type { EClass, EStructuralFeature, ModelNotification } from '@emfkit/ecore';
import type { CommandRequest } from '../commands/request.js';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';

/** An icon. The user interface decides what a name looks like; a reflective provider gives the name of the class. */
export interface ItemImage {
  readonly name: string;
  /** Small marks on it, such as `controlled` for a child that is stored in another resource. */
  readonly overlays?: readonly string[];
}

/** How an item's text looks. Colours are in CSS notation. */
export interface ItemStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly color?: string;
  readonly background?: string;
}

/** One row of an item's property sheet. It is a plain object, so `{ ...descriptor, category }` makes a variant. */
export interface ItemPropertyDescriptor {
  readonly id: string;
  readonly feature: EStructuralFeature | null;
  readonly displayName: string;
  readonly description: string;
  readonly category: string | null;
  readonly many: boolean;
  readonly multiLine: boolean;
  readonly readOnly: boolean;
  /** The present value; an array if there are many. */
  readonly value: () => unknown;
  readonly isSet: () => boolean;
  /** The values to pick from, or null if any can be typed. */
  readonly choices: () => readonly unknown[] | null;
  /** How to show one value. */
  readonly textOf: (value: unknown) => string;
  /** The command that sets the property; to `SetCommand.UNSET`, to reset it. */
  readonly command: (domain: EditingDomain, value: unknown, options?: { readonly merge?: boolean }) => Command;
}

/** A child that an item could be given. */
export interface NewChildDescriptor {
  readonly feature: EStructuralFeature;
  /** Null for a data value. */
  readonly eClass: EClass | null;
  /** Where in the feature it goes, if not at the end. */
  readonly index?: number | undefined;
  readonly text: string;
  readonly description: string;
  readonly image: ItemImage | null;
  /** Makes the value to hand to `CreateChildCommand`. */
  readonly create: () => unknown;
}

/** What a viewer must redraw after a change. */
export interface ViewerNotification {
  readonly item: unknown;
  /** Whether the item's children may differ. */
  readonly children: boolean;
  /** Whether its text, image or properties may. */
  readonly label: boolean;
  readonly change: ModelNotification;
}

/** Says how items of one kind appear in trees, tables and property sheets, and how they are edited. */
export interface ItemProvider<T = unknown> {
  text(item: T): string;
  image(item: T): ItemImage | null;
  style(item: T, column: number): ItemStyle | null;
  /** By default the text in the first column, and nothing in the others. */
  columnText(item: T, column: number): string;
  columnImage(item: T, column: number): ItemImage | null;
  /** Null at the top. */
  parent(item: T): unknown;
  children(item: T): readonly unknown[];
  hasChildren(item: T): boolean;
  properties(item: T): readonly ItemPropertyDescriptor[];
  /** The property that editing the item's text in place changes, if any does. */
  labelProperty(item: T): ItemPropertyDescriptor | null;
  /** With a `sibling`, each goes as soon after it as its feature allows. */
  newChildren(item: T, sibling: unknown): readonly NewChildDescriptor[];
  createCommand(item: T, request: CommandRequest, domain: EditingDomain): Command;
  /** What to redraw when the item has changed, or null for nothing. */
  viewerChange(item: T, change: ModelNotification): Pick<ViewerNotification, 'children' | 'label'> | null;
}
