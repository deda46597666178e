import { checkOptions, type OptionRules } from '@emfkit/ecore/internal';
import type { Command } from '@emfkit/edit';

/**
 * How a transaction behaves. A nested transaction (a child) inherits the options that it does not set from its parent,
 * unless the option says otherwise. The outermost transaction is called the root.
 */
export interface TransactionOptions {
  /** Names the undo step. Not inherited. */
  readonly label?: string;
  /** Refuses edits. Not inherited. */
  readonly readOnly?: boolean;
  /** Gives up waiting for a turn, or rolls back once the transaction has started. Not inherited. */
  readonly signal?: AbortSignal;
  /** Hides its changes, and those of all its descendants, from post-commit listeners. */
  readonly noNotifications?: boolean;
  /** Hides its changes from pre-commit listeners. */
  readonly noTriggers?: boolean;
  /** Hides its changes from validators. */
  readonly noValidation?: boolean;
  /** Keeps its changes out of change descriptions and the history. A rollback still reverts them. */
  readonly noUndo?: boolean;
  /** Allows edits inside a read-only transaction. Implies `noTriggers`, `noValidation` and `noUndo`. */
  readonly unprotected?: boolean;
  /** On a root transaction: rolls back if it changed a resource that is read-only in the domain. Not inherited. */
  readonly validateEdit?: boolean;
  /** Lets descendants use `blockChangePropagation`. */
  readonly allowChangePropagationBlocking?: boolean;
  /** Keeps its changes out of its parent's change description, if the parent allows that. Not inherited. */
  readonly blockChangePropagation?: boolean;
  /** Set by the domain for the transactions in which trigger commands run. */
  readonly isTrigger?: boolean;
  /** Set by the stack for an undo or a redo. */
  readonly isUndoRedo?: boolean;
  /** Set by the stack: the command that is being executed. Not inherited. */
  readonly command?: Command;
  /** Options of your own have a dot in their name, as in `'diagram.origin'`. */
  readonly [own: `${string}.${string}`]: unknown;
}

const RULES: OptionRules<TransactionOptions> = {
  label: 'string',
  readOnly: 'boolean',
  signal: 'object',
  noNotifications: 'boolean',
  noTriggers: 'boolean',
  noValidation: 'boolean',
  noUndo: 'boolean',
  unprotected: 'boolean',
  validateEdit: 'boolean',
  allowChangePropagationBlocking: 'boolean',
  blockChangePropagation: 'boolean',
  isTrigger: 'boolean',
  isUndoRedo: 'boolean',
  command: 'any',
};

/** Throws a `TypeError` for a misspelt option, or one of the wrong kind. */
export function checkTransactionOptions(owner: string, options: TransactionOptions): void {
  checkOptions(owner, options, RULES);
}

const NOT_INHERITED = new Set(['label', 'readOnly', 'signal', 'validateEdit', 'blockChangePropagation', 'command']);

/** A frozen copy of `own`, filled in from a parent's options or, for a root, from the domain's defaults. */
export function completed(own: TransactionOptions, base: TransactionOptions, isRoot: boolean): TransactionOptions {
  checkTransactionOptions('A transaction', own);
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(base)) if (isRoot || !NOT_INHERITED.has(key)) options[key] = value;
  for (const [key, value] of Object.entries(own)) if (value !== undefined) options[key] = value;
  return Object.freeze(options);
}
