import type { Version } from '../versions/version.js';
import { Fingerprints } from './fingerprints.js';

/**
 * One of the two versions in a matching. An object's *partner* is its match in the other version, and it is *open*
 * while it has none.
 */
export class Half {
  /** For each object: its number in the other version, or -1. */
  readonly partners: Int32Array;
  #prints: Fingerprints | null = null;

  constructor(readonly version: Version) {
    this.partners = new Int32Array(version.size).fill(-1);
  }

  get prints(): Fingerprints {
    return (this.#prints ??= new Fingerprints(this.version));
  }

  readonly isOpen = (number: number): boolean => this.partners[number] < 0;

  get open(): number[] {
    const open: number[] = [];
    for (let number = 0; number < this.partners.length; number++) if (this.partners[number] < 0) open.push(number);
    return open;
  }

  idOf(number: number): string | null {
    return this.version.states[number].extras?.id ?? null;
  }
}

/** Which objects of two versions are the same object. */
export class Matching {
  /** The objects of `before` whose children have yet to be looked at. */
  readonly pending: number[] = [];
  count = 0;

  constructor(
    readonly before: Half,
    readonly after: Half,
  ) {}

  /** Whether two open objects could be the same object: they have the same class, and no `xmi:id`s that differ. */
  canPair(old: number, now: number): boolean {
    const [oldID, id] = [this.before.idOf(old), this.after.idOf(now)];
    return this.areAlike(old, now) && (oldID === null || id === null || oldID === id);
  }

  /** Whether two objects are open and have the same class. */
  areAlike(old: number, now: number): boolean {
    const { before, after } = this;
    if (before.partners[old] >= 0 || after.partners[now] >= 0) return false;
    const [one, other] = [before.version.shapes[old], after.version.shapes[now]];
    return one.layout === other.layout || one.name === other.name;
  }

  pair(old: number, now: number): void {
    this.before.partners[old] = now;
    this.after.partners[now] = old;
    this.count++;
    if (this.before.version.ends[old] > old + 1) this.pending.push(old);
  }

  /** Pairs two objects if they can be paired, and returns whether it did. */
  tryPair(old: number, now: number): boolean {
    const can = this.canPair(old, now);
    if (can) this.pair(old, now);
    return can;
  }

  /** Pairs the open objects of two lists that have a key which no other object of either list has. */
  pairUnique(
    olds: readonly number[],
    nows: readonly number[],
    keyOf: (half: Half, number: number) => unknown,
    fits = (old: number, now: number): boolean => this.canPair(old, now),
  ): void {
    const { before, after } = this;
    if (!olds.some(before.isOpen) || !nows.some(after.isOpen)) return;
    const REPEATED = -2;
    const positions = new Map<unknown, number>();
    const found = new Int32Array(olds.length).fill(-1);
    for (let at = 0; at < olds.length; at++) {
      const key = keyOf(before, olds[at]);
      if (key === null) continue;
      const first = positions.get(key);
      if (first === undefined) positions.set(key, at);
      else found[first] = REPEATED;
    }
    if (positions.size === 0) return;
    for (const now of nows) {
      const at = positions.get(keyOf(after, now));
      if (at !== undefined) found[at] = found[at] === -1 ? now : REPEATED;
    }
    for (let at = 0; at < olds.length; at++)
      if (found[at] >= 0 && fits(olds[at], found[at])) this.pair(olds[at], found[at]);
  }
}
