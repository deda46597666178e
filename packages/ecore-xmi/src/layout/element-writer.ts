import type { EObject } from '@emfkit/ecore';
import { CONTENTS, type Slot, type State, stateOf } from '@emfkit/ecore/internal/storage';
import { keptContentOf } from '../document/kept-content.js';
import { type Original, originOf } from '../document/original.js';
import { writeKeptAttributes } from '../write/kept-writer.js';
import type { Field } from '../write/plans.js';
import { arranged, type Item, type Piece } from './arrange.js';
import { Element, RANKS } from './element.js';
import { FeatureRewriter } from './feature-rewriter.js';
import { FileText, firstAbove, type Part } from './file-text.js';
import { keptItems } from './kept-items.js';
import { carryPrefixes, renameNamespaces } from './namespaces.js';
import type { Save } from './save.js';
import { Tag } from './tag.js';

/** An element whose start tag may still change. */
export interface Draft {
  readonly tag: Tag;
  /** Gives all of its text. */
  readonly finish: () => Piece[];
  /** What follows the start tag. */
  readonly content: readonly Piece[];
}

/** Where the text of an element comes from. */
interface Origin {
  readonly file: FileText;
  readonly number: number;
}

/** Indentation stops growing here, or the size of a file would be quadratic in its depth. */
const MAX_INDENT = 2000;

/**
 * Writes the elements of objects: old ones as they were read, with the changes that they need, and new ones in the
 * style of their neighbours.
 */
export class ElementWriter {
  readonly #features: FeatureRewriter;
  /** The elements that have changes, in the order of the file, and where they start. */
  readonly #changed: readonly number[];
  readonly #changedStarts: readonly number[];
  readonly #otherFiles = new Map<Original, FileText>();
  /** Whether anything was left out, so that a prefix may have lost its last use. */
  hasDropped = false;

  constructor(private readonly save: Save) {
    const { changes, file, original } = save;
    this.#features = new FeatureRewriter(save, (child, field, part) => this.item(child, field, part));
    const hasElement = (number: number): boolean => !original.documentRoots.has(original.states[number]);
    this.#changed = [...changes.features.keys()].filter(hasElement).sort((a, b) => a - b);
    this.#changedStarts = this.#changed.map((number) => file.starts[number]);
  }

