import { FilterPattern, startsWord } from './filter-pattern.js';

type Stretch = readonly [start: number, end: number];

/** How well a text matches, the best first. */
const [EXACT, WHOLE_WORDS, START, WORD_STARTS, INSIDE, SCATTERED] = [0, 1, 2, 3, 4, 5];
/** Among equally good matches the text that was typed comes first, and then the shorter, up to this length. */
const LONGEST = 1000;

/** A filter that also finds its words anywhere in a text, in any order, and says how well they match. */
export class WordPattern extends FilterPattern {
  readonly #typed: string;
  readonly #whole: string;
  readonly #words: readonly RegExp[];

  constructor(pattern: string) {
    super(pattern);
    this.#typed = pattern.trim();
    this.#whole = this.#typed.toLowerCase();
    const words = pattern.split(/[\s*]+/).filter(Boolean);
    this.#words = words.map((word) => new RegExp(word.replace(/[$()+.?/[\\\]^{|}]/g, '\\$&'), 'giu'));
  }

  override match(text: string): Stretch[] | undefined {
    return super.match(text) ?? this.#find(text);
  }

  /** Lower for a better match, and undefined for none. The first text is the name, and counts most. */
  rank(texts: readonly string[]): number | undefined {
    let best = Infinity;
    for (const [index, text] of texts.entries()) {
      const grade = this.#grade(text);
      if (grade === undefined) continue;
      // Only an exact match of a value ranks above a match of a word in the name.
      const tier = index === 0 ? 2 * grade : grade === EXACT ? 1 : 2 * Math.max(grade, WORD_STARTS) + 1;
      best = Math.min(best, tier * LONGEST + (text === this.#typed ? 0 : Math.min(text.length, LONGEST - 1)));
    }
    if (best < Infinity) return best;
    return this.#words.length > 1 && this.#find(texts.join('\n')) ? 2 * SCATTERED * LONGEST : undefined;
  }

  #grade(text: string): number | undefined {
    if (text.length === this.#whole.length && text.toLowerCase() === this.#whole) return EXACT;
    const found = this.#find(text);
    const isAtWords = found?.every(([start]) => startsWord(text, start));
    if (isAtWords && found?.every(([, end]) => !/\p{Ll}/u.test(text.charAt(end)))) return WHOLE_WORDS;
    if (super.match(text) !== undefined) return START;
    return isAtWords ? WORD_STARTS : found && INSIDE;
  }

  /** The position of each word, preferring the start of a word in the text. Overlapping ranges are joined. */
  #find(text: string): Stretch[] | undefined {
    const stretches: Stretch[] = [];
    for (const word of this.#words) {
      word.lastIndex = 0;
      const first = word.exec(text);
      if (first === null) return undefined;
      let found: RegExpExecArray | null = first;
      while (found !== null && !startsWord(text, found.index)) found = word.exec(text);
      const { index, 0: matched } = found ?? first;
      stretches.push([index, index + matched.length]);
    }
    const joined: Stretch[] = [];
    for (const [start, end] of stretches.sort(([a], [b]) => a - b)) {
      const last = joined.at(-1);
      if (last && start < last[1]) joined[joined.length - 1] = [last[0], Math.max(end, last[1])];
      else joined.push([start, end]);
    }
    return joined;
  }
}
