import type { Patch } from '@emfkit/ecore-change';
import type { Footprint } from '../protocol/collisions.js';
import type { Proposal } from '../protocol/messages.js';
import type { RepositoryError } from '../protocol/repository-error.js';
import type { Overlay } from '../replica/rebase.js';

/** A transaction of this session that the server has not yet logged. */
export class Pending implements Overlay, Proposal {
  shown: Patch | null;
  /** The patch as the server applied it, once that is known. */
  logged: Patch | null = null;
  stage: 'unsent' | 'sent' | 'answered' = 'unsent';
  /**
   * Computed when another session's commit arrives. Null once a commit has conflicted with this edit, after which
   * `base` must not advance.
   */
  footprint: Footprint | null | undefined;
  /** Whether the model under it has changed since it was made, so that making it again could give another patch. */
  isOvertaken = false;
  /** Whether somebody waits for its outcome. If not, a refusal is reported. */
  isAwaited = false;
  /** Called when the edit is reverted. */
  onRefused: (() => void) | null = null;
  /** Resolves with null once the edit is in the history, or else with the reason why it is not. */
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
