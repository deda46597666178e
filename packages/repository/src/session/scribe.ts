import { type EObject, NotLoadedError, Resource } from '@emfkit/ecore';
import { ChangeRecorder, type ChangeRecord, invertPatch, type Patch, PatchError, patchOf } from '@emfkit/ecore-change';
import { isPatched, performPatch, stepsOf } from '@emfkit/ecore-change/internal';
import {
  type Change,
  RESOURCES,
  runEdit,
  stateOf,
  type Step,
  Watcher,
  withLoaded,
} from '@emfkit/ecore/internal/storage';
import { historyOf, type UndoStep } from '@emfkit/edit/internal';
import type { Transaction, TransactionalEditingDomain } from '@emfkit/transaction';
import { requireForCommit, requireForUndo } from '../lazy/patches.js';
import { RepositoryError } from '../protocol/repository-error.js';
import { pathOfName } from '../protocol/paths.js';
import { isOfFile } from '../replica/rebase.js';
import type { Replica } from '../replica/replica.js';
import { type Follower, FROM_REPOSITORY, INCOMING } from './follower.js';
import type { Outbox } from './outbox.js';
import type { Pending } from './pending.js';

/** The key of the transaction option that carries a `Ticket`. */
export const TICKET = 'repository.ticket';

/** Receives the outcome of a transaction: its pending edit, or the reason why there is none. */
export interface Ticket {
  result?: Pending | RepositoryError | NotLoadedError;
}

/** Turns each transaction of a session's domain into a pending edit, and makes undo apply the inverse of its patch. */
export class Scribe {
  readonly #recorder: ChangeRecorder;
  readonly #guard = new Watcher({ before: () => {}, notice: (notification) => this.#keepURI(notification) });
  /** The edits that undoing or redoing each step of the history inverts. */
  readonly #edits = new WeakMap<UndoStep, Pending[]>();
  #open: { readonly transaction: Transaction; readonly revision?: number; replayed?: UndoStep } | null = null;

  constructor(
    private readonly replica: Replica,
    private readonly domain: TransactionalEditingDomain,
    private readonly follower: Follower,
    private readonly outbox: Outbox,
    private readonly whyReadOnly: () => RepositoryError | null,
  ) {
    this.#recorder = new ChangeRecorder(replica.models, { crossings: false });
    this.#recorder.stop();
    this.#guard.before = (change) => this.#check(change);
    this.#guard.watch(stateOf(replica.models));
    domain.observeLifecycle(({ kind, transaction }) => {
      if (kind === 'started' && !transaction.isReadOnly) this.#begin(transaction);
      else if (kind === 'closed' && transaction === this.#open?.transaction) this.#end();
    });
  }

  #begin(transaction: Transaction): void {
    this.#open = { transaction, revision: historyOf(this.domain.commandStack).nextToUndo?.revision };
    const isOwn = !transaction.options[FROM_REPOSITORY];
    const reason = isOwn ? this.whyReadOnly() : null;
    this.#guard.before = reason === null ? undefined : ({ cause }) => refuseEdit(cause, reason);
    if (isOwn) this.#recorder.start();
  }

  #end(): void {
    const { transaction, revision, replayed } = this.#open!;
    const { label = 'Edit', isUndoRedo } = transaction.options;
    const history = historyOf(this.domain.commandStack);
    const ticket = transaction.options[TICKET] as Ticket | undefined;
    const record = this.#recorder.stop();
    const pushed = !isUndoRedo && history.nextToUndo?.revision !== revision ? history.nextToUndo : undefined;
    this.#open = null;
    this.#guard.before = (change) => this.#check(change);
    if (record.isEmpty) return;

    // A rollback leaves the list of resources as it is, and here that is part of the model.
    if (transaction.changeDescription === null) {
      const changesFiles = record.changed.includes(this.replica.models);
      return changesFiles ? this.domain.transact(() => record.revert(), INCOMING) : undefined;
    }

