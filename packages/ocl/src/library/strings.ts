/** Positions and sizes count code points, from 1. */
import { LimitError, LIMITS } from '../text/limits.js';
import { DECIMAL } from '../values/conversion.js';
import { finite, integer } from '../values/numbers.js';
import { Collection, invalid, type Value } from '../values/value.js';
import { operation } from './operation.js';
import { comparisons } from './primitives.js';

const SURROGATE = /[\uD800-\uDFFF]/;
const WHITE_SPACE = ' \t\n\r\f';

function concat(a: string, b: string): string {
  if (a.length + b.length <= LIMITS.characters) return a + b;
  throw new LimitError(`A string may have at most ${LIMITS.characters} characters`);
}

function sizeOf(text: string): number {
  return SURROGATE.test(text) ? [...text].length : text.length;
}

function substring(text: string, first: number, last: number): Value {
  if (first < 1 || first > last || last > sizeOf(text)) return invalid;
  return SURROGATE.test(text) ? [...text].slice(first - 1, last).join('') : text.slice(first - 1, last);
}

function positionOf(text: string, index: number): number {
  return index < 0 || text === '' ? 0 : sizeOf(text.slice(0, index)) + 1;
}

function tokenize(text: string, delimiters: string, keepsDelimiters: boolean): Value {
  const tokens = [''];
  for (const char of text) {
    if (delimiters.includes(char)) tokens.push(keepsDelimiters ? char : '', '');
    else tokens[tokens.length - 1] += char;
  }
  return new Collection(
    'Sequence',
    tokens.filter((token) => token !== ''),
  );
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

/** Reads a pattern as Java would, as far as JavaScript can. Null if it is none, or uses what JavaScript lacks. */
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
    return expression === null ? invalid : text.replace(expression, template);
  };
}

export const STRING_OPERATIONS = [
  ...comparisons('String'),
  operation('String.+(String): String', concat),
  operation('String.concat(String): String', concat),
  operation('String.size(): Integer', sizeOf),
  operation('String.substring(Integer, Integer): String', substring),
  operation('String.at(Integer): String', (text: string, at: number) => substring(text, at, at)),
  operation('String.characters(): Sequence(String)', (text: string) => new Collection('Sequence', [...text])),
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
  operation('String.toInteger(): Integer', (text: string) =>
    /^[+-]?\d+$/.test(text) ? integer(BigInt(text)) : invalid,
  ),
  operation('String.toReal(): Real', (text: string) => (DECIMAL.test(text.trim()) ? finite(Number(text)) : invalid)),
  operation('String.trim(): String', (text: string) => text.trim()),
  operation('String.startsWith(String): Boolean', (text: string, part: string) => text.startsWith(part)),
  operation('String.endsWith(String): Boolean', (text: string, part: string) => text.endsWith(part)),
  operation('String.matches(String): Boolean', matches),
  operation('String.replaceAll(String, String): String', replacing('g')),
  operation('String.replaceFirst(String, String): String', replacing('')),
  operation('String.substituteAll(String, String): String', (text: string, old: string, by: string) =>
    text.replaceAll(old, () => by),
  ),
  operation('String.substituteFirst(String, String): String', (text: string, old: string, by: string) =>
    text.includes(old) ? text.replace(old, () => by) : invalid,
  ),
  operation('String.tokenize(): Sequence(String)', (text: string) => tokenize(text, WHITE_SPACE, false)),
  operation('String.tokenize(String): Sequence(String)', (text: string, delimiters: string) =>
    tokenize(text, delimiters, false),
  ),
  operation('String.tokenize(String, Boolean): Sequence(String)', tokenize),
];
