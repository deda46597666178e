import type { EObject } from '@emfkit/ecore';
import { type State, stateOf } from '@emfkit/ecore/internal/storage';
import type { Field } from '../write/plans.js';
import { type Item, paired } from './arrange.js';
import type { Element } from './element.js';
import type { FileText, Part } from './file-text.js';
import type { Lead } from './leads.js';
import type { Save } from './save.js';
import { type FeatureStyle, learnWords } from './style.js';
import type { Tag } from './tag.js';

/** One reference in an attribute. */
interface Word {
  /** The spaces before it. */
  readonly gap: string;
  /** The name of a class that stands before it, with the spaces after that. */
  readonly type: string;
  readonly text: string;
}

/** Brings the text of references up to date. A reference is rewritten only if its text no longer leads to its target. */
export class ReferenceRewriter {
  constructor(private readonly save: Save) {}

  /** `values` is undefined for a feature that is not set. */
  rewrite(element: Element, field: Field, values: readonly unknown[] | undefined): void {
    const { leads, target } = this.save;
    const { slot } = field;
    const attribute = element.attributesOf(slot).at(0);
    const parts = element.partsOf(slot);
    const targets = (values ?? []).map((value) => (value === null ? null : stateOf(value as EObject)));
    const keys = targets.map((each) => each && leads.ofValue(each));
    const raw = attribute && element.file.valueOf(attribute.raw);
    const words = paired(keys, wordsOf(raw ?? '', element.file), ({ text }) => leads.ofText(text));
    const elements = paired(keys, parts, (part) => this.leadOf(element.file, part));
    const isUnchanged = (pairs: typeof words | typeof elements, count: number): boolean =>
      pairs.length === count && pairs.every(({ isSame }) => isSame);

    const style = (): FeatureStyle => ({ ...this.save.style.of(slot), ...learnWords(raw ?? '', {}) });
    const isLocal = (each: State | null, i: number): boolean =>
      each !== null && target.addresses.isLocal(typeof keys[i] === 'string' ? each : (keys[i] as State));
    let isAttribute: boolean;
    if (values === undefined || targets.includes(null) || field.form === 'text') isAttribute = false;
    else if (targets.length === 0 || (attribute && words.every(({ isSame }) => isSame))) isAttribute = true;
    else if (
      parts.length > 0 &&
      elements.every(({ isSame }) => isSame) &&
      (isUnchanged(elements, parts.length) || !targets.every(isLocal))
    )
      isAttribute = false;
    else if (field.form !== 'free') isAttribute = field.form === 'attribute' || attribute !== undefined;
    else if (targets.every((each, i) => words[i].isSame || isLocal(each, i))) {
      const hadLocalElement = parts.some((part) => this.#isLocalElement(element.file, part));
      isAttribute = attribute !== undefined || !(hadLocalElement || /idref|href/.test(style().local ?? ''));
    } else isAttribute = parts.length === 0 && (style().encodesReferences ?? this.#encodesReferences);

    if (isAttribute) {
      const texts = words.map(({ old, isSame }, i) => {
        const text = isSame
          ? this.#kept(element.file, old as Word)
          : this.#word(element, field, targets[i] as State, keys[i] as Lead, style());
        return (i === 0 ? '' : old?.gap || ' ') + text;
      });
      const [, before, after] = /^( *).*?( *)$/s.exec(raw ?? '') as RegExpExecArray;
      element.setAttribute(field, before + texts.join('') + after);
      element.setItems(slot, []);
    } else if (field.form === 'text' && values !== undefined) {
      const text = this.save.escaper.text(this.save.speller.text(element.state, field, values));
      element.setItems(slot, [{ write: () => [text] }]);
    } else {
      element.setAttribute(field, null);
      element.setItems(
        slot,
        elements.map(({ old, isSame }, i) => this.item(element, field, targets[i], old, isSame)),
      );
    }
  }

  /** Where the element of a reference leads. Null for `xsi:nil`. */
  leadOf(file: FileText, part: Part): Lead | null {
    if (part.kind !== 'element') return '';
    const tag = file.tagAt(part.start);
    const [href, idref] = [file.attributeFor(tag, 'href'), file.attributeFor(tag, 'idref')];
    if (/^(true|1)$/.test(file.attributeFor(tag, 'nil')?.raw ?? '')) return null;
    const text =
      (idref ?? href) ? file.valueOf(((idref ?? href) as { raw: string }).raw) : file.textOf(file.innerOf(part)).trim();
    return this.save.leads.ofText(text, idref === undefined && href !== undefined);
  }

  /** The element of one reference. It replaces `part`; `isSame` says that the part leads to the target already. */
  item(element: Element, field: Field, value: State | null, part: Part | undefined, isSame: boolean): Item {
    const { save } = this;
    const { file, state } = element;
    const name = element.nameOf(field, part?.name);
    const tag = part && file.tagAt(part.start);
    const type = tag && file.attributeFor(tag, 'type');
    if (tag && isSame) {
      const typeName = type && save.typeName(file, type.raw);
      if (name === part.name && typeName === type?.raw) return { part };
      if (type) type.raw = typeName as string;
      return this.#edited(file, part, Object.assign(tag, { name }));
    }
    if (value === null) return { part, write: (indent) => save.leaf(name, indent, [['xsi:nil', 'true']]) };

    const lead = save.leads.ofValue(value);
    const target = typeof lead === 'string' ? value : lead;
    const isLocal = save.target.addresses.isLocal(target);
    const [href, idref] = tag ? [file.attributeFor(tag, 'href'), file.attributeFor(tag, 'idref')] : [];
    const isText = tag ? !href && !idref && !tag.isEmpty : field.form === 'element' && !field.slot.containment;
    const isIDREF = isLocal && !href && (idref !== undefined || save.style.of(field.slot).local === 'idref');
    const needed = isLocal && (isIDREF || isText) ? null : save.speller.typeOf(state, field, value);
    const namesType = type !== undefined || (!isIDREF && !isText && save.style.alwaysNamesType);
    const typeName = namesType ? save.target.plans.typeName(target.layout.eClass) : needed;
    const text = isIDREF
      ? save.speller.fragment(state, field, target).replace(/^#/, '')
      : save.speller[isText ? 'word' : 'href'](state, field, value);
    const holder = isIDREF ? idref : href;
    if (part && tag && holder) {
      save.set(file, holder, text);
      if (type) type.raw = save.typeName(file, type.raw, target.layout.eClass);
      else if (needed !== null) save.add(tag, save.typeAttribute, needed, 0);
      return this.#edited(file, part, Object.assign(tag, { name }));
    }
    const attributes: [string, string][] = typeName === null ? [] : [[save.typeAttribute, typeName]];
    if (!isText) attributes.push([isIDREF ? 'xmi:idref' : 'href', text]);
    return { part, write: (indent) => save.leaf(name, indent, attributes, isText ? text : undefined) };
  }

  get #encodesReferences(): boolean {
    return this.save.target.encodesReferences || this.save.style.encodesReferences;
  }

  #edited(file: FileText, part: Part, tag: Tag): Item {
    return {
      part,
      write: () => (tag.isEmpty ? [tag.toString()] : [tag.toString(), file.innerOf(part), `</${tag.name}>`]),
    };
  }

  #isLocalElement(file: FileText, part: Part): boolean {
    return !/^[^#]/.test(file.attributeFor(file.tagAt(part.start), 'href')?.raw ?? '');
  }

  #kept(file: FileText, { type, text }: Word): string {
    return type.replace(/\S+/, (name) => this.save.typeName(file, name)) + text;
  }

  #word({ state }: Element, field: Field, value: State, lead: Lead, style: FeatureStyle): string {
    const { speller, target } = this.save;
    if (typeof lead === 'string' || !target.addresses.isLocal(lead)) return speller.typedWord(state, field, value);
    const takesURIs = field.form === 'attribute' ? field.slot.resolvesProxies : this.#encodesReferences;
    const fragment = speller.fragment(state, field, lead);
    return (style.local === undefined ? takesURIs : style.local === 'hash') ? fragment.replace(/^#?/, '#') : fragment;
  }
}

/** Takes the value of an attribute apart, as the reader does. */
function wordsOf(value: string, { original }: FileText): Word[] {
  const tokens = [...value.matchAll(/( *)([^ ]+)/g)];
  const words: Word[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const [, gap, text] = tokens[i];
    const next = tokens.at(i + 1);
    const isType = next && original.types.has(text) && (text.includes(':') || next[2].indexOf('#') > 0);
    words.push(isType ? { gap, type: text + next[1], text: tokens[++i][2] } : { gap, type: '', text });
  }
  return words;
}
