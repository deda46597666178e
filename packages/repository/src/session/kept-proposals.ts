import type { Proposal, Welcome } from '../protocol/messages.js';
import { RepositoryError } from '../protocol/repository-error.js';

/** The part of a browser's `localStorage` that a session uses. */
export interface EditStorage {
  /** The number of items. */
  readonly length: number;
  /** The name of the item at a position. */
  key(index: number): string | null;
  /** The value of an item, or null if there is none. */
  getItem(key: string): string | null;
  /** Stores an item. */
  setItem(key: string, value: string): void;
  /** Removes an item, if it is there. */
  removeItem(key: string): void;
}

/** The version of the items' names and values. */
const VERSION = 1;

/** The proposals of one user on one branch that have no answer yet, in a storage that survives a reload of the page. */
export class KeptProposals {
  /** The repository, branch and user, as the name of an item has them. */
  readonly #owner: string;
  readonly #prefix: string;

  constructor(
    private readonly storage: EditStorage,
    { repository, name }: Welcome,
    branch: string,
  ) {
    this.#owner = JSON.stringify([repository, branch, name]);
    this.#prefix = `emfkit ${VERSION} ${this.#owner} `;
  }

  keep(client: string, proposal: Proposal): void {
    this.storage.setItem(`${this.#prefix}${client} ${proposal.sequence}`, JSON.stringify(proposal));
  }

  drop(client: string, { sequence }: Proposal): void {
    this.storage.removeItem(`${this.#prefix}${client} ${sequence}`);
  }

  /**
   * The proposals that earlier sessions have left, in order. Such a session may still be open in another tab, which is
   * harmless since the server commits each proposal only once.
   */
  all(report: (error: unknown) => void): { client: string; proposal: Proposal }[] {
    const { storage } = this;
    const names = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
    if (names.some((name) => this.#isOfLaterRelease(name))) {
      const message = 'The storage has unsent edits of a later release, which stay there. Update emfkit to send them.';
      report(new RepositoryError('version', message));
    }
    return names
      .filter((name) => name.startsWith(this.#prefix))
      .flatMap((name) => {
        const text = storage.getItem(name) ?? '';
        const proposal = parsed(text);
        if (proposal !== null) return { client: name.slice(this.#prefix.length).split(' ')[0], proposal };
        storage.removeItem(name);
        report(new RepositoryError('invalid', `An edit in the storage is damaged, and was dropped: ${text}`));
        return [];
      })
      .sort((a, b) => a.proposal.sequence - b.proposal.sequence);
  }

  #isOfLaterRelease(name: string): boolean {
    const [, version, rest] = /^emfkit (\d+) (.*)/s.exec(name) ?? [];
    return Number(version) > VERSION && rest.startsWith(this.#owner);
  }
}

function parsed(text: string): Proposal | null {
  try {
    const proposal = JSON.parse(text) as Proposal;
    const { sequence, base, label, patch } = proposal;
    return [sequence, base].every(Number.isInteger) && typeof label === 'string' && patch.version ? proposal : null;
  } catch {
    return null;
  }
}
