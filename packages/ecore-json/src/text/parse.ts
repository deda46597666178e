import { conflictMarkerIn, endOf, ReadFault, type SourceText } from '@emfkit/ecore/internal/formats';
import { endOfString, Kind, SyntaxTree } from './syntax-tree.js';

const COMMA = 0x2c;
const COLON = 0x3a;
/** From an opening brace or bracket to its closing one. */
const TO_CLOSER = 2;
const WORD = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** Parses a text, or throws a `ReadFault`. Objects may nest `maxDepth` deep, and so may arrays. */
export function parse(file: SourceText, maxDepth: number): SyntaxTree {
  const { text, codes } = file;
  let cells: Int32Array = new Int32Array(64 + (text.length >> 3));
  let size = 0;
  /** The nodes of the objects and arrays that are not closed yet. */
  const open: number[] = [];
  let objects = 0;
  let within = 0;
  let at = skipSpace(file, 0);

  for (;;) {
    if (size + 4 > cells.length) cells = doubled(cells);
    if (within === Kind.object) {
      if (codes[at] !== Kind.string) throw unexpected(file, at, 'the name of a member, in double quotes');
      cells[size++] = at;
      at = skipSpace(file, (cells[size++] = endOfString(file, at) || text.length));
      if (codes[at] !== COLON) throw unexpected(file, at, "':'");
      at = skipSpace(file, at + 1);
    }

    const kind = codes[at];
    cells[size] = at;
    size += 2;
    if (kind === Kind.object || kind === Kind.array) {
      open.push(size - 2);
      within = kind;
      if (kind === Kind.object) objects++;
      if (objects > maxDepth || open.length - objects > maxDepth) throw tooDeep(text, at, maxDepth);
      at = skipSpace(file, at + 1);
      if (codes[at] !== kind + TO_CLOSER) continue;
    } else {
      const end = kind === Kind.string ? endOfString(file, at) : endOfWord(text, at);
      if (end === 0) throw unexpected(file, kind === Kind.string ? text.length : at, 'a value');
      at = skipSpace(file, (cells[size - 1] = end));
    }

    while (within !== 0 && codes[at] === within + TO_CLOSER) {
      cells[(open.pop() as number) + 1] = -size;
      if (within === Kind.object) objects--;
      within = open.length === 0 ? 0 : codes[cells[open[open.length - 1]]];
      at = skipSpace(file, at + 1);
    }
    if (within === 0) break;
    if (codes[at] !== COMMA) throw unexpected(file, at, `',' or '${within === Kind.object ? '}' : ']'}'`);
    at = skipSpace(file, at + 1);
  }
  if (at < text.length) throw unexpected(file, at, 'the end of the file');
  return new SyntaxTree(file, cells);
}

/** Whether a text is one JSON value. */
export function isJSON(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function skipSpace({ codes, view }: SourceText, start: number): number {
  let at = start;
  while (at < codes.length) {
    const code = codes[at];
    if (code !== 0x20 && code !== 0x0a && code !== 0x09) break;
    at++;
    // Indentation is much of a file, so it goes four spaces at a time.
    if (code === 0x0a) while (at + 4 <= codes.length && view.getInt32(at) === 0x20202020) at += 4;
  }
  return at;
}

function endOfWord(text: string, start: number): number {
  WORD.lastIndex = start;
  return WORD.test(text) ? WORD.lastIndex : 0;
}

function doubled(cells: Int32Array): Int32Array {
  const larger = new Int32Array(cells.length * 2);
  larger.set(cells);
  return larger;
}

function tooDeep(text: string, at: number, maxDepth: number): ReadFault {
  return new ReadFault('limitExceeded', `values nest more than ${maxDepth} deep (maxDepth)`, endOf(text.slice(0, at)));
}

function unexpected(file: SourceText, at: number, expected: string): ReadFault {
  const [message, offset] = likelyCause(file, at, expected);
  return new ReadFault('malformedJSON', message, endOf(file.text.slice(0, offset)));
}

function likelyCause(file: SourceText, at: number, expected: string): [message: string, offset: number] {
  const { text } = file;
  const marker = conflictMarkerIn(text);
  if (marker >= 0) return ['the file has a merge-conflict marker; resolve the conflict first', marker];
  const before = text.slice(0, at).trimEnd();
  const found = /^(?:[\w$.+-]{1,30}|.)/su.exec(text.slice(at, at + 30))?.[0];
  const unclosed = unclosedString(file, before.length);
  if (unclosed >= 0) return ['this string is not closed before the end of its line', unclosed];
  if (found === undefined)
    return [before === '' ? 'the file is empty' : 'the file is truncated: it ends in the middle of a value', at];
  if (found === '<' && before === '') return ['the file is XML, not JSON', at];
  if (found === '/') return ['JSON has no comments; remove this one', at];
  if (before.endsWith(',') && /[}\]]/.test(found)) return [`JSON has no comma before '${found}'`, before.length - 1];
  return [`expected ${expected}, but found '${found}'`, at];
}

/** The start of the first string before `end` that runs over the end of its line, or -1. */
function unclosedString(file: SourceText, end: number): number {
  const { text } = file;
  for (let start = text.indexOf('"'); start >= 0 && start < end;) {
    const after = Math.min(endOfString(file, start) || end, end);
    if (text.slice(start, after).includes('\n')) return start;
    start = text.indexOf('"', after);
  }
  return -1;
}
