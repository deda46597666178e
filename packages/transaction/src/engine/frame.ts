import type { ModelNotification } from '@emfkit/ecore';
import type { ChangeRecord } from '@emfkit/ecore-change';
import type { Execution, ExecutionMark } from '@emfkit/edit/internal';
import { toStatus, type TransactionStatus, type ValidationFinding } from '../api/errors.js';
import type { TransactionOptions } from '../api/options.js';
import type { Transaction } from '../api/transaction.js';
import { drive } from './drive.js';
import { type Entry, Journal, notificationsOf } from './journal.js';
import type { Phase } from './misuse.js';

/** Carries out the calls that are made on a transaction. */
export interface Conductor {
  run<T>(frame: Frame, code: () => T): T;
  openChild(parent: Frame, options: TransactionOptions): Frame;
  validate(frame: Frame): ValidationFinding[];
  commit(frame: Frame): void;
  rollback(frame: Frame): void;
  cancel(frame: Frame, status: TransactionStatus): void;
  yield(frame: Frame): Promise<void>;
  newExecution(): Execution;
}

/** The state of one transaction. Users know it only as a `Transaction`. */
export class Frame implements Transaction {
  readonly root: Frame;
  readonly isReadOnly: boolean;
  /** Whether it is hidden from post-commit listeners. */
  readonly isSilent: boolean;
  /** These two are shared with the root. */
  readonly journal: Journal;
  readonly execution: Execution;
  /** Their positions when this transaction started. */
  readonly journalMark: number;
  readonly executionMark: ExecutionMark;
  phase: Phase = 'waiting';
  child: Frame | null = null;
  status: TransactionStatus | null = null;
  /** The reason why it can only roll back, once there is one. */
  doom: TransactionStatus | null = null;
  /** Whether it is to roll back as soon as its owner's code is done, or it gets its turn again. */
  isCancelled = false;
  changeDescription: ChangeRecord | null = null;
  /** On a root: how many calls of its owner are on the call stack. */
  depth = 0;
  /** How many rounds of triggers led to it. */
  round: number;
  /** Whether it is, or is within, the read-only transaction of listeners. */
  servesListeners: boolean;
  /** On a root: whether to add no undo step, although its changes are recorded. */
  staysOffStack = false;
  /** Stops listening to its signal. */
  unsubscribe: (() => void) | null = null;
  /** Called when it has closed after `cancel`. */
  onCancelled: (() => void) | null = null;
  readonly #conductor: Conductor;

  constructor(
    conductor: Conductor,
    readonly parent: Frame | null,
    readonly options: TransactionOptions,
  ) {
    this.#conductor = conductor;
    this.root = parent?.root ?? this;
    this.isReadOnly = options.readOnly === true;
    this.isSilent = options.noNotifications === true || parent?.isSilent === true;
    this.journal = parent?.journal ?? new Journal();
    this.execution = parent?.execution ?? conductor.newExecution();
    this.journalMark = this.journal.mark();
    this.executionMark = this.execution.mark();
    this.round = parent?.round ?? 0;
    this.servesListeners = parent?.servesListeners ?? false;
  }

  get isActive(): boolean {
    return this.phase !== 'waiting' && this.phase !== 'closed';
  }

  get isRollingBack(): boolean {
    return this.lineage().some((frame) => frame.phase === 'rollingBack');
  }

  get notifications(): readonly ModelNotification[] {
    return notificationsOf(this.entries().filter(({ owner }) => (owner as Frame | null)?.lineage().includes(this)));
  }

  run<T>(code: () => T): T {
    return this.#conductor.run(this, code);
  }

  begin(options: TransactionOptions = {}): Transaction {
    return this.#conductor.openChild(this, options);
  }

  async transactAsync<T>(
    work: (child: Transaction) => T | PromiseLike<T>,
    options: TransactionOptions = {},
  ): Promise<T> {
    return drive(this.#conductor.openChild(this, options), work);
  }

  validate(): ValidationFinding[] {
    return this.#conductor.validate(this);
  }

  commit(): void {
    this.#conductor.commit(this);
  }

  rollback(): void {
    this.#conductor.rollback(this);
  }

  abort(reason: TransactionStatus | string): void {
    const status = toStatus(reason, 'aborted');
    if (this.isActive) for (const frame of this.lineage()) frame.status = frame.doom ??= status;
  }

  yield(): Promise<void> {
    return this.#conductor.yield(this);
  }

  /** Rolls it back at the first moment at which that is possible. */
  cancel(status: TransactionStatus): void {
    this.#conductor.cancel(this, status);
  }

  /** What has happened since it started. */
  entries(): Entry[] {
    return this.journal.since(this.journalMark);
  }

  /** Itself and its ancestors, innermost first. */
  lineage(): Frame[] {
    const frames: Frame[] = [this];
    for (let frame = this.parent; frame !== null; frame = frame.parent) frames.push(frame);
    return frames;
  }
}

/** Whether a transaction's changes are shown to triggers, to validators, or to the history. */
export function takesPart(transaction: Transaction | null, unless: 'noTriggers' | 'noValidation' | 'noUndo'): boolean {
  if (transaction === null || transaction.isReadOnly) return false;
  return !transaction.options[unless] && !transaction.options.unprotected;
}
