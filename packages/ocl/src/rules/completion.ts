import { knownNames } from '../check/namespace.js';
import { OclError } from '../text/ocl-error.js';
import { compile, type CompileOptions } from './query.js';

/** The names that can complete an unfinished expression. */
export interface Completions {
  /** Where the name starts that is being written. */
  readonly start: number;
  /** The names that start like the one being written, and then those that contain it. An operation ends in `()`. */
  readonly names: readonly string[];
}

/** A name that never exists. The checker's error for it lists the names that are valid in its place. */
const PROBE = 'zzNoSuchName';
const TOKENS = /'(?:[^'\\]|\\.)*'?|--.*|[\p{L}_][\p{L}\p{N}_]*|[()[\]{}]/gu;
/** What each token leaves open, in the order in which that must follow. */
const OPENS = new Map([
  ['(', [')']],
  ['[', [']']],
  ['{', ['}']],
  ['if', ['then', 'else', 'endif']],
  ['let', ['in']],
]);

/** The names that fit at the end of a text. It finds none if there is a fault before that. */
export function complete(text: string, options: CompileOptions): Completions {
  const typed = /[\p{L}_][\p{L}\p{N}_]*$/u.exec(text)?.[0] ?? '';
  const head = text.slice(0, text.length - typed.length);
  const probe = (suffix: string): string[] => namesAt(head + PROBE + suffix + closersOf(head), options);
  const values = /->\s*$/.test(head) ? [] : probe('');
  const operations = /(\.|->)\s*$/.test(head) ? probe('()').filter((name) => /^\p{L}/u.test(name)) : [];
  const all = [...new Set([...values, ...operations.sort().map((name) => `${name}()`)])];
  const placeIn = (name: string): number => name.toLowerCase().indexOf(typed.toLowerCase());
  const names = [...all.filter((name) => placeIn(name) === 0), ...all.filter((name) => placeIn(name) > 0)];
  return { start: head.length, names };
}

function namesAt(text: string, options: CompileOptions): string[] {
  try {
    compile(text, options);
  } catch (error) {
    if (!(error instanceof OclError)) throw error;
    if (error.text === PROBE) return [...(knownNames.get(error) ?? [])];
  }
  return [];
}

/** The text that turns the start of an expression into a complete one. */
function closersOf(head: string): string {
  const due: string[] = [];
  for (const [token] of head.matchAll(TOKENS)) {
    if (token === due[0]) due.shift();
    else due.unshift(...(OPENS.get(token) ?? []));
  }
  return due.map((token) => (/^(then|else|in)$/.test(token) ? ` ${token} null` : ` ${token}`)).join('');
}
