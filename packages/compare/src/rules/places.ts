/** Which objects the merged model has, and where. */
import type { Deletion } from './deletions.js';
import {
  isSamePlace,
  otherSide,
  type Place,
  type Referee,
  type Revision,
  ROOTS,
  type Side,
  type Three,
} from './revision.js';

/**
 * Each changed object gets the place that one of the sides has for it. If that place turns out not to exist, the object
 * falls back to the other side's place. So a change that loses a conflict is undone completely.
 */
export class Places {
  /** The objects that contradicting choices have left without a place, which become roots so as not to be lost. */
  readonly orphans = new Map<number, Place>();
  /** Whose place each changed object has. Null if it is gone. */
  readonly #sides = new Map<number, Side | null>();
  /** The objects whose place a conflict has decided. They have priority where there is room for only one. */
  readonly #decided = new Set<number>();
  readonly #retreated = new Set<number>();
  readonly #revived = new Set<number>();

  constructor(
    private readonly revisions: Three<Revision>,
    private readonly referee: Referee,
    private readonly deletions: ReadonlyMap<number, Deletion>,
  ) {}

  /** Null if the object is gone, or is a file. */
  placeOf(object: number): Place | null {
    const side = this.#sides.get(object);
    return this.orphans.get(object) ?? (side === null ? null : this.#placeOn(side ?? 'ours', object));
  }

  isChanged(object: number): boolean {
    return this.#sides.has(object);
  }

  isGone(object: number): boolean {
    return this.#sides.get(object) === null;
  }

  /** Gives each object the place that its own changes ask for, and finds the conflicts among those. */
  propose(objects: Iterable<number>, reordered: Readonly<Record<Side, ReadonlySet<number>>>): void {
    const { revisions } = this;
    for (const object of objects) {
      const [base, ours, theirs] = [revisions.base, revisions.ours, revisions.theirs].map((each) =>
        each.describe(object),
      );
      if (!ours || !theirs) {
        this.#sides.set(object, base ? null : ours ? 'ours' : 'theirs');
        continue;
      }
      const leaves = (side: Side): boolean =>
        base !== undefined && isSamePlace(base.place, this.#placeOn(side, object)) && !reordered[side].has(object);
      if (isSamePlace(ours.place, theirs.place) || leaves('theirs')) this.#sides.set(object, 'ours');
      else if (leaves('ours')) this.#sides.set(object, 'theirs');
      else this.#decide(object, this.referee({ kind: base ? 'move' : 'add', object }));
    }
    // Until the deletions are settled, their objects stand where the side that still has them has put them.
    const deletions = new Set(this.deletions.values());
    for (const { objects, keeper } of deletions) for (const object of objects) this.#sides.set(object, keeper);
    const cycles = this.#cycles((object) => this.#decided.has(object));
    const winners = cycles.map((cycle) => {
      const moved = cycle.filter((each) => !isSamePlace(this.#placeOn('ours', each), this.#placeOn('theirs', each)));
      return this.referee({ kind: 'cycle', object: moved.reduce((a, b) => Math.min(a, b)) });
    });
    for (const { top, objects, keeper, cause } of deletions) {
      for (const object of objects) this.#sides.set(object, null);
      if (cause && this.referee({ kind: 'delete', object: top, cause }) === keeper) this.#revive(top, keeper);
    }
    cycles.forEach((cycle, i) => this.#break(cycle, winners[i]));
  }

  /** Removes an object from the place that a side gave it, if that is where it is. */
  oust(object: number, side: Side): void {
    if (!this.isGone(object) && isSamePlace(this.placeOf(object), this.#placeOn(side, object)))
      this.#retreat(object, otherSide(side));
  }

  /** Moves objects back until they form trees, and no single-valued containment has more than one child. */
  settle(): void {
    for (let isDone = false; !isDone;) {
      isDone = true;
      const occupants = new Map<string, number>();
      for (const [object, side] of this.#sides) {
        const place = this.placeOf(object);
        if (place === null || side === null) continue;
        const spot = `${place.owner} ${place.feature}`;
        const isSingle = this.revisions[side].describe(place.owner)?.traits.get(place.feature)?.many === false;
        const rival = isSingle ? occupants.get(spot) : undefined;
        if (isSingle) occupants.set(spot, object);
        if (!this.isGone(place.owner) && rival === undefined) continue;
        const loser = rival !== undefined && this.#decided.has(object) ? rival : object;
        if (loser !== rival && rival !== undefined) occupants.set(spot, rival);
        const losing = this.#sides.get(loser);
        if (losing) this.#retreat(loser, otherSide(losing));
        isDone = false;
      }
      for (const cycle of isDone ? this.#cycles(() => false) : []) {
        const decided = cycle.find((each) => this.#decided.has(each));
        this.#break(cycle, this.#sides.get(decided ?? -1) ?? 'ours');
        isDone = false;
      }
    }
  }

  #placeOn(side: Side, object: number): Place | null {
    return this.revisions[side].describe(object)?.place ?? null;
  }

  #decide(object: number, side: Side): void {
    this.#sides.set(object, side);
    this.#decided.add(object);
  }

  #break(cycle: readonly number[], winner: Side): void {
    const losers = cycle.filter(
      (each) => !this.isGone(each) && !isSamePlace(this.placeOf(each), this.#placeOn(winner, each)),
    );
    // What is new, or was deleted, can stay with its container if that leaves the cycle.
    const known = losers.filter((each) => this.#placeOn(winner, each) !== null);
    for (const object of known.length > 0 ? known : losers) this.#retreat(object, winner);
  }

  #retreat(object: number, to: Side): void {
    const place = this.#placeOn(to, object);
    if (place === null) {
      this.#sides.set(object, null);
    } else if (this.#retreated.has(object) || isSamePlace(place, this.placeOf(object))) {
      let file = place.owner;
      for (let above; (above = this.#placeOn(to, file));) file = above.owner;
      this.orphans.set(object, { owner: file, feature: ROOTS });
    } else {
      this.#retreated.add(object);
      this.#decide(object, to);
      for (let above: Place | null = place; above !== null; above = this.#placeOn(to, above.owner)) {
        if (this.isGone(above.owner)) this.#revive(above.owner, to);
        else if (!this.#revived.has(above.owner)) break;
      }
    }
  }

  #revive(object: number, side: Side): void {
    if (this.#revived.has(object)) return;
    for (const each of this.deletions.get(object)?.objects ?? [object]) {
      this.#revived.add(each);
      this.#decide(each, side);
    }
  }

  /** The cycles of objects that contain each other, leaving out those that have an object for which `skips` holds. */
  #cycles(skips: (object: number) => boolean): number[][] {
    const cycles: number[][] = [];
    /** By object: the start of the walk that passed it. */
    const walks = new Map<number, number>();
    for (const [start, side] of this.#sides) {
      // Every cycle has an object that only their side has moved there.
      if (side !== 'theirs') continue;
      const path: number[] = [];
      let at: number | undefined = start;
      for (; at !== undefined && !walks.has(at) && !skips(at); at = this.placeOf(at)?.owner) {
        walks.set(at, start);
        path.push(at);
      }
      if (at !== undefined && path.length > 0 && walks.get(at) === start) cycles.push(path.slice(path.indexOf(at)));
    }
    return cycles;
  }
}
