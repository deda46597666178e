import type { Session } from '@emfkit/repository';
import type { Snapshot } from '@emfkit/transaction';
import { useRequired } from './provider.js';
import { useValue } from './use-model.js';

/** What can be shown of a session. */
export type SessionState = Pick<Session, 'status' | 'revision' | 'peers' | 'files' | 'branch' | 'user'>;

/** The state of the provider's session. It changes after each commit, since `revision` does. */
export function useSession(): SessionState;
/** A value that `read` computes from the provider's session, and from its model. It is compared as for `useModel`. */
export function useSession<T>(read: (session: Session) => T): Snapshot<T>;
export function useSession(read: (session: Session) => unknown = stateOf): unknown {
  const session = useRequired('session', 'useSession');
  return useValue(() => read(session), session);
}

function stateOf({ status, revision, peers, files, branch, user }: Session): SessionState {
  return { status, revision, peers, files, branch, user };
}
