import type { ModelNotification, ResourceSet } from '@emfkit/ecore';
import type { Transaction } from '../api/transaction.js';
import { type Audience, matching } from './audience.js';
import type { Frame } from './frame.js';
import { notificationsOf } from './journal.js';

/** Empties the journal of a root that has closed, and returns the notifications for post-commit listeners. */
export function takeNews(root: Frame, audience: Audience): ModelNotification[] {
  const entries = root.journal.remove(0);
  if (audience.postcommit.members.length === 0) return [];
  return notificationsOf(entries.filter(({ owner }) => !(owner as Frame | null)?.isSilent));
}

/** The calls that tell post-commit listeners of some changes: one for each whose filter lets any through. */
export function callsFor(
  all: readonly ModelNotification[],
  transaction: Transaction | null,
  resourceSet: ResourceSet,
  audience: Audience,
): (() => void)[] {
  const calls: (() => void)[] = [];
  for (const { listener, filter } of audience.postcommit.members) {
    audience.attempt(() => {
      const event = Object.freeze({ resourceSet, transaction, notifications: matching(filter, all) });
      if (event.notifications.length > 0) calls.push(() => listener.resourceSetChanged?.(event));
    });
  }
  return calls;
}
