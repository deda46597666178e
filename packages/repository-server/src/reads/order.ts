/** How stored values compare. It is all done here and not in SQL, so that both databases agree. */
import { isEnum } from '@emfkit/ecore';
import type { Slot } from '@emfkit/ecore/internal/storage';
import { byCodePoints, nameFrom } from '../store/rows.js';
import { SLICE, type Slices } from './slices.js';

/** What `<` puts in order. */
export type Rank = string | number | bigint;

const TEXTS = new Set(['string', 'char', 'text', 'custom', 'any', 'list', 'bytes']);

export function isText({ codec }: Slot): boolean {
  return TEXTS.has(codec?.kind as string);
}

/** A value as `<` compares it: an enum's literal by its number, and a text by its code points. */
export function rankOf(slot: Slot, value: unknown): Rank {
  const { codec, feature } = slot;
  if (isText(slot)) return byCodePoints(typeof value === 'string' ? value : (codec?.print(value) as string));
  if (isEnum(feature.eType)) return feature.eType.getEEnumLiteral(value as string)?.value ?? 0;
  return typeof value === 'bigint' ? value : Number(value);
}

/** What a value is sorted by. Texts sort as names are stored, whatever their case. Null and NaN come first. */
export function sortRankOf(slot: Slot, value: unknown): Rank {
  if (isText(slot)) return value === null ? '' : byCodePoints(nameFrom(slot.codec?.print(value) as string));
  const rank = value === null ? NaN : rankOf(slot, value);
  return Number.isNaN(rank) ? -Infinity : rank;
}

/** A text that equal values share. */
export function identityOf({ codec }: Slot, value: unknown): string | null {
  if (value === null) return null;
  const text = codec?.print(Object.is(value, -0) ? 0 : value) as string;
  return codec?.kind === 'decimal' ? text.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '') : text;
}

/** The positions of some results in ascending order, with ties by key. It is a merge sort, which can pause. */
export async function sortedPositions(
  slices: Slices,
  ranks: readonly Rank[],
  keys: readonly string[],
): Promise<Int32Array> {
  const { length } = keys;
  let [from, to] = [Int32Array.from(keys.keys()), new Int32Array(length)];
  const precedes = (a: number, b: number): boolean =>
    ranks[a] < ranks[b] || (!(ranks[a] > ranks[b]) && keys[a] < keys[b]);
  for (let width = 1; width < length; width *= 2, [from, to] = [to, from]) {
    for (let start = 0; start < length; start += 2 * width) {
      const [middle, end] = [Math.min(start + width, length), Math.min(start + 2 * width, length)];
      for (let i = start, left = start, right = middle; i < end; i++) {
        to[i] = right >= end || (left < middle && precedes(from[left], from[right])) ? from[left++] : from[right++];
        if (i % (4 * SLICE) === 0) await slices.pause();
      }
    }
  }
  return from;
}
