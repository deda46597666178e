import type { Choices, Deed, Settlement } from '../protocol/messages.js';
import type { OpenSession } from './open-session.js';
import type { Session } from './session.js';

/** Merges a branch or reverts a commit, with a side for each conflict. If one lacks a side, it only lists them all. */
export function settle(session: Session, deed: Deed, choices: Choices): Promise<Settlement> {
  return (session as OpenSession).settle(deed, choices);
}
