import { diffArrays } from 'diff';

/** A change that replaces the base's lines from `start` up to, but not including, `end` with `text`. */
interface Hunk {
  readonly start: number;
  end: number;
  text: string;
}

/** A text that differs in more lines than this counts as replaced. The time grows with the square of the number. */
const MAX_EDITS = 2000;

/** The text with the changes of both sides, or null if they change the same line or add different ones at one place. */
export function mergeLines(base: string, ours: string, theirs: string): string | null {
  if (ours === theirs || theirs === base) return ours;
  if (ours === base) return theirs;
  // With an end for the last line too, adding a line after it does not change it.
  const end = /\r\n/.test(base + ours) ? '\r\n' : '\n';
  const [lines, ...sides] = [base, ours, theirs].map((text) => (text + end).split(/(?<=\n)/));
  const hunks = sides.flatMap((side) => hunksOf(lines, side)).sort((a, b) => a.start - b.start || a.end - b.end);
  let merged = '';
  let last: Hunk | undefined;
  for (const hunk of hunks) {
    const isSameSpan = last?.start === hunk.start && last.end === hunk.end;
    if (isSameSpan && last?.text === hunk.text) continue;
    if (isSameSpan || hunk.start < (last?.end ?? 0)) return null;
    merged += lines.slice(last?.end ?? 0, hunk.start).join('') + hunk.text;
    last = hunk;
  }
  merged += lines.slice(last?.end ?? 0).join('');
  return merged.endsWith(end) ? merged.slice(0, -end.length) : merged.slice(0, -1);
}

function hunksOf(before: string[], after: string[]): Hunk[] {
  const runs = diffArrays(before, after, { maxEditLength: MAX_EDITS });
  if (runs === undefined) return [{ start: 0, end: before.length, text: after.join('') }];
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, count, value } of runs) {
    if ((added || removed) && hunks.at(-1)?.end !== at) hunks.push({ start: at, end: at, text: '' });
    if (!added) at += count;
    if (added) hunks[hunks.length - 1].text += value.join('');
    if (removed) hunks[hunks.length - 1].end = at;
  }
  return hunks;
}
