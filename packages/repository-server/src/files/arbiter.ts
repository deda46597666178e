import type { Conflict, MergeSide } from '@emfkit/compare';
import { show } from '@emfkit/compare/internal';
import type { Choices, OpenConflict } from '@emfkit/repository/internal';
import { digestOf } from '../store/blobs.js';

const [MOST_ITEMS, MOST_CHARACTERS] = [20, 10_000];

/** Picks the side of each conflict of one merge, from what the caller has chosen or prefers, and lists them all. */
export class Arbiter {
  readonly conflicts: OpenConflict[] = [];
  /** Whether each conflict so far has a side. */
  isSettled = true;
  /** The side to merge for. Each conflict that is settled for the other costs a run of the rules. */
  readonly usual: MergeSide | undefined;
  /** How often each description has come up, to tell apart the conflicts that share one. */
  readonly #counts = new Map<string, number>();

  constructor(
    private readonly prefer: MergeSide | undefined,
    private readonly choices: Choices = {},
  ) {
    const sides = Object.values(choices);
    this.usual = prefer ?? (2 * sides.filter((side) => side === 'theirs').length > sides.length ? 'theirs' : undefined);
  }

  /** `key` is that of the conflict's object. */
  settle(file: string, conflict: Conflict, key: string): void {
    const { kind, object, feature, base, ours, theirs, message } = conflict;
    const values = [base, ours, theirs];
    // The message cuts long texts short, and objects are called what the merge so far has made of them.
    const texts = values.flat().filter((value) => typeof value !== 'object');
    const account = { kind, file, key, object: object ? show(object) : '', feature: feature?.name ?? '', message };
    const side = this.#sideOf({ ...account, values: values.map(wordsFor) }, texts.map(String));
    if (side !== undefined) conflict.settle(side);
  }

  /** For a file that is no model, with the digests of its three versions. */
  sideOfFile(file: string, digests: readonly (string | undefined)[]): MergeSide | undefined {
    const [base] = digests;
    const values = digests.map((digest, at) =>
      at === 0 ? (base ? 'There' : null) : digest === undefined ? 'Deleted' : base ? 'Changed' : 'Created',
    );
    const message = 'both sides have changed it, and it is no model';
    return this.#sideOf({ kind: 'file', file, key: '', object: '', feature: '', values, message }, digests);
  }

  #sideOf(account: Omit<OpenConflict, 'id'>, marks: readonly unknown[]): MergeSide | undefined {
    const description = digestOf(JSON.stringify([account.file, account.key, account.message, ...marks])).slice(0, 20);
    const count = this.#counts.get(description) ?? 0;
    this.#counts.set(description, count + 1);
    const id = `${description}${count}`;
    this.conflicts.push({ id, ...account });
    const side = Object.hasOwn(this.choices, id) ? this.choices[id] : this.prefer;
    this.isSettled &&= side !== undefined;
    return side;
  }
}

function wordsFor(value: unknown): OpenConflict['values'][number] {
  const textOf = (each: unknown): string => (typeof each === 'string' ? each.slice(0, MOST_CHARACTERS) : show(each));
  if (value === undefined || value === null) return null;
  return Array.isArray(value) ? value.slice(0, MOST_ITEMS).map(textOf) : textOf(value);
}
