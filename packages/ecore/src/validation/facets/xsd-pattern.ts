const NAME_START = String.raw`\p{L}\p{Nl}_:`;
const NAME_PART = String.raw`${NAME_START}\p{M}\p{Nd}.\-·`;

/** What XML Schema's class escapes stand for. The capital of each is its complement. */
const CLASSES: Readonly<Record<string, string>> = {
  s: String.raw` \t\n\r`,
  d: String.raw`\p{Nd}`,
  w: String.raw`[^\p{P}\p{Z}\p{C}]`,
  i: NAME_START,
  c: NAME_PART,
};

/** JavaScript knows no Unicode blocks. Those that are not listed here are taken for the script of the same name. */
const BLOCKS: Readonly<Record<string, string>> = {
  BasicLatin: '\\0-\\x7f',
  'Latin-1Supplement': '\\x80-\\xff',
  'LatinExtended-A': '\\u0100-\\u017f',
  'LatinExtended-B': '\\u0180-\\u024f',
  GeneralPunctuation: '\\u2000-\\u206f',
  CurrencySymbols: '\\u20a0-\\u20cf',
  CJKUnifiedIdeographs: '\\u4e00-\\u9fff',
};

const TOKEN = /\\[pP]\{[^}]*\}|\\.|-\[\^?|\[\^?|./gsu;

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

function translateEscape(token: string): string {
  const letter = token[1];
  const lower = letter.toLowerCase();
  const block = /^\\p\{Is(.*)\}/i.exec(token)?.[1];
  const members = block ? (BLOCKS[block] ?? `\\p{Script=${block}}`) : CLASSES[lower];
  if (members) return `[${letter === lower ? '' : '^'}${members}]`;
  return /[pPnrt]/.test(letter) ? token : literal(token.slice(1));
}

/** Translates a regular expression of XML Schema, which matches a whole text. Returns null if it is malformed. */
export function compilePattern(pattern: string): RegExp | null {
  const tokens = pattern.match(TOKEN) ?? [];
  // Each class opens two brackets, so that a subtraction applies to the whole of it: [^a-[b]] is [[^a]--[[b]]].
  const open: { subtracts: boolean }[] = [];
  const parts = tokens.map((token, index) => {
    const inner = open.at(-1);
    if (token[0] === '\\' && token.length > 1) return translateEscape(token);
    if (token.startsWith('-[') || (token[0] === '[' && !inner)) {
      open.push({ subtracts: false });
      if (!inner) return token.replace('[', '[[');
      inner.subtracts = true;
      return `]--[${token.slice(1)}`;
    }
    if (!inner) return token === '.' ? '[^\\n\\r]' : '^$]'.includes(token) ? literal(token) : token;
    if (token === ']') return open.pop()!.subtracts ? ']' : ']]';
    const isRange = token === '-' && tokens[index + 1] !== ']' && !/^-?\[|^\\[sdwicp]/i.test(tokens[index - 1]);
    return isRange ? token : Array.from(token, literal).join('');
  });
  try {
    return new RegExp(`^(?:${parts.join('')})$`, 'v');
  } catch {
    return null;
  }
}
