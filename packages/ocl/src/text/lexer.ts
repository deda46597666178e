import { OclError, type Range, type Source } from './ocl-error.js';

/** A `word` may be a keyword; a `quoted` name, as in `_'if'`, never is. */
export type TokenKind = 'word' | 'quoted' | 'integer' | 'real' | 'string' | 'symbol' | 'end';

export interface Token extends Range {
  readonly kind: TokenKind;
  /** For a string or a quoted name: its value. */
  readonly text: string;
}

const BLANK = /(?:\s+|--[^\r\n]*)/y;
const COMMENT_MARK = /\/\*|\*\//g;
const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['word', /[\p{L}\p{Nl}_$][\p{L}\p{N}\p{M}_$]*/uy],
  ['real', /\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/y],
  ['integer', /\d+/y],
  ['symbol', /\?->|\?\.|->|\.\.|::|<>|<=|>=|\^\^?|=(?!=)|[-+*/<>(){}[\],;:.|@?]/y],
];
const ESCAPES: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };
const FOREIGN = /==|!=|&&|[!%"]/y;
const ADVICE: Readonly<Record<string, string>> = {
  '==': "Write '='.",
  '!=': "Write '<>'.",
  '&&': "Write 'and'.",
  '!': "Write 'not'.",
  '%': 'Write a.mod(b).',
  '"': 'Strings go in single quotes.',
};

/** The tokens of a text. The last is of the kind `end`. */
export function tokenize(source: Source): Token[] {
  const tokens: Token[] = [];
  for (let at = skipBlanks(source, 0); at < source.text.length; at = skipBlanks(source, at)) {
    const token = tokenAt(source, at);
    tokens.push(token);
    at = token.end;
  }
  const end = tokens.at(-1)?.end ?? 0;
  tokens.push({ kind: 'end', text: '', source, start: end, end });
  return tokens;
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function skipBlanks(source: Source, at: number): number {
  for (;;) {
    const blank = matchAt(BLANK, source.text, at);
    if (blank !== undefined) at += blank.length;
    else if (source.text.startsWith('/*', at)) at = endOfComment(source, at);
    else return at;
  }
}

function endOfComment(source: Source, start: number): number {
  let at = start + 2;
  for (let depth = 1; depth > 0; at = COMMENT_MARK.lastIndex) {
    const mark = matchAt(COMMENT_MARK, source.text, at);
    if (mark === undefined) throw new OclError('syntax', 'This comment has no end.', { source, start, end: start + 2 });
    depth += mark === '/*' ? 1 : -1;
  }
  return at;
}

function tokenAt(source: Source, start: number): Token {
  const { text } = source;
  refuseUndecoded(source, start);
  if (text[start] === "'") return quotedAt(source, 'string', start, start + 1);
  if (text.startsWith("_'", start)) return quotedAt(source, 'quoted', start, start + 2);
  for (const [kind, pattern] of PATTERNS) {
    const found = matchAt(pattern, text, start);
    if (found !== undefined) return { kind, text: found, source, start, end: start + found.length };
  }
  const found = matchAt(FOREIGN, text, start) ?? String.fromCodePoint(text.codePointAt(start) as number);
  const shown = /\p{C}/u.test(found) ? `U+${found.codePointAt(0)?.toString(16).padStart(4, '0')}` : `'${found}'`;
  const problem = `${shown} is not OCL. ${ADVICE[found] ?? ''}`.trim();
  throw new OclError('syntax', problem, { source, start, end: start + found.length });
}

function quotedAt(source: Source, kind: TokenKind, start: number, at: number): Token {
  const { text } = source;
  let value = '';
  while (text[at] !== "'") {
    if (at >= text.length) throw new OclError('syntax', 'This quote is not closed.', { source, start, end: at });
    if (text[at] === '\r') {
      // A string that spans lines has the same value whatever the line ends of its file.
      value += '\n';
      at += text[at + 1] === '\n' ? 2 : 1;
    } else if (text[at] === '\\') {
      const escape = matchAt(/[btnfr"'\\]|x[\da-fA-F]{2}|u[\da-fA-F]{4}/y, text, at + 1);
      if (escape === undefined) {
        const problem = `'${text.slice(at, at + 2)}' is no escape. For a backslash, write two.`;
        throw new OclError('syntax', problem, { source, start: at, end: at + 2 });
      }
      value += escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape);
      at += 1 + escape.length;
    } else {
      refuseUndecoded(source, at);
      value += text[at++];
    }
  }
  return { kind, text: value, source, start, end: at + 1 };
}

function refuseUndecoded(source: Source, start: number): void {
  if (source.text[start] !== '\uFFFD') return;
  throw new OclError('syntax', 'This character is not in UTF-8. Save the file as UTF-8.', {
    source,
    start,
    end: start + 1,
  });
}
