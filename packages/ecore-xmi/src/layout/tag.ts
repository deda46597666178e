/** A start tag, in pieces that give its text back exactly. */

/** An attribute with the white space before it. */
export interface Attribute {
  gap: string;
  name: string;
  /** The equals sign, with any white space around it. */
  readonly equals: string;
  readonly quote: string;
  /** The value as it is written. */
  raw: string;
}

/** How the attributes of a file are wrapped and quoted. */
export interface Wrapping {
  /** An attribute starts a new line once the line is longer than this. */
  readonly width: number;
  /** What a wrapped line has before the indentation of its element, and after it. */
  readonly lineEnd: string;
  readonly hanging: string;
  readonly quote: string;
}

const NAME = /<([^\s/>]+)/y;
const ATTRIBUTE = /(\s+)([^\s=/>]+)(\s*=\s*)("[^"]*"|'[^']*')/y;
const END = /(\s*)(\/?)>/y;

/** A start tag that can be edited. */
export class Tag {
  attributes: Attribute[] = [];
  /** The white space before the closing bracket. */
  tail = '';
  isEmpty = true;
  /** For a tag that was read: the offset after it. */
  end = -1;

  /** `indent` is the white space before it in its line. */
  constructor(
    public name: string,
    public indent: string,
  ) {}

  /** Reads the tag at an offset of a text that is known to be well-formed. */
  static at(text: string, start: number, indent = ''): Tag {
    const [opening, name] = matchAt(NAME, text, start) as RegExpExecArray;
    const tag = new Tag(name, indent);
    let at = start + opening.length;
    for (let match; (match = matchAt(ATTRIBUTE, text, at)); at += match[0].length) {
      const [, gap, name, equals, quoted] = match;
      tag.attributes.push({ gap, name, equals, quote: quoted[0], raw: quoted.slice(1, -1) });
    }
    const [closing, tail, slash] = matchAt(END, text, at) as RegExpExecArray;
    return Object.assign(tag, { tail, isEmpty: slash !== '', end: at + closing.length });
  }

  /**
   * Adds an attribute at a position. It starts a new line if the file would wrap there and no old line would be split.
   */
  insert(index: number, name: string, raw: string, { width, lineEnd, hanging, quote }: Wrapping): Attribute {
    const next = this.attributes.at(index);
    const wraps = this.columnBefore(index) > width && (next === undefined || startsLine(next));
    const gap = !wraps
      ? ' '
      : (next?.gap ?? this.attributes.findLast(startsLine)?.gap ?? lineEnd + this.indent + hanging);
    const added = { gap, name, equals: '=', quote: this.attributes.at(-1)?.quote ?? quote, raw };
    this.attributes.splice(index, 0, added);
    if (wraps && next !== undefined && this.columnBefore(index + 1) <= width) next.gap = ' ';
    return added;
  }

  /** Removes an attribute. If it started a line, the next one does. */
  remove(attribute: Attribute): void {
    const index = this.attributes.indexOf(attribute);
    this.attributes.splice(index, 1);
    const next = this.attributes.at(index);
    if (next !== undefined && startsLine(attribute) && !startsLine(next)) next.gap = attribute.gap;
  }

  /** How long the line is before the attribute at a position. */
  columnBefore(index: number): number {
    let column = this.indent.length + 1 + this.name.length;
    for (const attribute of this.attributes.slice(0, index)) {
      const text = textOf(attribute);
      const lineEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
      column = lineEnd < 0 ? column + text.length : text.length - lineEnd - 1;
    }
    return column;
  }

  copy(): Tag {
    return Object.assign(new Tag(this.name, this.indent), this, {
      attributes: this.attributes.map((each) => ({ ...each })),
    });
  }

  toString(): string {
    return `<${this.name}${this.attributes.map(textOf).join('')}${this.tail}${this.isEmpty ? '/>' : '>'}`;
  }
}

/** Whether an attribute is the first thing in its line. */
export function startsLine({ gap }: Attribute): boolean {
  return /[\r\n]/.test(gap);
}

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function textOf({ gap, name, equals, quote, raw }: Attribute): string {
  return gap + name + equals + quote + raw + quote;
}
