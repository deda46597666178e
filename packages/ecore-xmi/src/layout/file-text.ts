import type { Layout, Slot } from '@emfkit/ecore/internal/storage';
import type { Original } from '../document/original.js';
import { isXMLTypeClass, mixedSlotOf, simpleSlotOf } from '../document/schema.js';
import { Entities } from '../xml/entities.js';
import { isXMINamespace, XSI_URI } from '../xml/namespaces.js';
import { type Attribute, matchAt, Tag } from './tag.js';

/** One thing inside an element, with the white space and the comments that belong to it. */
export interface Part {
  readonly kind: 'element' | 'text' | 'instruction';
  /** The text between the previous part and this one. */
  readonly lead: string;
  readonly start: number;
  readonly end: number;
  /** A comment after it in the same line. */
  readonly trail: string;
  /** For the element of an object, its number. Otherwise -1. */
  readonly number: number;
  /** The name of an element. */
  readonly name: string;
}

/** All that is inside an element. */
export interface Content {
  readonly parts: readonly Part[];
  /** What stands between the last part and the end tag. */
  readonly closing: string;
  /** The offset after the end tag. */
  readonly end: number;
}

/** What an attribute is to XML and XMI. */
export type Role = 'header' | 'type' | 'id' | 'idref' | 'nil' | 'href' | 'feature' | 'other';

const LEAD = /(?:[ \t\r\n]+|<!--[^]*?-->|<\?[^]*?\?>)*/y;
const TRAIL = /[ \t]*<!--(?:(?!-->).)*-->(?=[ \t]*[\r\n])/y;
const TEXT = /(?:[^<]+|<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->)+/y;
const INSTRUCTION = /<\?[^]*?\?>/y;
const NAME = /[^\s/>]+/y;
const ROLES: Readonly<Record<string, Role | undefined>> = {
  'xmi version': 'header',
  'xsi schemaLocation': 'header',
  'xsi noNamespaceSchemaLocation': 'header',
  'xmi type': 'type',
  'xsi type': 'type',
  'xmi id': 'id',
  'xmi idref': 'idref',
  'xsi nil': 'nil',
};

