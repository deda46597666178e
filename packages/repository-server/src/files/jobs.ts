/** The work on whole files, as plain data that can be sent to another thread. */
import type { MergeOutcome } from '@emfkit/repository';
import type { Choices, Digests, FolderBase, Settlement } from '@emfkit/repository/internal';
import type { User } from '../store/tokens.js';
import type { Segment } from '../store/view.js';

/** The fields of every job that commits. */
export interface Commission {
  readonly branch: number;
  readonly user: User;
  /** The session that asked for the job. Its own locks do not block it. */
  readonly session?: string;
  readonly label: string;
  readonly prefer?: 'ours' | 'theirs';
  readonly choices?: Choices;
}

export interface Import extends Commission {
  /** What the folder has now. A file of the base that is not among them is deleted. */
  readonly files: Digests;
  /** The bytes of those that have changed since the base. */
  readonly uploads: readonly Uint8Array[];
  readonly base?: FolderBase;
  readonly replace?: boolean;
  /**
   * For a `PUT`: the file is refused if it cannot be read. Otherwise it is recorded as the base of the next `PUT` that
   * names this `base`.
   */
  readonly put?: { readonly base?: string };
}

export interface Merge extends Commission {
  readonly base: Segment;
  readonly theirs: Segment;
  /** Whether the branch includes all of `theirs` afterwards. After a revert it does not. */
  readonly joins: boolean;
}

export interface Jobs {
  /** The bytes of a file that exists. With `all`, the other files are made ready too. */
  read(job: { readonly at: Segment; readonly path: string; readonly all?: boolean }): Promise<Uint8Array>;
  import(job: Import): Promise<MergeOutcome>;
  merge(job: Merge): Promise<Settlement>;
}
