import { detached, endOf, PieceCache, ReadFault, type SourceText } from '@emfkit/ecore/internal/formats';

/** A value or a member's name, as its position in the tree. */
export type Node = number;

/** The first character of a value tells its kind. Any other is a number or a boolean. */
export const Kind = { object: 0x7b, array: 0x5b, string: 0x22, null: 0x6e } as const;

const BACKSLASH = 0x5c;

/** A backslash or a control character. */
const NEEDS_DECODING = /[^ -[\]-\uFFFF]/;

/**
 * A parsed JSON text, with two integers for each value and name. The first is its start offset. The second is the end
 * offset of a scalar or, negated, the node that follows an object or array. So members can be read in any order,
 * numbers keep their digits, and no objects are allocated.
 */
export class SyntaxTree {
  static readonly ROOT: Node = 0;

  readonly #words: PieceCache<string>;

  constructor(
    readonly file: SourceText,
    private readonly cells: Int32Array,
  ) {
    this.#words = new PieceCache(file);
  }

  kind(node: Node): number {
    return this.file.codes[this.cells[node]];
  }

  start(node: Node): number {
    return this.cells[node];
  }

  /** The offset after a scalar. */
  end(scalar: Node): number {
    return this.cells[scalar + 1];
  }

  /** The first item of an array, or the first name of an object. If there is none, it equals `after(node)`. */
  first(node: Node): Node {
    return node + 2;
  }

  /** The value of the member with this name. */
  valueOf(name: Node): Node {
    return name + 2;
  }

  /** The node that follows a value and all that is in it. */
  after(node: Node): Node {
    const cell = this.cells[node + 1];
    return cell < 0 ? -cell : node + 2;
  }

  /** The name of the next member. */
  nextName(name: Node): Node {
    return this.after(name + 2);
  }

  isScalar(node: Node): boolean {
    return this.cells[node + 1] >= 0;
  }

  /** The value of a string that is likely to come again, as the names of members and classes do. */
  word(node: Node): string {
    const start = this.cells[node];
    const end = this.cells[node + 1];
    return this.#words.get(start, end) ?? this.#words.set(start, end, this.scalar(node));
  }

  /** Whether the name of a member is this one. The first character rules out most. */
  isName(node: Node, name: string): boolean {
    const first = this.file.codes[this.cells[node] + 1];
    const isPlain = first < 128 && first !== BACKSLASH && first !== Kind.string;
    return (!isPlain || first === name.charCodeAt(0)) && this.word(node) === name;
  }

  /** The value of a string, or the spelling of another scalar. */
  scalar(node: Node): string {
    if (this.kind(node) !== Kind.string) return this.source(node);
    const start = this.cells[node] + 1;
    const piece = this.file.text.slice(start, this.end(node) - 1);
    return NEEDS_DECODING.test(piece) ? this.#unescape(piece, start) : detached(piece);
  }

  /** A value as the text spells it. */
  source(node: Node): string {
    const start = this.cells[node];
    return detached(this.file.text.slice(start, this.isScalar(node) ? this.end(node) : this.#endOfNested(start)));
  }

  /** What a value is, for a message. */
  describe(node: Node): string {
    const kind = this.kind(node);
    if (!this.isScalar(node)) return kind === Kind.object ? 'an object' : 'an array';
    return kind === Kind.string ? 'a string' : this.source(node).slice(0, 40);
  }

  #endOfNested(start: number): number {
    const { text } = this.file;
    let at = start;
    let depth = 0;
    do {
      const character = text[at];
      if (character === '{' || character === '[') depth++;
      if (character === '}' || character === ']') depth--;
      at = character === '"' ? endOfString(this.file, at) : at + 1;
    } while (depth > 0);
    return at;
  }

  #unescape(piece: string, offset: number): string {
    for (const { 0: found, index } of piece.matchAll(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|[^ -[\]-\uFFFF]/g)) {
      if (found.length > 1) continue;
      const message =
        found === '\\'
          ? 'this backslash starts no escape; write \\\\ for a backslash'
          : 'a string cannot hold a line break or other control character; write it as an escape, such as \\n';
      throw new ReadFault('malformedJSON', message, endOf(this.file.text.slice(0, offset + index)));
    }
    return JSON.parse(`"${piece}"`) as string;
  }
}

/** The offset after the string that starts at `start`, or 0 if it is never closed. */
export function endOfString({ text, codes }: SourceText, start: number): number {
  for (let quote = text.indexOf('"', start + 1); ; quote = text.indexOf('"', quote + 1)) {
    let before = quote - 1;
    while (before > start && codes[before] === BACKSLASH) before--;
    if (quote < 0 || (quote - before) % 2 === 1) return quote + 1;
  }
}
