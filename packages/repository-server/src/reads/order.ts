/** How stored values compare. It is all done here and not in SQL, so that both databases agree. */
import { isEnum } from '@emfkit/ecore';
import type { Slot } from '@emfkit/ecore/internal/storage';
import { byCodePoints, nameFrom } from '../store/rows.js';
import { SLICE, type Slices } from './slices.js';

/** A value that can be ordered with `<`. */
export type Rank = string | number | bigint;

const TEXTS = new Set(['string', 'char', 'text', 'custom', 'any', 'list', 'bytes']);

export function isText({ codec }: Slot): boolean {
  return TEXTS.has(codec?.kind as string);
}

/** A value as `<` compares it: an enum's literal by its number, and a text by its code points. */
export function rankOf(slot: Slot, value: unknown): Rank {
  const { codec, feature } = slot;
  if (isText(slot)) return byCodePoints(typeof value === 'string' ? value : (codec?.print(value) as string));
  if (codec?.kind === 'decimal') return decimalRank(codec.print(value));
  if (isEnum(feature.eType)) return feature.eType.getEEnumLiteral(value as string)?.value ?? 0;
  return typeof value === 'bigint' ? value : Number(value);
}

/** What a value is sorted by. Texts sort as names are stored, whatever their case. Null and NaN come first. */
export function sortRankOf(slot: Slot, value: unknown): Rank {
  if (isText(slot)) return value === null ? '' : byCodePoints(nameFrom(slot.codec?.print(value) as string));
  if (value === null && slot.codec?.kind === 'decimal') return '';
  const rank = value === null ? NaN : rankOf(slot, value);
  return Number.isNaN(rank) ? -Infinity : rank;
}

/** A text that equal values share. */
export function identityOf({ codec }: Slot, value: unknown): string | null {
  if (value === null) return null;
  const text = codec?.print(Object.is(value, -0) ? 0 : value) as string;
  return codec?.kind === 'decimal' ? decimalRank(text) : text;
}

/** A text that sorts as a decimal does, with all its digits: the sign, the place of the first digit, and the digits. */
function decimalRank(literal: string): string {
  const [, sign, whole, fraction = '', exponent = '0'] = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?/i.exec(
    literal,
  ) as string[];
  const all = whole + fraction;
  const [first, last] = [all.search(/[1-9]/), all.search(/[1-9]0*$/)];
  if (first < 0) return '1';
  const text = String(5e12 + whole.length - first + Number(exponent)) + all.slice(first, last + 1);
  return sign === '-' ? `0${text.replace(/\d/g, (digit) => String(9 - Number(digit)))}~` : `2${text}`;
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
