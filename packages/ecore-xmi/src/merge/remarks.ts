/** Finds the text of a file that is no part of its model, so that a merge can say what it leaves behind. */
import type { Resource } from '@emfkit/ecore';
import type { State } from '@emfkit/ecore/internal/storage';
import { originals } from '../document/original.js';
import { FileText } from '../layout/file-text.js';

/** The comments and the unknown XML of a file whose layout is kept, as the file is when this object is made. */
export class Remarks {
  private constructor(private readonly file: FileText) {}

  /** Null unless the resource keeps its layout. */
  static in(resource: Resource): Remarks | null {
    const original = originals.get(resource);
    return original ? new Remarks(new FileText(original)) : null;
  }

  /** All comments of the file. */
  get comments(): string[] {
    return commentsIn(this.file.text.replaceAll('\r', ''));
  }

  /** The remarks that belong to an object and not to one of its children. Indentation and line ends are left out. */
  of(state: State): string[] {
    const { file } = this;
    const number = file.original.numberOf(state);
    if (number === undefined || file.original.documentRoots.has(state)) return [];
    const isKnown = (name: string): boolean => file.slotNamed(state.layout, name) !== undefined;
    const attributes = file
      .tagAt(file.starts[number])
      .attributes.filter((each) => ['feature', 'other'].includes(file.roleOf(each)) && !isKnown(each.name))
      .map(({ name, quote, raw }) => `${name}=${quote}${raw}${quote}`);
    const { parts, closing } = file.contentOf(number);
    // Where text is a value, so are the comments in it.
    const others = file.textSlotOf(state.layout) ? [] : parts.filter((part) => part.number < 0);
    const inside = others.flatMap(({ kind, name, lead, start, end, trail }) => {
      const text = file.text.slice(start, end);
      const isValue = kind === 'element' && isKnown(`<${name}`);
      return [...commentsIn(lead), ...(isValue ? commentsIn(text) : [text.trim()]), ...commentsIn(trail)];
    });
    const { lead = '', trail = '' } = file.partOf(number) ?? {};
    const all = [...commentsIn(lead), ...attributes, ...inside, ...commentsIn(closing), ...commentsIn(trail)];
    return all.map((text) => text.replace(/\r?\n[ \t]*/g, '\n'));
  }
}

/** Processing instructions count as comments. */
function commentsIn(text: string): string[] {
  return text.match(/<!--[^]*?(?:-->|$)|<\?(?!xml\s)[^]*?(?:\?>|$)/g) ?? [];
}
