import { LiteralError } from '@emfkit/ecore';
import type { Slot } from '@emfkit/ecore/internal/storage';
import type { Field } from '../write/plans.js';
import { isWord } from '../write/speller.js';
import { type Item, paired } from './arrange.js';
import type { Element } from './element.js';
import type { Part } from './file-text.js';
import type { Save } from './save.js';

/** The key of a text that is no value of its type. */
const ILLEGAL = Symbol('illegal');

/** Brings the text of data values up to date. A text that still reads as its value stays as it is. */
export class DataRewriter {
  constructor(private readonly save: Save) {}

  /** `values` is undefined for a feature that is not set. */
  rewrite(element: Element, field: Field, values: readonly unknown[] | undefined): void {
    const { slot } = field;
    const attribute = element.attributesOf(slot).at(0);
    const parts = element.partsOf(slot);
    if (field.form === 'text') return this.#rewriteText(element, field, values, parts);
    if (values === undefined && !slot.many && !slot.unsettable && this.#statesDefault(element, field)) {
      values = [slot.defaultValue];
    }
    const fits = values?.every(
      (value) => value !== null && (!slot.many || isWord(this.save.speller.literal(field, value))),
    );
    const isNew = attribute === undefined && parts.length === 0;
    const prefersAttribute = isNew ? !this.#isElement(field) : attribute !== undefined;
    const isAttribute =
      values?.length === 0 || (prefersAttribute && fits) || (field.form === 'attribute' && !values?.includes(null));
    element.setAttribute(field, isAttribute && values ? this.#attribute(element, field, values) : null);

    // An item that could not be read is not in the list, so the user has not removed it, and its text stays.
    const keepsIllegal = slot.many && !element.isOutdated(slot);
    const known = keepsIllegal ? parts.filter((part) => this.keyOfPart(element, slot, part) !== ILLEGAL) : parts;
    const written = isAttribute ? [] : (values ?? []);
    const pairs = paired(
      written.map((value) => this.keyOf(slot, value)),
      known,
      (part) => this.keyOfPart(element, slot, part),
    );
    const items = pairs.map(({ old, isSame }, i) => this.item(element, field, written[i], old, isSame));
    element.setItems(slot, items, known);
  }

  /** The element of one value. It replaces `part`; `isSame` says that the part has this value already. */
  item(element: Element, field: Field, value: unknown, part: Part | undefined, isSame: boolean): Item {
    const { save } = this;
    const { file } = element;
    const name = element.nameOf(field, part?.name);
    if (isSame && name === part?.name) return { part };
    const text = value === null ? undefined : save.speller.literal(field, value);
    const tag = part && file.tagAt(part.start);
    if (
      text === undefined ||
      !part ||
      !tag ||
      file.attributeFor(tag, 'nil') ||
      /<[^!?]/.test(file.innerOf(part).replace(/<!\[CDATA\[[^]*?\]\]>/g, ''))
    ) {
      if (text !== undefined) save.escaper.text(text);
      return {
        part,
        write: (indent) => save.leaf(name, indent, text === undefined ? [['xsi:nil', 'true']] : [], text),
      };
    }
    const inner = isSame ? file.innerOf(part) : save.escaper.changedText(file, file.innerOf(part), text);
    return { part, write: () => [save.opened(Object.assign(tag, { name })), inner, `</${name}>`] };
  }

  /** A key that is identical for equal values of a feature. */
  keyOf({ codec }: Slot, value: unknown): unknown {
    return Object.is(value, -0) ? '-0' : value !== null && codec?.keyOf ? codec.keyOf(value) : value;
  }

  keyOfPart({ file }: Element, slot: Slot, part: Part): unknown {
    const nil = file.attributeFor(file.tagAt(part.start), 'nil')?.raw;
    return nil === 'true' || nil === '1' ? null : this.#keyOfText(slot, file.textOf(file.innerOf(part)));
  }

  #keyOfText(slot: Slot, text: string): unknown {
    try {
      return this.keyOf(slot, slot.codec?.parse(text, this.save.target.literalOptions));
    } catch (error) {
      if (!(error instanceof LiteralError)) throw error;
      return ILLEGAL;
    }
  }

  #isElement({ slot, form }: Field): boolean {
    return form === 'free' ? (this.save.style.of(slot).isElement ?? slot.many) : form === 'element';
  }

  /**
   * Whether a feature that has its default should still be written. It should if the file writes such defaults, or if
   * its attribute could not be put back exactly as it is. That way, changing a value and changing it back leaves no
   * trace.
   */
  #statesDefault(element: Element, { slot }: Field): boolean {
    const attribute = element.attributesOf(slot).at(0);
    const part = element.partsOf(slot).at(-1);
    if (slot.defaultValue === null || (attribute === undefined && part === undefined)) return false;
    const old = part
      ? this.keyOfPart(element, slot, part)
      : this.#keyOfText(slot, element.file.valueOf(attribute?.raw ?? ''));
    if (old === this.keyOf(slot, slot.defaultValue) || this.save.style.of(slot).statesDefault) return true;
    return attribute !== undefined && !element.wouldReturn(attribute);
  }

  #attribute(element: Element, field: Field, values: readonly unknown[]): string {
    const { slot } = field;
    const raw = element.attributesOf(slot).at(0)?.raw;
    const old = raw === undefined ? undefined : element.file.valueOf(raw);
    const text = this.save.speller.text(element.state, field, values);
    if (old === undefined) return text;
    if (!slot.many) return Object.is(this.#keyOfText(slot, old), this.keyOf(slot, values[0])) ? old : text;
    const words = old.match(/[^ ]+/g) ?? [];
    const keys = values.map((value) => this.keyOf(slot, value));
    const pairs = paired(keys, words, (word) => this.#keyOfText(slot, word));
    if (pairs.length === words.length && pairs.every((pair, i) => pair.isSame && pair.old === words[i])) return old;
    const illegal = element.isOutdated(slot) ? [] : words.filter((word) => this.#keyOfText(slot, word) === ILLEGAL);
    const fresh = text.split(' ');
    return [...pairs.map(({ old, isSame }, i) => (isSame ? old : fresh[i])), ...illegal].join(' ');
  }

  /** The text of an element with simple content. */
  #rewriteText(element: Element, field: Field, values: readonly unknown[] | undefined, parts: readonly Part[]): void {
    const { file, state } = element;
    const { slot } = field;
    const raw = parts.map(({ start, end }) => file.text.slice(start, end)).join('');
    if (values === undefined || values[0] === null) return element.setItems(slot, []);
    if (!slot.many && Object.is(this.#keyOfText(slot, file.textOf(raw)), this.keyOf(slot, values[0]))) return;
    const text = this.save.escaper.changedText(file, raw, this.save.speller.text(state, field, values));
    element.setItems(slot, [{ part: parts.at(0), write: () => [text] }]);
  }
}
