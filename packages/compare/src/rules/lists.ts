/** The merge of one list. */
import { align, longestRise } from './alignment.js';
import { mergeLines } from './lines.js';
import { otherSide, type Side, SIDES, textValue, type Three, type Value } from './revision.js';

/** What the merge of a list cannot decide alone. */
export interface ListContext {
  readonly unique: boolean;
  /** Whether a side lacks an entry because its object is gone or elsewhere. Such an entry stays in the merged list. */
  followsObject(value: Value, lacking: Side): boolean;
  /** Called when a side has moved such an entry. */
  moved(value: Value, side: Side): void;
  /** Decides which side wins if both have moved an entry, or both have replaced it. */
  decide(over: 'position' | 'replacement'): Side;
  /** Decides whether an entry stays that one side has moved and the other has removed. */
  keepsMoved(mover: Side): boolean;
}

/** An entry that a side has put somewhere, or that only this side still has. */
interface Entry {
  readonly value: Value;
  /** Its position in the base, or -1. */
  readonly from: number;
  /** The position in the base of the nearest entry before it that this side has left in place. */
  readonly anchor: number;
  /** Whether this side has added or moved it. */
  readonly isPut: boolean;
}

/** What one side did to the list. */
class Edits {
  /** For each entry of the base: its position on this side, or -1. */
  readonly to: Int32Array;
  readonly from: Int32Array;
  readonly stays: Uint8Array;

  constructor(
    base: readonly unknown[],
    readonly values: readonly Value[],
  ) {
    ({ from: this.from, stays: this.stays } = align(base, keysOf(values)));
    this.to = new Int32Array(base.length).fill(-1);
    this.from.forEach((old, at) => old < 0 || (this.to[old] = at));
  }

  leaves(old: number): boolean {
    return this.to[old] >= 0 && this.stays[this.to[old]] === 1;
  }
}

export function keysOf(values: readonly Value[]): unknown[] {
  return values.map((value) => value.key);
}

/**
 * The list with the changes of both sides. The entries that neither side has touched divide it into gaps, and each gap
 * gets what the sides have put there, ours first.
 */
export function mergeList(lists: Three<readonly Value[]>, context: ListContext): Value[] {
  const { base } = lists;
  const keys = keysOf(base);
  const edits = { ours: new Edits(keys, lists.ours), theirs: new Edits(keys, lists.theirs) };
  const isFixed = (old: number): boolean => old >= 0 && edits.ours.leaves(old) && edits.theirs.leaves(old);
  const gaps = { ours: gapsOf(edits.ours, isFixed), theirs: gapsOf(edits.theirs, isFixed) };

  const theirGapOf = new Map<unknown, number>();
  const nameOf = ({ from, value }: Entry): unknown => (from >= 0 ? -1 - from : value.key);
  for (const [gap, entries] of gaps.theirs) for (const entry of entries) theirGapOf.set(nameOf(entry), gap);
  /** The entries that the sides have put in different gaps, and whose place each takes. */
  const winners = new Map<unknown, Side>();
  for (const [gap, entries] of gaps.ours) {
    for (const entry of entries) {
      if ((theirGapOf.get(nameOf(entry)) ?? gap) === gap || !entry.isPut) continue;
      if (entry.from < 0 && context.unique) winners.set(nameOf(entry), 'ours');
      else if (entry.from >= 0 && !edits.theirs.leaves(entry.from))
        winners.set(nameOf(entry), context.decide('position'));
    }
  }

  const counts = (entry: Entry, side: Side): boolean => {
    const { from, value, isPut } = entry;
    const other = otherSide(side);
    if (from < 0 || edits[other].to[from] >= 0) return isPut && (winners.get(nameOf(entry)) ?? side) === side;
    if (!context.followsObject(value, other)) return isPut && context.keepsMoved(side);
    if (isPut) context.moved(value, side);
    return true;
  };
  const merged: Value[] = [];
  for (let gap = -1; gap < base.length; gap++) {
    if (gap >= 0 && !isFixed(gap)) continue;
    if (gap >= 0) merged.push(either(lists.ours[edits.ours.to[gap]], lists.theirs[edits.theirs.to[gap]]));
    if (!gaps.ours.has(gap) && !gaps.theirs.has(gap)) continue;
    const [ours, theirs] = SIDES.map((side) => (gaps[side].get(gap) ?? []).filter((entry) => counts(entry, side)));
    const replaced = context.unique ? [] : replacedIn(gap, base, edits, isFixed);
    for (const value of mergeGap(ours, theirs, replaced, nameOf, context)) merged.push(value);
  }
  return merged;
}

/** Of two equal values, the one that still fits if its object has become the root of another file. */
function either(ours: Value, theirs: Value): Value {
  return ours.isChild ? theirs : ours;
}

