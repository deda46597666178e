import type { Proposal, Welcome } from '../protocol/messages.js';

/** The part of a browser's `localStorage` that a session uses. */
export interface SessionStorage {
  /** How many items it has. */
  readonly length: number;
  /** The name of the item at a position. */
  key(index: number): string | null;
  /** The text of an item. */
  getItem(key: string): string | null;
  /** Stores an item. */
  setItem(key: string, value: string): void;
  /** Removes an item, if it is there. */
  removeItem(key: string): void;
}

/** That of the items' names and texts. */
const VERSION = 1;

/** The proposals of one user on one branch that have no answer yet, in a storage that outlasts the page. */
export class KeptProposals {
  readonly #prefix: string;

  constructor(
    private readonly storage: SessionStorage,
    { repository, name }: Welcome,
    branch: string,
  ) {
    this.#prefix = `emfkit ${VERSION} ${JSON.stringify([repository, branch, name])} `;
  }

  keep(client: string, proposal: Proposal): void {
    this.storage.setItem(`${this.#prefix}${client} ${proposal.sequence}`, JSON.stringify(proposal));
  }

  drop(client: string, { sequence }: Proposal): void {
    this.storage.removeItem(`${this.#prefix}${client} ${sequence}`);
  }

  /** What earlier sessions have left, in order. One may still be open in another tab: the server takes each only once. */
  all(): { client: string; proposal: Proposal }[] {
    const { storage } = this;
    const names = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
    return names
      .filter((name) => name.startsWith(this.#prefix))
      .map((name) => ({
        client: name.slice(this.#prefix.length).split(' ')[0],
        proposal: JSON.parse(storage.getItem(name) as string) as Proposal,
      }))
      .sort((a, b) => a.proposal.sequence - b.proposal.sequence);
  }
}
