/** The work before a commit: first triggers, then validation. */
import { worstSeverity } from '@emfkit/common-util';
import type { Resource, ResourceSet } from '@emfkit/ecore';
import { CONTENTS, resourceOf } from '@emfkit/ecore/internal/storage';
import { Command } from '@emfkit/edit';
import { isPromise, type ReadOnlyGuard } from '@emfkit/edit/internal';
import {
  RollbackError,
  notLoadedIn,
  statusOf,
  TransactionError,
  type TransactionStatus,
  type ValidationFinding,
} from '../api/errors.js';
import type { TransactionOptions } from '../api/options.js';
import { type Audience, matching, type Registration } from './audience.js';
import { type Frame, takesPart } from './frame.js';
import { editsOf, type Entry, notificationsOf } from './journal.js';

/** What the checks need of the domain. */
export interface PrecommitHost {
  readonly resourceSet: ResourceSet;
  readonly audience: Audience;
  readonly maxTriggerRounds: number;
  isReadOnly(resource: Resource): boolean;
  /** Null if no resource of the set can be read-only. */
  readonly guard: () => ReadOnlyGuard | null;
  /** Runs code in a child of the active transaction, also if that is committing. */
  within<T>(parent: Frame, options: TransactionOptions, code: (child: Frame) => T): T;
}

/** Runs the triggers of a write transaction and validates a root. Throws a `RollbackError` if it must not commit. */
export function precommit(host: PrecommitHost, frame: Frame): void {
  const { ordinary, aggregate } = host.audience;
  try {
    if (ordinary.members.length > 0 && takesPart(frame, 'noTriggers')) {
      const own = frame.entries().filter(({ owner }) => owner === frame);
      runRound(host, frame, ordinary.members, own, frame.round + 1);
    }
    if (frame.parent !== null) return checkCommands(host, frame);
    for (let seen = 0, round = 1; aggregate.members.length > 0; round++) {
      const unseen = frame.journal.since(seen).filter(({ owner }) => takesPart(owner, 'noTriggers'));
      seen = frame.journal.mark();
      if (!runRound(host, frame, aggregate.members, unseen, round)) break;
    }
    validate(host, frame);
    if (frame.options.validateEdit) checkResources(host, frame);
    checkCommands(host, frame);
  } catch (error) {
    if (error instanceof RollbackError) throw error;
    const status = statusOf(error);
    if (status.severity !== 'cancel' && notLoadedIn(error) === null) host.audience.report(error);
    throw new RollbackError(status);
  }
}

/** Asks listeners about some changes and runs their commands. Returns whether there were any. */
function runRound(
  host: PrecommitHost,
  frame: Frame,
  listeners: readonly Registration[],
  entries: readonly Entry[],
  round: number,
): boolean {
  const all = notificationsOf(entries);
  if (all.length === 0) return false;
  /** The commands that are still in this list at the end have not run. */
  const commands: Command[] = [];
  try {
    inspect(host, frame, () => {
      for (const { listener, filter } of listeners) {
        const notifications = matching(filter, all);
        if (notifications.length === 0) continue;
        const event = Object.freeze({ resourceSet: host.resourceSet, transaction: frame, notifications });
        const answer: unknown = listener.transactionAboutToCommit?.(event);
        if (isPromise(answer)) {
          host.audience.attempt(() => answer);
          throw new TransactionError('async', 'transactionAboutToCommit returned a promise. It must be synchronous.');
        }
        if (answer instanceof Command) commands.push(answer);
      }
    });
    if (commands.length === 0) return false;
    host.within(frame, { isTrigger: true }, (child) => {
      child.round = round;
      while (commands.length > 0) {
        const { canExecute, label } = commands[0];
        if (canExecute && round > host.maxTriggerRounds) throw unsettled(host.maxTriggerRounds, label);
        const command = commands.shift() as Command;
        if (canExecute) child.execution.start(command);
        else command.dispose();
      }
    });
    return true;
  } finally {
    for (const command of commands) command.dispose();
  }
}

function inspect(host: PrecommitHost, frame: Frame, code: () => void): void {
  host.within(frame, { readOnly: true, unprotected: false }, (child) => {
    child.servesListeners = true;
    code();
  });
}

function unsettled(rounds: number, label: string): RollbackError {
  const message = `The triggers did not settle in ${rounds} rounds; '${label}' was next. See that they stop, or raise maxTriggerRounds.`;
  return new RollbackError({ severity: 'error', code: 'triggersDidNotSettle', message });
}

function validate(host: PrecommitHost, root: Frame): void {
  if (host.audience.validators.members.length === 0) return;
  const status = summaryOf(findingsOf(host, root));
  if (status?.severity === 'error' || status?.severity === 'cancel') throw new RollbackError(status);
  root.status = status;
}

/** Asks the validators about the changes so far of the root of the active transaction. */
export function findingsOf(host: PrecommitHost, active: Frame): ValidationFinding[] {
  const { root } = active;
  const notifications = notificationsOf(root.entries().filter(({ owner }) => takesPart(owner, 'noValidation')));
  if (notifications.length === 0) return [];
  const event = Object.freeze({ resourceSet: host.resourceSet, transaction: root, notifications });
  Object.freeze(notifications);
  const findings: ValidationFinding[] = [];
  inspect(host, active, () => {
    for (const validator of host.audience.validators.members) {
      for (const finding of validator(event)) findings.push(finding);
    }
  });
  return findings;
}

function summaryOf(findings: readonly ValidationFinding[]): TransactionStatus | null {
  const severity = worstSeverity(findings);
  const worst = findings.find((finding) => finding.severity === severity);
  if (worst === undefined) return null;
  const more = findings.length > 1 ? ` (and ${findings.length - 1} more)` : '';
  return { severity: worst.severity, code: 'validation', message: worst.message + more, causes: findings };
}

function checkResources(host: PrecommitHost, root: Frame): void {
  const states = new Set(
    editsOf(root.entries()).map(({ state, slot }) => (slot === CONTENTS ? state : resourceOf(state))),
  );
  for (const state of states) {
    const resource = state?.notifier as Resource | undefined;
    if (resource !== undefined && host.isReadOnly(resource)) throw changedReadOnly(resource);
  }
}

/**
 * No command may change a read-only resource. Plain edits may, and the triggers that they cause may then change the
 * same resources.
 */
function checkCommands(host: PrecommitHost, frame: Frame): void {
  const guard = host.guard();
  const isCommand = frame.options.command !== undefined;
  if (guard === null || (!isCommand && frame.parent !== null)) return;
  const entries = frame.entries();
  const isOfCommand = ({ owner }: Entry): boolean => isCommand || owner?.options.isTrigger === true;
  const changed = guard.changedBy(editsOf(entries.filter(isOfCommand)));
  if (changed.length === 0) return;
  const allowed = guard.changedBy(editsOf(entries.filter((entry) => !isOfCommand(entry))));
  for (const resource of changed) if (!allowed.includes(resource)) throw changedReadOnly(resource);
}

function changedReadOnly({ uri }: Resource): RollbackError {
  const message = `${uri.toString()} is read-only, and the transaction changed it.`;
  return new RollbackError({ severity: 'error', code: 'readOnlyResource', message });
}