/** The entries of a side that are not fixed, by the position in the base of the fixed one before them. */
function gapsOf({ values, from, stays }: Edits, isFixed: (old: number) => boolean): Map<number, Entry[]> {
  const gaps = new Map<number, Entry[]>();
  for (let at = 0, gap = -1, anchor = -1; at < values.length; at++) {
    if (stays[at] === 1) anchor = from[at];
    if (isFixed(from[at])) {
      gap = from[at];
    } else {
      const entry = { value: values[at], from: from[at], anchor, isPut: stays[at] === 0 };
      if (!gaps.get(gap)?.push(entry)) gaps.set(gap, [entry]);
    }
  }
  return gaps;
}

/** The data that both sides have taken out of a gap. */
function replacedIn(
  gap: number,
  base: readonly Value[],
  { ours, theirs }: Readonly<Record<Side, Edits>>,
  isFixed: (old: number) => boolean,
): Value[] {
  const values: Value[] = [];
  for (let old = gap + 1; old < base.length && !isFixed(old); old++) {
    if (ours.to[old] < 0 && theirs.to[old] < 0 && base[old].object === undefined) values.push(base[old]);
  }
  return values;
}

function mergeGap(
  ours: readonly Entry[],
  theirs: readonly Entry[],
  replaced: readonly Value[],
  nameOf: (entry: Entry) => unknown,
  context: ListContext,
): Value[] {
  if (ours.length === 0 || theirs.length === 0) return [...ours, ...theirs].map(({ value }) => value);
  const shared = align(ours.map(nameOf), theirs.map(nameOf)).from;
  const isShared = new Uint8Array(ours.length);
  for (const at of shared) if (at >= 0) isShared[at] = 1;

  // Values that may repeat are identified only by their positions. So two replacements of one value count as two edits
  // of it.
  const isNewData = ({ from, value }: Entry): boolean => from < 0 && value.object === undefined;
  const own = {
    ours: ours.filter((entry, at) => isShared[at] === 0 && isNewData(entry)),
    theirs: theirs.filter((entry, at) => shared[at] < 0 && isNewData(entry)),
  };
  if (replaced.length > 0 && own.ours.length > 0 && own.theirs.length > 0) {
    const edited = mergeEdited(replaced, own.ours, own.theirs);
    const dropped = new Set(own[edited ? 'theirs' : otherSide(context.decide('replacement'))]);
    const left = (entries: readonly Entry[]): Entry[] =>
      entries.filter((entry) => !dropped.has(entry)).map((entry) => edited?.get(entry) ?? entry);
    return mergeGap(left(ours), left(theirs), [], nameOf, context);
  }

  const movedByBoth = shared.filter((at, i) => at >= 0 && theirs[i].from >= 0);
  const isCrossed = longestRise(movedByBoth).includes(0);
  const theirsLeads = isCrossed && context.decide('position') === 'theirs';
  const inOrder = longestRise(shared);
  const merged: Value[] = [];
  let [i, j] = [0, 0];
  for (let meeting = 0; meeting <= theirs.length; meeting++) {
    if (meeting < theirs.length && inOrder[meeting] === 0) continue;
    const end = meeting < theirs.length ? shared[meeting] : ours.length;
    while (i < end || j < meeting) {
      if (j === meeting || (i < end && ours[i].anchor <= theirs[j].anchor)) {
        if (isShared[i] === 0 || !theirsLeads) merged.push(ours[i].value);
        i++;
      } else {
        if (shared[j] < 0 || theirsLeads) merged.push(theirs[j].value);
        j++;
      }
    }
    if (meeting < theirs.length) merged.push(either(ours[i++].value, theirs[j++].value));
  }
  return merged;
}

/** For each of our entries, the one with their edits too. Null unless the entries pair off and all of them merge. */
function mergeEdited(base: readonly Value[], ours: Entry[], theirs: Entry[]): Map<Entry, Entry> | null {
  if (ours.length !== base.length || theirs.length !== base.length) return null;
  const edited = new Map<Entry, Entry>();
  for (const [i, entry] of ours.entries()) {
    const value = mergeText({ base: base[i], ours: entry.value, theirs: theirs[i].value });
    if (value === null) return null;
    edited.set(entry, { ...entry, value });
  }
  return edited;
}

/** The string with the lines that each side has changed. Null if the values are not strings, or the edits clash. */
export function mergeText({ base, ours, theirs }: Three<Value | undefined>): Value | null {
  if (base?.text === undefined || ours?.text === undefined || theirs?.text === undefined) return null;
  if (base.member !== ours.member || base.member !== theirs.member || !base.text.includes('\n')) return null;
  const text = mergeLines(base.text, ours.text, theirs.text);
  return text === null ? null : textValue(text, base.member);
}
