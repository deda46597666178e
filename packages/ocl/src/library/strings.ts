/** Positions and sizes count code points, from 1. */
import { LimitError, LIMITS } from '../text/limits.js';
import { DECIMAL } from '../values/conversion.js';
import { BYTES, memory, reserve } from '../values/memory.js';
import { finite, parseInteger } from '../values/numbers.js';
import { checkSize, Collection, invalid, type Value } from '../values/value.js';
import { operation } from './operation.js';
import { comparisons } from './primitives.js';

const SURROGATE = /[\uD800-\uDFFF]/;
/** The bytes of a short string that is cut out of another. */
const BYTES_OF_PIECE = 32;
const WHITE_SPACE = ' \t\n\r\f';

const PAIR = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;

function concat(a: string, b: string): string {
  if (a.length + b.length > LIMITS.characters)
    throw new LimitError(`A string may have at most ${LIMITS.characters} characters`);
  const text = a + b;
  reserve(BYTES.character * (text.length + 8));
  // The engine stores a concatenated string as a tree of its pieces, which takes far more memory than single characters
  // do. Searching the string flattens it, so that is done each time it has grown by about a sixteenth.
  if (text.length < 256) return text;
  const step = 27 - Math.clz32(text.length);
  if (text.length >> step !== Math.max(a.length, b.length) >> step) /^/.test(text);
  return text;
}

function sizeOf(text: string): number {
  let size = text.length;
  if (SURROGATE.test(text)) for (PAIR.lastIndex = 0; PAIR.test(text);) size--;
  return size;
}

/** The offset in UTF-16 units that is some code points after another. */
function offsetAfter(text: string, offset: number, count: number): number {
  for (let left = count; left > 0; left--) offset += (text.codePointAt(offset) as number) > 0xffff ? 2 : 1;
  return offset;
}

function substring(text: string, first: number, last: number): Value {
  if (first < 1 || first > last || last > sizeOf(text)) return invalid;
  if (!SURROGATE.test(text)) return text.slice(first - 1, last);
  const start = offsetAfter(text, 0, first - 1);
  return text.slice(start, offsetAfter(text, start, last - first + 1));
}

function characters(text: string): Value {
  checkSize(sizeOf(text));
  reserve(BYTES_OF_PIECE * text.length);
  return new Collection('Sequence', [...text]);
}

function positionOf(text: string, index: number): number {
  return index < 0 || text === '' ? 0 : sizeOf(text.slice(0, index)) + 1;
}

function tokenize(text: string, delimiters: string, keepsDelimiters: boolean): Value {
  const tokens: string[] = [];
  const add = (token: string): void => {
    if (token === '') return;
    reserve(BYTES_OF_PIECE);
    checkSize(tokens.push(token));
  };
  let [start, end] = [0, 0];
  for (const char of text) {
    end += char.length;
    if (!delimiters.includes(char)) continue;
    add(text.slice(start, end - char.length));
    if (keepsDelimiters) add(char);
    start = end;
  }
  add(text.slice(start));
  return new Collection('Sequence', tokens);
}

/** Java's names for classes of ASCII characters. */
const POSIX: Readonly<Record<string, string>> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  XDigit: '0-9a-fA-F',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Space: ' \\t-\\r',
};

/** Reads a pattern as Java would, as far as JavaScript can. Null if it is malformed, or uses what JavaScript lacks. */
function patternOf(pattern: string, wrap: (body: string) => string, flags: string): RegExp | null {
  const [prefix = '', inline = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  let inClass = false;
  const body = pattern.slice(prefix.length).replace(/\\p\{\w+\}|\\.|\{\d+(?:,\d*)?\}|[[\]}]|&&/gsu, (piece) => {
    const posix = POSIX[piece.slice(3, -1)] as string | undefined;
    if (piece.startsWith('\\p') && typeof posix === 'string') return inClass ? posix : `[${posix}]`;
    if (/^\\\W$/u.test(piece)) return `\\u{${piece.codePointAt(1)?.toString(16)}}`;
    // Nested and intersected classes would be read as something else, so they are made a syntax error.
    if (inClass && (piece === '[' || piece === '&&')) return '\\_';
    if (piece === '}' || (piece === ']' && !inClass)) return `\\${piece}`;
    if (piece === '[' || piece === ']') inClass = piece === '[';
    return piece;
  });
  try {
    return new RegExp(wrap(new RegExp(body, 'u').source), `u${flags}${inline}`);
  } catch {
    return null;
  }
}