    const patch = this.#patchOf(record, label);
    if (patch instanceof Error) {
      this.domain.transact(() => record.revert(), INCOMING);
      if (pushed ?? replayed) history.forget((pushed ?? replayed) as UndoStep);
      return ticket ? void (ticket.result = patch) : this.domain.onError(patch);
    }
    if (patch.changes.length === 0) {
      // Edits that cancel each other out leave nothing to undo, and their steps may not fit the model by then.
      const isSaved = ({ slot }: Step): boolean => slot === null || isPatched(slot) || slot.kind !== 'stored';
      if (pushed && stepsOf(record).every(isSaved)) pushed.replayer ??= (onMade) => this.#invert(pushed, onMade);
      return;
    }
    this.#emptyDeletedFiles(patch);
    const verb = replayed && (history.nextToRedo === replayed ? 'Undo' : 'Redo');
    const pending = this.outbox.add(verb ? `${verb} ${label}` : label, patch);
    if (ticket) Object.assign((ticket.result = pending), { isAwaited: true });
    const step = pushed ?? replayed;
    if (step === undefined) return;
    this.#edits.set(step, [...(replayed ? [] : (this.#edits.get(step) ?? [])), pending]);
    step.replayer = (onMade) => this.#invert(step, onMade);
    pending.onRefused = () => history.forget(step);
  }

  #patchOf(record: ChangeRecord, label: string): Patch | RepositoryError | NotLoadedError {
    const { replica } = this;
    let patch: Patch;
    try {
      patch = withLoaded(stateOf(replica.models), () => patchOf(replica.models, record, replica.patchOptions));
      if (this.follower.lazy) requireForCommit(this.follower.lazy.holdings, patch);
    } catch (cause) {
      if (cause instanceof NotLoadedError) return cause;
      if (!(cause instanceof PatchError)) throw cause;
      return new RepositoryError('invalid', `'${label}' was taken back. ${cause.message}`, { cause });
    }
    // An empty resource can be made outside any transaction. Its file is created when it gets its first root.
    const filled = patch.changes.flatMap((change) => ('to' in change && 'file' in change.to ? change.to.file : []));
    if (filled.length === 0 && !patch.changes.some(isOfFile)) return patch;
    const { files } = this.follower;
    const created = patch.changes.flatMap((change) => (change.kind === 'createFile' ? change.file : []));
    const unannounced = [...new Set(filled)].filter(
      (file) => !created.includes(file) && !(replica.files.has(pathOfName(file)) && files.has(pathOfName(file))),
    );
    const taken = [...created, ...unannounced].map(pathOfName).find((path) => files.has(path));
    if (taken !== undefined)
      return new RepositoryError('exists', `'${label}' was taken back. The branch has ${taken} already; load it.`);
    for (const file of [...created, ...unannounced]) replica.open(pathOfName(file));
    const changes = patch.changes.filter(
      (change) => change.kind !== 'deleteFile' || files.has(pathOfName(change.file)),
    );
    return { ...patch, changes: [...unannounced.map((file) => ({ kind: 'createFile' as const, file })), ...changes] };
  }

  /**
   * A resource that leaves its set keeps its objects. The objects of a deleted file must be in no resource, so that
   * they can be restored.
   */
  #emptyDeletedFiles({ changes }: Patch): void {
    for (const change of changes) {
      const resource = change.kind === 'deleteFile' ? this.replica.files.get(pathOfName(change.file)) : undefined;
      if (resource?.contents.length) this.domain.transact(() => resource.contents.clear(), INCOMING);
    }
  }

  #invert(step: UndoStep, onMade: () => void): void {
    const { models, patchOptions } = this.replica;
    const referrersOf = (deleted: EObject): EObject[] =>
      this.domain.crossReferences.referencesTo(deleted).map(({ object }) => object);
    const options = { ...patchOptions, referrersOf };
    try {
      for (const { logged, shown, patch } of this.#edits.get(step)?.toReversed() ?? []) {
        const inverse = invertPatch(logged ?? shown ?? patch);
        if (this.follower.lazy) requireForUndo(this.follower.lazy.holdings, inverse);
        runEdit((edit) => {
          edit.onMade = withLoaded(stateOf(models), () => performPatch(edit, models, inverse, options));
        });
      }
    } catch (cause) {
      if (!(cause instanceof PatchError)) throw cause;
      historyOf(this.domain.commandStack).forget(step);
      const message = `'${step.command.label}' cannot be taken back or made again, since later work is in the way. ${cause.message}`;
      throw new RepositoryError('conflict', message, { cause });
    }
    this.#open!.replayed = step;
    onMade();
  }

  /** Outside transactions, a domain allows adding and removing resources. A session allows only adding an empty one. */
  #check({ cause, steps }: Change): void {
    const files = steps.flatMap(({ state: { notifier } }) => (notifier instanceof Resource ? notifier : []));
    if (cause !== 'unload' && (cause !== 'edit' || !steps.some(({ slot }) => slot === RESOURCES))) return;
    if (cause === 'edit' && files.every((file) => file.contents.length === 0 && file.resourceSet === null)) return;
    const hint = 'To delete a file, or to add one that has content, change models.resources in a transaction.';
    throw new RepositoryError('invalid', `The files of a session stay loaded. ${hint}`);
  }

  #keepURI({ notifier, property, oldValue }: { notifier: unknown; property: string | null; oldValue: unknown }): void {
    if (property !== 'uri' || !(notifier instanceof Resource)) return;
    const [path] = [...this.replica.files].find(([, resource]) => resource === notifier) ?? [];
    if (path === undefined || this.replica.models.toURI(path).equals(notifier.uri)) return;
    notifier.uri = oldValue as Resource['uri'];
    throw new RepositoryError('invalid', `${path} cannot be renamed. Move its roots to a new file, and delete it.`);
  }
}

function refuseEdit(cause: Change['cause'], { code, message }: RepositoryError): void {
  if (cause === 'edit') throw new RepositoryError(code, `The models are read-only. ${message}`);
}
