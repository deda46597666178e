import type { EStructuralFeature } from '@emfkit/ecore';

/** A feature, its name, or null to leave the choice to the owner's item provider. A resource has no features. */
export type FeatureReference = EStructuralFeature | string | null;

/** What a drop does with the dragged items. */
export type DropOperation = 'move' | 'copy' | 'link';

/** Where in an owner a command works. An `index` counts in the feature, or without one among all children. */
export interface Place {
  readonly owner: unknown;
  readonly feature: EStructuralFeature | null;
  readonly index?: number | undefined;
}

/** What is dropped where. */
export interface Drop {
  /** From 0 at the top of the target's row to 1 at its bottom. By default the middle. */
  readonly location?: number;
  /** By default `move`. */
  readonly operation?: DropOperation;
  /** What may be done instead, if `operation` cannot. By default nothing. */
  readonly operations?: readonly DropOperation[];
}

/** What a command is asked for. The item provider of the owner, or else of the first value, turns it into one. */
export type CommandRequest =
  | (Place & { readonly kind: 'set'; readonly value: unknown; readonly merge?: boolean })
  | (Place & {
      readonly kind: 'add' | 'remove';
      readonly values: readonly unknown[];
      readonly positions?: readonly number[];
    })
  | (Place & { readonly kind: 'move'; readonly value: unknown; readonly index: number; readonly position?: number })
  | (Place & {
      readonly kind: 'replace';
      readonly value: unknown;
      readonly values: readonly unknown[];
      readonly position?: number;
    })
  | (Place & { readonly kind: 'createChild'; readonly value: unknown })
  | (Place & { readonly kind: 'paste' })
  | (Drop & { readonly kind: 'dragAndDrop'; readonly owner: unknown; readonly values: readonly unknown[] })
  | {
      readonly kind: 'delete' | 'copy' | 'cut' | 'copyToClipboard';
      readonly owner: null;
      readonly values: readonly unknown[];
    };
