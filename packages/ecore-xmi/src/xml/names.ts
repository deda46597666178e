import { detached, PieceCache, type SourceText } from '@emfkit/ecore/internal/formats';

/** The name of an element or attribute. A document has one such object for each spelling. */
export interface XMLName {
  /** The name as written, such as `xmi:id`. */
  readonly text: string;
  /** The part before the colon, or the empty string. */
  readonly prefix: string;
  readonly local: string;
  /** Whether an attribute of this name declares a namespace. */
  readonly isDeclaration: boolean;
  /** Counts the names of a document from 0, so that what is known of a name can be kept in an array. */
  readonly index: number;
  /** The last start tag that had an attribute of this name, to find duplicates. */
  lastTag: number;
}

const NAME_START =
  'A-Z_a-z:\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const NAME = new RegExp(`^[${NAME_START}][\\u0300-\\u036F${NAME_START}.0-9\\xB7\\u203F\\u2040-]*$`, 'u');

/** Whether XML allows the text as the name of an element or attribute. */
export function isXMLName(text: string): boolean {
  return NAME.test(text);
}

/** Finds the name at a place in a text, as a rule without making a string of it. */
export class NameTable {
  readonly #all = new Map<string, XMLName>();
  readonly #seen: PieceCache<XMLName | null>;

  constructor(private readonly source: SourceText) {
    this.#seen = new PieceCache(source);
  }

  /** The name that starts at `start`, or `null` if no legal one does. */
  read(start: number): XMLName | null {
    const { codes, text } = this.source;
    let end = start;
    for (; end < codes.length; end++) {
      const code = codes[end];
      // White space, quotes, `/`, `<`, `=`, `>` and `?` end a name. Other strays make it illegal below.
      if (code < 0x40 && (code < 0x2d || code > 0x3b || code === 0x2f)) break;
    }
    return this.#seen.get(start, end) ?? this.#seen.set(start, end, this.#intern(text.slice(start, end)));
  }

  #intern(piece: string): XMLName | null {
    let name = this.#all.get(piece);
    if (!name) {
      if (!isXMLName(piece)) return null;
      const text = detached(piece);
      const colon = text.indexOf(':');
      const prefix = colon < 0 ? '' : text.slice(0, colon);
      const isDeclaration = text === 'xmlns' || prefix === 'xmlns';
      name = { text, prefix, local: text.slice(colon + 1), isDeclaration, index: this.#all.size, lastTag: -1 };
      this.#all.set(text, name);
    }
    return name;
  }
}
