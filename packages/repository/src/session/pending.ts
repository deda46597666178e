import type { Patch } from '@emfkit/ecore-change';
import type { Footprint } from '../protocol/collisions.js';
import type { Proposal } from '../protocol/messages.js';
import type { RepositoryError } from '../protocol/repository-error.js';
import type { Overlay } from '../replica/rebase.js';

/** A transaction of this session, on its way into the history. */
export class Pending implements Overlay, Proposal {
  shown: Patch | null;
  /** As the server applied it, once that is known. */
  logged: Patch | null = null;
  stage: 'unsent' | 'sent' | 'answered' = 'unsent';
  /** Made when another's commit arrives. Null once one has collided with it, and `base` must stay. */
  footprint: Footprint | null | undefined;
  /** Whether the model under it has changed since it was made, so that making it again could give another patch. */
  isOvertaken = false;
  /** Whether somebody waits for its outcome. If not, a refusal is reported. */
  isAwaited = false;
  /** Called when it is taken back. */
  onRefused: (() => void) | null = null;
  /** Null once it is in the history, or else why it is not. */
  readonly outcome: Promise<RepositoryError | null>;
  settle!: (outcome: RepositoryError | null) => void;

  constructor(
    readonly sequence: number,
    public base: number,
    readonly label: string,
    readonly patch: Patch,
  ) {
    this.shown = patch;
    this.outcome = new Promise((resolve) => (this.settle = resolve));
  }

  toJSON(): Proposal {
    return { sequence: this.sequence, base: this.base, label: this.label, patch: this.patch };
  }
}
