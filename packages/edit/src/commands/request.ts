import type { EStructuralFeature } from '@emfkit/ecore';

/** A feature, its name, or null to leave the choice to the owner's item provider. A resource has no features. */
export type FeatureReference = EStructuralFeature | string | null;

/** What a drop does with the dragged items. */
export type DropOperation = 'move' | 'copy' | 'link';

/** Where in an owner a command works. */
export interface Place {
  /** An object, a resource for its roots, a resource set for its resources, or any item that has a provider. */
  readonly owner: unknown;
  /** Null leaves the choice to the owner's item provider. */
  readonly feature: EStructuralFeature | null;
  /** The position among the feature's values or, if there is no feature, among all children. */
  readonly index?: number | undefined;
}

/** Where on its target a drop is, and what it does. */
export interface DropOptions {
  /** From 0 at the top of the target's row to 1 at its bottom. By default the middle. */
  readonly location?: number;
  /** By default `move`. */
  readonly operation?: DropOperation;
  /** The operations to try if `operation` is not possible. By default none. */
  readonly operations?: readonly DropOperation[];
}

/**
 * @internal Tells which of several equal values is meant. Its index follows edits, and is -1 once the value has left.
 */
export interface Occurrence {
  readonly index: number;
}

/**
 * A request for a command: the arguments of its `create`, with the feature looked up and collections as arrays. The
 * item provider of the owner, or else of the first value, turns it into a command.
 */
export type CommandRequest =
  | (Place & {
      /** Which standard command is requested. */
      readonly kind: 'set';
      readonly value: unknown;
      readonly merge?: boolean;
    })
  | (Place & { readonly kind: 'add'; readonly values: readonly unknown[] })
  | (Place & {
      readonly kind: 'remove';
      readonly values: readonly unknown[];
      /** @internal */
      readonly occurrences?: readonly Occurrence[];
    })
  | (Place & {
      readonly kind: 'move';
      readonly value: unknown;
      readonly index: number;
      /** @internal */
      readonly occurrence?: Occurrence;
    })
  | (Place & {
      readonly kind: 'replace';
      readonly value: unknown;
      readonly values: readonly unknown[];
      /** @internal */
      readonly occurrence?: Occurrence;
    })
  | (Place & { readonly kind: 'createChild'; readonly value: unknown })
  | (Place & { readonly kind: 'paste' })
  | (DropOptions & { readonly kind: 'dragAndDrop'; readonly owner: unknown; readonly values: readonly unknown[] })
  | {
      readonly kind: 'delete' | 'copy' | 'cut' | 'copyToClipboard';
      readonly owner: null;
      readonly values: readonly unknown[];
    };

/** What the constructor of a standard command takes: its request, without the `kind`. */
export type RequestFor<Kind extends CommandRequest['kind']> = Omit<CommandRequest & { readonly kind: Kind }, 'kind'>;
