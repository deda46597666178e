import type { ModelNotification, Resource } from '@emfkit/ecore';
import type { Change, State } from '@emfkit/ecore/internal/storage';
import { ChangeRecord } from '@emfkit/ecore-change';
import { recordOf } from '@emfkit/ecore-change/internal';
import { statusOf } from '../api/errors.js';
import type { Audience } from './audience.js';
import { type Frame, takesPart } from './frame.js';
import { editsOf, Entry, type EntryKind } from './journal.js';
import { ModelWatch, type WatchClient } from './model-watch.js';
import { refusal } from './refusal.js';
import { newlyModified, restore } from './restore.js';

/** What a `Bookkeeper` needs from its coordinator. */
export interface BookkeeperHost {
  readonly active: Frame | null;
  readonly audience: Audience;
  /** Something has happened while no transaction was open. */
  unbatched(notification: ModelNotification): void;
  unloaded(resource: Resource): void;
}

/**
 * Refuses the edits that the active transaction does not allow. It records the other edits for that transaction, and
 * later keeps or reverts them.
 */
export class Bookkeeper implements WatchClient {
  readonly watch: ModelWatch;

  constructor(
    private readonly scope: State,
    private readonly host: BookkeeperHost,
  ) {
    this.watch = new ModelWatch(scope, this);
  }

  /** To be called whenever the active transaction, its phase or the presence of its owner has changed. */
  updateGuard(): void {
    const { active } = this.host;
    this.watch.setGuard(active === null || active.root.depth === 0 || active.isReadOnly || active.phase !== 'open');
  }

  checkWrite(change: Change): void {
    const { active } = this.host;
    if (active === null) throw refusal(change, 'noTransaction');
    if (active.phase === 'rollingBack') {
      // During a rollback, an observer that keeps a value in sync finds it already restored, so its edit changes
      // nothing.
      if (change.steps.every((step) => step.isTouch)) return;
      throw refusal(change, 'rollingBack');
    }
    if (active.root.depth === 0) throw refusal(change, 'heldByOther');
    const error = refusal(change, 'readOnly');
    active.abort(statusOf(error));
    throw error;
  }

  entryFor(kind: EntryKind): Entry | null {
    const { active, audience } = this.host;
    if (kind === 'write') {
      return active === null || active.phase === 'rollingBack' ? null : active.journal.entryFor(active, kind);
    }
    // If no triggers or validators will run, only post-commit listeners could need the change.
    if (audience.postcommit.members.length === 0 && (active?.root.isReadOnly ?? true)) return null;
    return active === null ? new Entry(null, kind) : active.journal.entryFor(ownerOf(active), kind);
  }

  afterRead(entry: Entry): void {
    if (this.host.active === null) for (const each of entry.notifications) this.host.unbatched(each);
  }

  notice(notification: ModelNotification): void {
    const { active } = this.host;
    if (active !== null) active.journal.addNotice(ownerOf(active), notification);
    if (notification.property === 'isLoaded' && notification.newValue === false) {
      this.host.unloaded(notification.notifier as Resource);
    }
    if (active === null) this.host.unbatched(notification);
  }

  /**
   * Builds the change description of a committing transaction, and decides which of its changes count for its parent's.
   */
  keep(frame: Frame): void {
    const { parent, options } = frame;
    const entries = frame.entries().filter(({ isRecorded }) => isRecorded);
    const isUndoable = takesPart(frame, 'noUndo');
    const edits = isUndoable ? editsOf(entries) : [];
    frame.changeDescription = edits.length > 0 ? recordOf(edits, [this.scope]) : ChangeRecord.EMPTY;
    const isBlocked = options.blockChangePropagation && parent?.options.allowChangePropagationBlocking;
    if (isBlocked || !isUndoable) for (const entry of entries) entry.isRecorded = false;
  }

  /**
   * Reverts the edits of the active transaction. Changes that need no transaction, such as loads, are kept and stay in
   * the journal.
   */
  revert(frame: Frame): void {
    const { journal, journalMark, execution } = frame;
    const { audience } = this.host;
    const edits = editsOf(journal.remove(journalMark, ({ kind }) => kind === 'write'));
    if (edits.length > 0) {
      const unmodified = newlyModified(frame.entries());
      this.watch.setGuard(false);
      audience.attempt(() => restore(edits, frame.entries(), this.scope, () => this.watch.setGuard(true)));
      this.watch.setGuard(true);
      for (const resource of unmodified) {
        audience.attempt(() => (resource.isModified = false));
        journal.remove(journalMark, ({ notice }) => notice?.notifier === resource && notice.property === 'isModified');
      }
    }
    audience.attempt(() => execution.takeBackTo(frame.executionMark));
  }
}

function ownerOf(active: Frame): Frame | null {
  return active.root.depth > 0 ? active : null;
}