function matches(text: string, pattern: string): Value {
  return patternOf(pattern, (body) => `(?:${body})(?![^])`, 'y')?.test(text) ?? invalid;
}

function replacing(flags: string): (text: string, pattern: string, replacement: string) => Value {
  return (text, pattern, replacement) => {
    const expression = patternOf(pattern, (body) => body, flags);
    const template = replacement.replace(/\\(.)|\$0|\$\{(\w+)\}/gs, (_, escaped?: string, group?: string) =>
      escaped === '$' ? '$$' : (escaped ?? (group === undefined ? '$&' : `$<${group}>`)),
    );
    if (expression === null) return invalid;
    reserveReplacements(text, expression, template);
    return text.replace(expression, template);
  };
}

/**
 * Reserves memory for the result of a replacement. It counts the matches first, unless there is room even for the worst
 * case, in which the whole text stands for each `$` at each position.
 */
function reserveReplacements(text: string, expression: RegExp, template: string): void {
  const dollars = template.length - template.replaceAll('$', '').length;
  const bytesFor = (piece: number): number => BYTES_OF_PIECE + BYTES.character * (template.length + dollars * piece);
  if ((text.length + 1) * bytesFor(text.length) < (memory.room - memory.pinned) / 8) return;
  const takesContext = /\$[`']/.test(template);
  for (const match of expression.global ? text.matchAll(expression) : [expression.exec(text) ?? []]) {
    const longest = (match as (string | undefined)[]).reduce((most, group) => Math.max(most, group?.length ?? 0), 0);
    reserve(bytesFor(takesContext ? text.length : longest));
  }
}

function substituteAll(text: string, old: string, by: string): string {
  const bytes = BYTES_OF_PIECE + BYTES.character * by.length;
  const step = Math.max(1, old.length);
  for (let at = 0, found; at <= text.length && (found = text.indexOf(old, at)) >= 0; at = found + step) reserve(bytes);
  return text.replaceAll(old, () => by);
}

export const STRING_OPERATIONS = [
  ...comparisons('String'),
  operation('String.+(String): String', concat),
  operation('String.concat(String): String', concat),
  operation('String.size(): Integer', sizeOf),
  operation('String.substring(Integer, Integer): String', substring),
  operation('String.at(Integer): String', (text: string, at: number) => substring(text, at, at)),
  operation('String.characters(): Sequence(String)', characters),
  operation('String.indexOf(String): Integer', (text: string, part: string) => positionOf(text, text.indexOf(part))),
  operation('String.lastIndexOf(String): Integer', (text: string, part: string) =>
    positionOf(text, text.lastIndexOf(part)),
  ),
  ...['toUpperCase', 'toUpper'].map((name) =>
    operation(`String.${name}(): String`, (text: string) => text.toUpperCase()),
  ),
  ...['toLowerCase', 'toLower'].map((name) =>
    operation(`String.${name}(): String`, (text: string) => text.toLowerCase()),
  ),
  operation('String.equalsIgnoreCase(String): Boolean', (a: string, b: string) => a.toUpperCase() === b.toUpperCase()),
  operation('String.toBoolean(): Boolean', (text: string) => text === 'true'),
  operation('String.toInteger(): Integer', (text: string) => (/^[+-]?\d+$/.test(text) ? parseInteger(text) : invalid)),
  operation('String.toReal(): Real', (text: string) => (DECIMAL.test(text.trim()) ? finite(Number(text)) : invalid)),
  operation('String.trim(): String', (text: string) => text.trim()),
  operation('String.startsWith(String): Boolean', (text: string, part: string) => text.startsWith(part)),
  operation('String.endsWith(String): Boolean', (text: string, part: string) => text.endsWith(part)),
  operation('String.matches(String): Boolean', matches),
  operation('String.replaceAll(String, String): String', replacing('g')),
  operation('String.replaceFirst(String, String): String', replacing('')),
  operation('String.substituteAll(String, String): String', substituteAll),
  operation('String.substituteFirst(String, String): String', (text: string, old: string, by: string) =>
    text.includes(old) ? text.replace(old, () => by) : invalid,
  ),
  operation('String.tokenize(): Sequence(String)', (text: string) => tokenize(text, WHITE_SPACE, false)),
  operation('String.tokenize(String): Sequence(String)', (text: string, delimiters: string) =>
    tokenize(text, delimiters, false),
  ),
  operation('String.tokenize(String, Boolean): Sequence(String)', tokenize),
];
