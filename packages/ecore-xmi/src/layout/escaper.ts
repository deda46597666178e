import { type Charset, utf8 } from '@emfkit/ecore/internal/formats';
import { type Escapes, Output, UnwritableCharacter } from '../xml/output.js';
import { escapesFor, type Layout, sectionOf } from '../xml/printer.js';
import type { FileText } from './file-text.js';

/** The units of a value as it is written: references, sections, line ends and single characters. */
const ATOMS = /&[^;]*;|<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->|<\?[^]*?\?>|\r\n|[^]/gu;

/** Writes values as XML. When a value replaces an old one, its unchanged start and end keep their spelling. */
export class Escaper {
  readonly #inAttribute: Escapes;
  readonly #inText: Escapes;

  constructor(readonly layout: Layout) {
    [this.#inAttribute, this.#inText] = escapesFor(layout);
  }

  attribute(value: string, quote: string): string {
    const raw = this.#escaped(value, this.#inAttribute);
    return quote === '"' ? raw : raw.replaceAll("'", '&apos;').replaceAll('&quot;', '"');
  }

  text(value: string): string {
    return this.#escaped(value, this.#inText).replaceAll(']]>', ']]&gt;');
  }

  section(kind: Parameters<typeof sectionOf>[0], content: string): string {
    return sectionOf(kind, content, this.layout.lineDelimiter);
  }

  /** The text of an attribute, changed to stand for `value`. */
  changedAttribute(file: FileText, raw: string, quote: string, value: string): string {
    return spliced(
      raw,
      value,
      (text) => file.valueOf(text),
      (text) => this.attribute(text, quote),
    );
  }

  /** The content of an element, changed to stand for `value`. */
  changedText(file: FileText, raw: string, value: string): string {
    if (file.textOf(raw) === value) return raw;
    if (/^<!\[CDATA\[[^]*\]\]>$/.test(raw) && !value.includes('\r')) return this.section('cdata', value);
    const result = spliced(
      raw,
      value,
      (text) => file.textOf(text),
      (text) => this.text(text),
    );
    return result.replace(/<!\[CDATA\[[^]*?\]\]>/g, '-').includes(']]>') ? this.text(value) : result;
  }

  #escaped(value: string, table: Escapes): string {
    if (/^[\w ./@#:-]*$/.test(value)) return value;
    // What the file's encoding lacks is dealt with at the end, for all of the text.
    const output = new Output(utf8, this.layout.xmlVersion === '1.1');
    output.escaped(value, table);
    return utf8.decode(Output.finish(output)) as string;
  }
}

function spliced(raw: string, value: string, read: (raw: string) => string, write: (text: string) => string): string {
  if (read(raw) === value) return raw;
  if (!/[&<>"\t\r\n]/.test(raw)) return write(value);
  const atoms = raw.match(ATOMS) ?? [];
  let [first, last, start, end] = [0, atoms.length, 0, value.length];
  for (let text; first < last && value.startsWith((text = read(atoms[first])), start); first++) start += text.length;
  for (let text; last > first && value.slice(start, end).endsWith((text = read(atoms[last - 1]))); last--)
    end -= text.length;
  const result = atoms.slice(0, first).join('') + write(value.slice(start, end)) + atoms.slice(last).join('');
  return read(result) === value ? result : write(value);
}

const MARKUP = /<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->|<\?[^]*?\?>|<(?:"[^"]*"|'[^']*'|[^>"'])*>|[^<]+/g;

/** The bytes of a document. What the charset lacks becomes a reference, where XML allows one. */
export function encoded(text: string, charset: Charset): Uint8Array {
  const lacking = (piece: string, replace: (reference: string, character: string) => string): string =>
    piece.replace(/[^\0-\x7F]/gu, (character) => {
      const code = character.codePointAt(0) as number;
      return charset.holds(code) ? character : replace(`&#x${code.toString(16)};`, character);
    });
  const refer = (piece: string): string => lacking(piece, (reference) => reference);
  const refuse = (piece: string): string =>
    lacking(piece, (_, character) => {
      throw new UnwritableCharacter(`the encoding ${charset.name} lacks the '${character}' of '${piece.slice(0, 80)}'`);
    });
  if (charset === utf8 || refer(text) === text) return charset.encode(text);
  const held = text.replace(MARKUP, (piece) => {
    if (piece.startsWith('<![CDATA[')) return lacking(piece, (reference) => `]]>${reference}<![CDATA[`);
    if (/^<[!?]/.test(piece)) return refuse(piece);
    return piece.startsWith('<') ? refuse(piece.replace(/"[^"]*"|'[^']*'/g, refer)) : refer(piece);
  });
  return charset.encode(held);
}