  /** A stretch of the file, with the changes of the elements in it. */
  copy(from: number, to: number): Piece[] {
    const { file, original } = this.save;
    const starts = this.#changedStarts;
    const pieces: Piece[] = [];
    let at = from;
    for (let i; starts[(i = firstAbove(starts, at - 1))] < to; at = file.ends[this.#changed[i]]) {
      const number = this.#changed[i];
      const write = (): Piece[] => this.draft(original.states[number], undefined, null, { file, number }).finish();
      pieces.push(file.text.slice(at, starts[i]), write);
    }
    pieces.push(file.text.slice(at, to));
    return pieces;
  }

  /** The item for a child or, without a `field`, for a root. `part` is its element, if the object stays in its list. */
  item(state: State, field: Field | null, part: Part | undefined): Item {
    if (part !== undefined) return { part };
    const origin = this.#originOf(state);
    const old = origin?.file.partOf(origin.number);
    const comments = old && { lead: old.lead, trail: old.trail, indent: indentOf(old.lead) ?? '' };
    return { comments, write: (indent) => this.draft(state, field, indent, origin).finish() };
  }

  /**
   * The element of an object. `field` is where it goes: null for a root, and undefined if it stays in its list. `indent`
   * is null if it keeps its indentation.
   */
  draft(state: State, field: Field | null | undefined, indent: string | null, origin = this.#originOf(state)): Draft {
    const { save } = this;
    const { file, number } = origin ?? { file: save.file, number: -1 };
    const tag = origin ? file.tagAt(file.starts[number]) : new Tag('', indent ?? '');
    const shift = shifter(tag.indent, indent ?? tag.indent);
    tag.indent = indent ?? tag.indent;
    if (shift) for (const attribute of tag.attributes) attribute.gap = shift(attribute.gap);
    if (origin && field !== undefined && file.starts[number] === file.topStart)
      for (const attribute of tag.attributes.filter((each) => file.roleOf(each) === 'header')) tag.remove(attribute);
    const element = new Element(save, state, file, number, tag);
    const isForeign = file !== save.file;
    if (field !== undefined || save.changes.isOutdated || isForeign) this.#rename(element, field);
    if (origin && field !== undefined) carryPrefixes(save, file, number, tag);
    if (save.changes.isOutdated) renameNamespaces(save, file, tag);
    this.#rewriteID(element);

    const changed = origin && !isForeign ? (save.changes.features.get(number) ?? new Set<Slot>()) : null;
    const mayNameContainer = field !== undefined || state.ownResource !== null;
    for (const each of element.fields) {
      const isDue = each.slot.kind === 'container' ? mayNameContainer : (changed?.has(each.slot) ?? true);
      if (isDue) this.#features.rewrite(element, each);
    }
    for (const slot of changed ?? file.original.classes.get(state.layout)?.slots ?? [])
      if (element.rankOf(slot) === undefined && origin) this.#features.remove(element, slot);
    if (origin === undefined) this.#addKept(element);
    this.hasDropped ||= element.runs.some(({ replaced }) => replaced.length > 0) || (changed?.size ?? 0) > 0;

    if (origin && element.runs.length === 0 && !shift && !isForeign) {
      const endTag = file.text.lastIndexOf('<', file.ends[number] - 1);
      const content = tag.isEmpty ? [] : [...this.copy(tag.end, endTag), this.#endTag(tag, file, file.ends[number])];
      return { tag, content, finish: () => [tag.toString(), ...content] };
    }
    const items = arranged(element.parts, element.runs, (part) => element.rankOfPart(part));
    const takesText = save.file.textSlotOf(state.layout) !== null;
    return this.assemble(tag, items, origin, takesText, shift);
  }

  /** An element with some items as its content. */
  assemble(tag: Tag, items: readonly Item[], origin: Origin | undefined, takesText: boolean, shift: Shift): Draft {
    const { save } = this;
    const file = origin?.file ?? save.file;
    const old = origin && file.contentOf(origin.number);
    const moved = (text: string): string => (shift && !takesText ? shift(text) : text);
    const sibling = old?.parts.findLast(({ kind }) => kind === 'element')?.lead;
    const newLead = (): string => {
      if (takesText) return '';
      if (sibling !== undefined) return moved(leadLike(sibling));
      const { step, lineEnd } = save.style;
      return step === null ? '' : lineEnd + tag.indent + (tag.indent.length < MAX_INDENT ? step : '');
    };

    const content: Piece[] = [];
    for (const { part, write, comments } of items) {
      let lead = part ? moved(part.lead) : newLead();
      const remarks = takesText ? '' : (comments?.lead.trimStart() ?? '');
      if (comments && remarks !== '') lead += shifter(comments.indent, indentOf(lead) ?? '')?.(remarks) ?? remarks;
      const indent = indentOf(lead);
      if (write) content.push(lead, () => write(indent ?? tag.indent));
      else content.push(lead, this.#kept(file, part as Part, shift || file !== save.file ? indent : undefined));
      content.push(takesText ? '' : (part?.trail ?? comments?.trail ?? ''));
    }

    const hadContent = old !== undefined && old.parts.length > 0;
    let closing = moved(old?.closing ?? '');
    if (items.length === 0 && (tag.isEmpty || (hadContent && closing.trim() === '')))
      return { tag, content, finish: () => [save.emptied(tag)] };
    if (!hadContent && items.length > 0 && indentOf(closing) === null && indentOf(newLead()) !== null)
      closing += save.style.lineEnd + tag.indent;
    content.push(closing, tag.isEmpty || !old ? `</${tag.name}>` : this.#endTag(tag, file, old.end));
    return { tag, content, finish: () => [save.opened(tag) as Piece].concat(content) };
  }

  /** The text of a part that stays. `indent` is undefined if neither its file nor its depth changes. */
  #kept(file: FileText, { start, end, number }: Part, indent: string | null | undefined): Piece {
    if (number >= 0 && indent !== undefined)
      return () => this.draft(file.original.states[number], undefined, indent, { file, number }).finish();
    const hasChanges = number >= 0 && this.#changedStarts[firstAbove(this.#changedStarts, start - 1)] < end;
    return hasChanges ? () => this.copy(start, end) : file.text.slice(start, end);
  }

  #endTag({ name }: Tag, { text }: FileText, end: number): string {
    return text.slice(text.lastIndexOf('<', end - 1), end).replace(/[^\s</>]+/, () => name);
  }

  /**
   * An element from another file is reused only if that file was read in the same way, and the element's prefixes can
   * be carried over.
   */
  #originOf(state: State): Origin | undefined {
    const { save } = this;
    const original = originOf(state, save.target.resource, save.original);
    if (original === undefined || original.documentRoots.has(state)) return undefined;
    const number = original.numberOf(state) as number;
    if (original === save.original) return { file: save.file, number };
    const file = this.#otherFiles.get(original) ?? new FileText(original);
    this.#otherFiles.set(original, file);
    const isAlike = original.isSchemaBased === save.original.isSchemaBased && !original.isFlat;
    const hasEntities = file.text.lastIndexOf('<!ENTITY', file.topStart) >= 0;
    return isAlike && !hasEntities && carryPrefixes(save, file, number, null) ? { file, number } : undefined;
  }

  /** Gives an element the name of its feature, and that of its class where it is needed or usual. */
  #rename(element: Element, given: Field | null | undefined): void {
    const { save } = this;
    const { plans } = save.target;
    const { state, tag, file, number } = element;
    const { eClass, isStandIn } = state.layout;
    const type = file.attributeFor(tag, 'type');
    const parent = number < 0 ? -1 : file.original.parents[number];
    const wasRoot = number >= 0 && parent < 0 && !file.original.documentRoots.has(file.original.states[number - 1]);
    const field =
      given === undefined && !wasRoot && state.containment ? plans.fieldOf(state.containment) : (given ?? null);
    if (field === null) {
      if (type && wasRoot) type.raw = save.typeName(file, type.raw, eClass);
      else tag.name = wasRoot ? save.typeName(file, tag.name, eClass) : plans.typeName(eClass);
      if (type && !wasRoot) tag.remove(type);
      return;
    }
    const before = parent < 0 ? undefined : file.slotNamed(file.original.states[parent].layout, `<${tag.name}`);
    const keepsName = before?.feature === field.slot.feature && !save.changes.isOutdated && file === save.file;
    if (!keepsName && (given !== undefined || parent >= 0)) tag.name = plans.nameOf(field);
    const needed = save.speller.typeOfChild(field, state);
    const isUsual = (number < 0 || wasRoot) && !plans.isSchemaBased && save.style.alwaysNamesType;
    if (type) type.raw = save.typeName(file, type.raw, needed ?? file.original.types.get(type.raw));
    else if ((needed !== null && !(isStandIn && before)) || isUsual)
      element.addAttribute(this.#typeAttributeBeside(state), plans.typeName(needed ?? eClass), RANKS.type as number);
  }

  /** A file may mix `xsi:type` and `xmi:type`, so an object uses the same one as its previous sibling. */
  #typeAttributeBeside({ container, containment, object }: State): string {
    const { file, original, typeAttribute } = this.save;
    if (container === null || !containment?.many || containment.kind !== 'stored') return typeAttribute;
    const siblings = container.object.eList<EObject>(containment.feature);
    const position = siblings.indexOf(object);
    const number = position > 0 ? original.numberOf(stateOf(siblings.basicGet(position - 1))) : undefined;
    return (number !== undefined && file.attributeFor(file.tagAt(file.starts[number]), 'type')?.name) || typeAttribute;
  }

