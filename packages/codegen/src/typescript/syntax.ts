/**
 * Writes names and strings as TypeScript. Everything that comes from a metamodel is escaped here, so that it cannot
 * become code.
 */

/** The length of a line, as far as it can be kept. */
export const WIDTH = 120;

/** What cannot name a type, a constant or a parameter, in an ES module or a CommonJS one. */
export const RESERVED_WORDS: readonly string[] = `
  abstract accessor any arguments as asserts async await bigint boolean break case catch class const continue debugger
  declare default delete do else enum eval export exports extends false finally for function globalThis if implements
  import in infer instanceof interface intrinsic keyof let never new null number object out package private protected
  public readonly require return static string super switch symbol this throw true try type typeof undefined unique
  unknown var void while with yield __dirname __esModule __filename __proto__`
  .trim()
  .split(/\s+/);

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The nearest thing to a name that has the form of an identifier. It may be a reserved word. */
export function identifier(name: string | null): string {
  const word = (name || 'unnamed').replace(/[^\p{ID_Continue}$]|\p{Cf}/gu, '_');
  return /^[\p{ID_Start}$_]/u.test(word) ? word : `_${word}`;
}

/** A string literal, in the quotes that need fewer escapes. Invisible characters are spelled out. */
export function stringLiteral(text: string): string {
  const quote = text.split("'").length > text.split('"').length ? '"' : "'";
  const body = text.replace(/[\\'"\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (char) => {
    if (char === '\\' || char === quote) return `\\${char}`;
    if (char === '"' || char === "'") return char;
    return ESCAPES[char] ?? `\\u{${char.codePointAt(0)?.toString(16)}}`;
  });
  return quote + body + quote;
}

/** The name of a property or a method. A method `new` would be a constructor. */
export function propertyKey(name: string): string {
  return identifier(name) === name && name !== 'new' ? name : stringLiteral(name);
}

/** The lines of a doc comment, or none if there is no text. `margin` is the indentation that they will get. */
export function docComment(text: string, margin = 0): string[] {
  const lines = text
    .trim()
    .split(/\r\n|[\r\n\p{Zl}\p{Zp}]/u)
    .map((line) =>
      line
        .replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, ' ')
        .replaceAll('*/', '*\\/')
        // Compilers and bundlers obey these, wherever they stand in a comment.
        .replace(/@(?=ts-|internal|jsx|__)/g, '&#64;')
        .trimEnd(),
    )
    .flatMap((line) => wrapped(line, WIDTH - margin - ' * '.length));
  if (lines.length > 1 || margin + `/** ${lines[0]} */`.length > WIDTH) {
    return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
  }
  return lines[0] === '' ? [] : [`/** ${lines[0]} */`];
}

function wrapped(line: string, width: number): string[] {
  return line.length <= width ? [line] : (line.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g')) ?? []);
}

/** Lines, one level further in. */
export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** An import statement, on several lines if one is too short, or none if there are no names. */
export function namedImports(keyword: 'import' | 'import type', names: readonly string[], from: string): string[] {
  if (names.length === 0) return [];
  const line = `${keyword} { ${names.join(', ')} } from ${stringLiteral(from)};`;
  if (line.length <= WIDTH) return [line];
  return [`${keyword} {`, ...indented(names.map((name) => `${name},`)), `} from ${stringLiteral(from)};`];
}
