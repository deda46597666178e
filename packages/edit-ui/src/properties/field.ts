import type { ResourceSet } from '@emfkit/ecore';
import type { EditingDomain, ItemPropertyDescriptor, ItemProviders } from '@emfkit/edit';
import type { IconFactory } from '../look/item-icons.js';

/** The value of a property in which the selected items differ. */
export const MIXED = Symbol('mixed');

/** What the fields of a sheet share. */
export interface Surroundings {
  readonly providers: ItemProviders;
  readonly resourceSet: ResourceSet;
  readonly domain: EditingDomain;
  /** Where dialogs go. */
  readonly host: HTMLElement;
  readonly icon: IconFactory | undefined;
  /** Follows a reference. */
  readonly open: ((item: unknown) => void) | undefined;
}

/** The value that a field edits: that of a property, or one in its list. */
export interface Binding {
  readonly descriptor: ItemPropertyDescriptor;
  /** Names the control for screen readers. */
  readonly label: string;
  get(): unknown;
  /** Resolves to whether the model took it, or the user gave it up. If not, the user has been told why. */
  set(value: unknown): Promise<boolean>;
  /** Tells what is wrong with the input, or with null that nothing is. */
  complain(message: string | null): void;
}

/** A control for a value. */
export interface Field {
  readonly element: HTMLElement;
  /** Shows the value as it is now, unless the user is typing another. */
  update(): void;
  /** Whether it has text that is not in the model. */
  hasDraft?(): boolean;
  /** Puts that text into the model, and tells whether that worked. */
  commit?(): Promise<boolean>;
}
