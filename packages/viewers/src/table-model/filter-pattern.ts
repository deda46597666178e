/** A stretch of a text, from `start` up to `end`. */
type Stretch = readonly [start: number, end: number];

/** The places where a camel-case pattern is cut: before a capital, and before a run of digits. */
const HUMP = /(?=\p{Lu})|(?<!\p{N})(?=\p{N})/u;
/** Matches at the start of a word or hump, and at each capital of an acronym. */
const WORD_START = /\p{Lu}|(?<!\p{L})\p{L}|(?<!\p{N})\p{N}/uy;

/**
 * What a user types to find a text. It matches the start of the text, whatever the case. `*` stands for any characters
 * and `?` for one, and a final `<` for the end of the text. Without those, each capital may also stand for the start of
 * a later word, so `NPE` and `NuEx` find `NullPointerException`. No pattern can make it backtrack.
 */
export class FilterPattern {
  /** What is between the stars. The first is sticky, and the others search. */
  readonly #pieces: readonly RegExp[];
  /** Likewise for the humps. It is empty if camel case does not apply. */
  readonly #humps: readonly RegExp[];

  /** Any text is a pattern, and an empty one matches everything. Spaces at its start are ignored. */
  constructor(pattern: string) {
    const typed = pattern.trimStart();
    const isAnchored = typed.endsWith('<');
    const pieces = (isAnchored ? typed.slice(0, -1) : typed).split(/\*+/);
    this.#pieces = pieces.map((piece, index) => compile(piece, index, isAnchored && index === pieces.length - 1));
    const humps = isAnchored || /[*?]/.test(typed) ? [] : typed.split(HUMP);
    this.#humps = humps.length > 1 ? humps.map((hump, index) => compile(hump.trimEnd(), index, false)) : [];
  }

  /** Whether a text matches. */
  test(text: string): boolean {
    return this.match(text) !== undefined;
  }

  /** The ranges of a text that the pattern's own characters matched, in order, or undefined if it does not match. */
  match(text: string): (readonly [start: number, end: number])[] | undefined {
    return (
      findAll(this.#pieces, text, false) ?? (this.#humps.length > 0 ? findAll(this.#humps, text, true) : undefined)
    );
  }
}

/** What all texts that match a pattern start with, whatever the case. An index can find those. */
export function literalStartOf(pattern: string): string {
  const typed = pattern.trimStart();
  if (/[*?]|<$/.test(typed)) return typed.replace(/([*?].*|<)$/s, '');
  const humps = typed.split(HUMP);
  return humps.length > 1 ? humps[0].trimEnd() : typed;
}

function compile(piece: string, index: number, isAtEnd: boolean): RegExp {
  const source = piece.replace(/[$()+./[\\\]^{|}]/g, '\\$&').replaceAll('?', '.');
  return new RegExp(isAtEnd ? `${source}$` : source, index === 0 ? 'isuy' : 'gisu');
}

/** Finds each piece as early as it can after the one before, which never rules out a later one. */
function findAll(pieces: readonly RegExp[], text: string, atWordStarts: boolean): Stretch[] | undefined {
  const stretches: Stretch[] = [];
  let from = 0;
  for (const piece of pieces) {
    piece.lastIndex = from;
    let found = piece.exec(text);
    while (found && atWordStarts && !piece.sticky && !startsWord(text, found.index)) {
      piece.lastIndex = found.index + (text.codePointAt(found.index)! > 0xffff ? 2 : 1);
      found = piece.exec(text);
    }
    if (!found) return undefined;
    from = piece.lastIndex;
    if (from > found.index) stretches.push([found.index, from]);
  }
  return stretches;
}

/** Whether a word, a hump or a capital of an acronym starts at an index. */
export function startsWord(text: string, index: number): boolean {
  WORD_START.lastIndex = index;
  return WORD_START.test(text);
}
