import type { EClassifier } from '@emfkit/ecore';
import { xmlName } from '@emfkit/ecore/internal';
import type { Original } from '../document/original.js';
import { Speller } from '../write/speller.js';
import type { Target } from '../write/target.js';
import { layoutFor } from '../write/write-document.js';
import type { Piece } from './arrange.js';
import type { Changes } from './changes.js';
import { Escaper } from './escaper.js';
import type { FileText } from './file-text.js';
import type { Leads } from './leads.js';
import { Style } from './style.js';
import { type Attribute, Tag } from './tag.js';

/** One save that keeps the layout of a file, as all parts of the writer share it. */
export class Save {
  readonly original: Original;
  readonly speller: Speller;
  readonly escaper: Escaper;
  #style: Style | null = null;

  constructor(
    readonly target: Target,
    readonly file: FileText,
    readonly changes: Changes,
    readonly leads: Leads,
  ) {
    this.original = file.original;
    this.speller = new Speller(target);
    this.escaper = new Escaper(layoutFor(target));
  }

  get style(): Style {
    const { lineDelimiter, lineWidth } = this.escaper.layout;
    return (this.#style ??= new Style(this.file, lineDelimiter, lineWidth, this.changes.features));
  }

  /** Adds an attribute to a tag, by default as its last. */
  add(tag: Tag, name: string, value: string, index = tag.attributes.length): Attribute {
    const quote = tag.attributes.at(-1)?.quote ?? this.style.quote;
    if (name.startsWith('xsi:')) this.target.prefixes.usesXSI = true;
    if (name.startsWith('xmi:')) this.target.prefixes.usesXMI = true;
    return tag.insert(index, name, this.escaper.attribute(value, quote), this.style);
  }

  /** Gives an attribute that was read in `file` another value. */
  set(file: FileText, attribute: Attribute, value: string): void {
    attribute.raw = this.escaper.changedAttribute(file, attribute.raw, attribute.quote, value);
  }

  /** The name of the attribute that gives the class of an element. */
  get typeAttribute(): string {
    return this.style.typeAttribute ?? 'xsi:type';
  }

  /** The name of a type: as `file` had it, unless that is out of date. */
  typeName(file: FileText, written: string, type: EClassifier | undefined = file.original.types.get(written)): string {
    const local = written.slice(written.indexOf(':') + 1);
    const then = file.original.types.get(written);
    const isRight =
      type === then && (local === type?.name || (this.original.isSchemaBased && type && local === xmlName(type)));
    if (type === undefined || (isRight && !this.changes.isOutdated)) return written;
    const name = this.target.plans.typeName(type);
    const namespaces = file.original.declarations.filter(
      ([prefix]) => written === (prefix ? `${prefix}:${local}` : local),
    );
    const staysInPackage = namespaces.some(([, each]) => file.original.packages.get(each)?.ePackage === type.ePackage);
    return staysInPackage ? written.slice(0, -local.length) + name.slice(name.indexOf(':') + 1) : name;
  }

  /** A new element that has attributes, and perhaps a text. */
  leaf(name: string, indent: string, attributes: readonly (readonly [string, string])[], text?: string): Piece[] {
    const tag = new Tag(name, indent);
    for (const [attribute, value] of attributes) this.add(tag, attribute, value);
    return text === undefined ? [this.emptied(tag)] : [this.opened(tag), this.escaper.text(text), `</${name}>`];
  }

  /** A start tag for an element that has content. */
  opened(tag: Tag): string {
    if (tag.isEmpty && !/[\r\n]/.test(tag.tail)) tag.tail = '';
    tag.isEmpty = false;
    return tag.toString();
  }

  /** A whole element that has no content. */
  emptied(tag: Tag): string {
    if (tag.isEmpty && tag.end >= 0) return tag.toString();
    const { emptyTail } = this.style;
    if (emptyTail === null) return `${this.opened(tag)}</${tag.name}>`;
    tag.tail ||= emptyTail;
    tag.isEmpty = true;
    return tag.toString();
  }
}