  #rewriteID(element: Element): void {
    const { tag, file, state } = element;
    const [old, id] = [file.attributeFor(tag, 'id'), state.extras?.id ?? null];
    if (old && id === null) tag.remove(old);
    else if (old) this.save.set(file, old, id as string);
    else if (id !== null) element.addAttribute('xmi:id', id, RANKS.id as number);
  }

  /** An object from a file whose layout was not kept brings its extensions and its unknown content as nodes. */
  #addKept(element: Element): void {
    const { save } = this;
    const kept = keptContentOf(element.state);
    if (kept === undefined) return;
    const attribute = (name: string, value: string): void => void save.add(element.tag, name, value);
    writeKeptAttributes({ attribute }, save.target.prefixes, kept.attributes);
    element.setItems(CONTENTS, keptItems(save, kept.nodes), []);
  }
}

/** Changes the indentation of the lines of a text. Null if the indentation stays the same. */
type Shift = ((text: string) => string) | null;

function shifter(from: string, to: string): Shift {
  if (from === to) return null;
  return (text) =>
    text.replace(/([\r\n])([ \t]*)(?![ \t\r\n])/g, (line, end: string, indent: string) =>
      indent.startsWith(from) ? end + to + indent.slice(from.length) : line,
    );
}

/** The indentation of what follows `lead`, or null if what follows does not start a line. */
function indentOf(lead: string): string | null {
  return /[\r\n]([ \t]*)$/.exec(lead)?.[1] ?? null;
}

/** The white space for a sibling of the element that has `lead` before it. */
function leadLike(lead: string): string {
  return lead.trim() === '' ? lead : (/(\r\n?|\n)[ \t]*$/.exec(lead)?.[0] ?? /^\s*/.exec(lead)?.[0] ?? '');
}
