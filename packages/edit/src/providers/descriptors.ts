/** The plain values that item providers return. */
import type { EClass, EStructuralFeature, ModelNotification } from '@emfkit/ecore';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';

/** An icon. The user interface decides what a name looks like; a reflective provider gives the name of the class. */
export interface ItemImage {
  /** The key by which the user interface looks up the picture. */
  readonly name: string;
  /** Small marks on it, such as `controlled` for a child that is stored in another resource. */
  readonly overlays?: readonly string[];
}

/** How an item's text looks. Colours are in CSS notation. */
export interface ItemStyle {
  /** Whether the text is bold. By default it is like the text around it. */
  readonly bold?: boolean;
  /** Whether the text is italic. By default it is like the text around it. */
  readonly italic?: boolean;
  /** The colour of the text. */
  readonly color?: string;
  /** The colour behind the text. */
  readonly background?: string;
}

/** One row of an item's property sheet. It is a plain object, so `{ ...descriptor, category }` makes a variant. */
export interface ItemPropertyDescriptor {
  /** Distinguishes it from the item's other properties. For a feature, this is its name. */
  readonly id: string;
  /** The feature that it shows, or null if the property is not a feature. */
  readonly feature: EStructuralFeature | null;
  /** What the row is called, translated. */
  readonly displayName: string;
  /** For a tool tip or a status line. */
  readonly description: string;
  /** The heading that it is grouped under, if any. */
  readonly category: string | null;
  /** Whether its value is an array. */
  readonly many: boolean;
  /** Whether its text is edited with line breaks. */
  readonly multiLine: boolean;
  /** Whether the property itself is read-only. For whether the resource is, use `domain.readOnlyReason`. */
  readonly readOnly: boolean;
  /** The present value; an array if there are many. */
  readonly value: () => unknown;
  /** Whether it currently has its own value, which a reset would remove. */
  readonly isSet: () => boolean;
  /** The values to pick from, or null if any can be typed. */
  readonly choices: () => readonly unknown[] | null;
  /** How to show one value. */
  readonly textOf: (value: unknown) => string;
  /** The command that sets the property. Pass `SetCommand.UNSET` to reset it. */
  readonly command: (domain: EditingDomain, value: unknown, options?: { readonly merge?: boolean }) => Command;
}

/** A child that an item could be given. */
export interface NewChildDescriptor {
  /** The children feature that it goes into, to hand to `CreateChildCommand`. */
  readonly feature: EStructuralFeature;
  /** The class of the child, or null for a data value. */
  readonly eClass: EClass | null;
  /** Where in the feature it goes, if not at the end. */
  readonly index?: number | undefined;
  /** For a menu. By default the name of the child's class. */
  readonly text: string;
  /** For a tool tip. By default it also names the feature. */
  readonly description: string;
  /** The icon beside the text, if any. */
  readonly image: ItemImage | null;
  /** Makes the value to hand to `CreateChildCommand`. */
  readonly create: () => unknown;
}

/** Which parts of an item a change affects. */
export interface ViewerChange {
  /** Whether the item's children may differ. */
  readonly children: boolean;
  /** Whether its text, image or properties may differ. */
  readonly label: boolean;
}

/** What a viewer must redraw after a change. */
export interface ViewerNotification extends ViewerChange {
  /** What has changed, or a wrapper that shows it. Each of those gets a notification of its own. */
  readonly item: unknown;
  /** The change to the model that is the cause. */
  readonly change: ModelNotification;
}