/** The text of a file as it was read, with its own line ends. Only the parts that a save asks for are taken apart. */
export class FileText {
  readonly text: string;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  readonly topStart: number;
  readonly #entities = new Entities(Infinity, (message) => {
    throw new Error(message);
  });
  readonly #contents = new Map<number, Content>();
  readonly #parts = new Map<number, Part>();
  /** `xmi` or `xsi`, by the prefixes that the file has for them. */
  readonly #reserved = new Map([
    ['xmi', 'xmi'],
    ['xsi', 'xsi'],
  ]);

  constructor(readonly original: Original) {
    const text = (this.text = original.charset.decode(original.bytes) as string);
    const shift = shifter(text);
    this.starts = original.starts.map(shift);
    this.ends = original.ends.map(shift);
    this.topStart = shift(original.topStart);
    this.#entities.allowsControls = true;
    const doctype = /^\uFEFF?(?:\s|<\?[^]*?\?>|<!--[^]*?-->)*(?=<!DOCTYPE)/.exec(text.slice(0, this.topStart));
    if (doctype) this.#entities.readDoctype(text, doctype[0].length);
    for (const [prefix, namespace] of original.declarations) {
      if (prefix !== '' && (namespace === XSI_URI || isXMINamespace(namespace)))
        this.#reserved.set(prefix, namespace === XSI_URI ? 'xsi' : 'xmi');
    }
  }

  /** The start tag at an offset. */
  tagAt(start: number): Tag {
    let lineStart = start;
    while (this.text[lineStart - 1] === ' ' || this.text[lineStart - 1] === '\t') lineStart--;
    return Tag.at(this.text, start, /[\r\n]/.test(this.text[lineStart - 1]) ? this.text.slice(lineStart, start) : '');
  }

  /** What is inside the element of an object or, for -1, inside the `xmi:XMI`. */
  contentOf(number: number): Content {
    let content = this.#contents.get(number);
    if (content === undefined) {
      const tag = this.tagAt(number < 0 ? this.topStart : this.starts[number]);
      const takesText = number >= 0 && this.textSlotOf(this.original.states[number].layout) !== null;
      content = tag.isEmpty ? { parts: [], closing: '', end: tag.end } : this.#read(tag.end, takesText);
      this.#contents.set(number, content);
    }
    return content;
  }

  /** The element of an object as a part of the one around it. The outermost element is none. */
  partOf(number: number): Part | undefined {
    const parent = this.original.parents[number];
    if (!this.#parts.has(number) && (parent >= 0 || this.original.isWrapped))
      for (const part of this.contentOf(parent).parts) this.#parts.set(part.number, part);
    return this.#parts.get(number);
  }

  /** The offset after the element that starts at an offset. */
  endOfElement(start: number): number {
    const { text } = this;
    let at = start;
    for (let depth = 0; at === start || depth > 0;) {
      const skipped = matchAt(TEXT, text, at) ?? matchAt(INSTRUCTION, text, at);
      if (skipped) {
        at += skipped[0].length;
      } else if (text[at + 1] === '/') {
        at = text.indexOf('>', at) + 1;
        depth--;
      } else {
        const tag = Tag.at(text, at);
        at = tag.end;
        if (!tag.isEmpty) depth++;
      }
    }
    return at;
  }

  /** What stands between the two tags of an element, as it is written. */
  innerOf(part: Part): string {
    const tag = Tag.at(this.text, part.start);
    return tag.isEmpty ? '' : this.text.slice(tag.end, this.text.lastIndexOf('<', part.end - 1));
  }

  /** The value that the text of an attribute stands for. */
  valueOf(raw: string): string {
    return this.#entities.expand(raw.replace(/\r\n?/g, '\n'), 0, true);
  }

  /** The text that some content without elements stands for. */
  textOf(raw: string): string {
    return raw
      .replace(/\r\n?/g, '\n')
      .replace(/<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<\?[^]*?\?>|([^<]+)/g, (_, data?: string, plain?: string) =>
        plain === undefined ? (data ?? '') : this.#entities.expand(plain, 0, false),
      );
  }

  roleOf({ name }: Pick<Attribute, 'name'>): Role {
    const colon = name.indexOf(':');
    if (name === 'xmlns' || name.startsWith('xmlns:')) return 'header';
    if (colon < 0) return name === 'href' ? 'href' : 'feature';
    const reserved = this.#reserved.get(name.slice(0, colon));
    return reserved === undefined ? 'feature' : (ROLES[`${reserved} ${name.slice(colon + 1)}`] ?? 'other');
  }

  /** The attribute of a tag that has a role. Of two types, the reader takes `xsi:type`. */
  attributeFor(tag: Tag, role: Role): Attribute | undefined {
    const found = tag.attributes.filter((each) => this.roleOf(each) === role);
    return found.find(({ name }) => name.startsWith('xsi:')) ?? found.at(0);
  }

  /** The feature that the name of an attribute or, after a `<`, of an element stood for. */
  slotNamed(layout: Layout, name: string): Slot | undefined {
    return this.original.names.get(layout)?.get(name);
  }

  /** The feature that holds the text of a class's elements, if text means something there. */
  textSlotOf(layout: Layout): Slot | null {
    if (!this.original.isSchemaBased) return null;
    // Its simple content is only a view of the feature map that it inherits.
    if (isXMLTypeClass(layout.eClass, 'SimpleAnyType')) return layout.slotNamed('mixed') ?? null;
    return mixedSlotOf(layout) ?? simpleSlotOf(layout);
  }

  #read(from: number, takesText: boolean): Content {
    const { text } = this;
    const parts: Part[] = [];
    const add = (kind: Part['kind'], start: number, end: number, number = -1, name = ''): void => {
      const trail = takesText || (text[end] !== ' ' && text[end] !== '<') ? '' : (matchAt(TRAIL, text, end)?.[0] ?? '');
      parts.push({ kind, lead: text.slice(at, start), start, end, trail, number, name });
      at = end + trail.length;
    };
    let at = from;
    // A comment on the line of the start tag is about that element, and stays when the first child is removed.
    const remark = takesText ? null : matchAt(TRAIL, text, at);
    if (remark) add('text', at, at + remark[0].length);
    for (;;) {
      const start = takesText ? at : at + (matchAt(LEAD, text, at) as RegExpExecArray)[0].length;
      if (text[start] === '<' && text[start + 1] === '/') {
        return { parts, closing: text.slice(at, start), end: text.indexOf('>', start) + 1 };
      }
      if (text[start] !== '<' || text[start + 1] === '!') {
        const [run] = matchAt(TEXT, text, start) as RegExpExecArray;
        add('text', start, start + (takesText ? run : run.replace(/[ \t\r\n]+$/, '')).length);
      } else if (text[start + 1] === '?') {
        add('instruction', start, text.indexOf('?>', start) + 2);
      } else {
        const number = this.#numberAt(start);
        const [name] = matchAt(NAME, text, start + 1) as RegExpExecArray;
        add('element', start, number < 0 ? this.endOfElement(start) : this.ends[number], number, name);
      }
    }
  }

  #numberAt(start: number): number {
    const number = firstAbove(this.starts, start) - 1;
    return this.starts[number] === start && this.ends[number] > start ? number : -1;
  }
}

/** The position of the first number that is greater than `limit`, among ascending ones. */
export function firstAbove(numbers: readonly number[], limit: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Turns the reader's offsets, which count no byte order mark and each line end as one, into those of the text. */
function shifter(text: string): (offset: number) => number {
  const mark = text.startsWith('\uFEFF') ? 1 : 0;
  const lineEnds: number[] = [];
  for (let at = text.indexOf('\r\n'); at >= 0; at = text.indexOf('\r\n', at + 2))
    lineEnds.push(at - mark - lineEnds.length);
  return (offset) => offset + mark + firstAbove(lineEnds, offset - 1);
}
