import { useDomain, useHistory, useModel, useProblems, useSession } from '@emfkit/react';
import { useEffect, useState } from 'react';
import type { Library } from './generated/library.js';

export function Header({ library }: { library: Library }) {
  const name = useModel(() => library.name);
  const problems = useProblems().length;
  const { status, others } = useSession((session) => ({ status: session.status, others: session.peers.length }));
  const { canUndo, canRedo, undoLabel, redoLabel, undo, redo } = useHistory();
  return (
    <header>
      <h1>{name}</h1>
      <p role="status" className="muted">
        {problems === 1 ? '1 problem' : `${problems} problems`} ·{' '}
        {status === 'online' ? `${others + 1} online` : status}
      </p>
      <button disabled={!canUndo} title={undoLabel ?? undefined} onClick={undo}>
        Undo
      </button>
      <button disabled={!canRedo} title={redoLabel ?? undefined} onClick={redo}>
        Redo
      </button>
      <Refusal />
    </header>
  );
}

/** An edit that was refused has been taken back, and the user must learn why. */
function Refusal() {
  const domain = useDomain();
  const [message, setMessage] = useState<string | null>(null);
  useEffect(() => {
    const { onError } = domain;
    domain.onError = (error) => setMessage((error as Error).message);
    return () => void (domain.onError = onError);
  }, [domain]);
  return (
    message && (
      <p role="alert">
        {message} <button onClick={() => setMessage(null)}>Dismiss</button>
      </p>
    )
  );
}
