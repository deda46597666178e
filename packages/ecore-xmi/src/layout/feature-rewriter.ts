import { type EObject, type FeatureMapEntry, LiteralError } from '@emfkit/ecore';
import { misfitIn, savedValues } from '@emfkit/ecore/internal/formats';
import { itemsOf, resourceOf, type Slot, type State, stateOf, storedIn } from '@emfkit/ecore/internal/storage';
import { isXMLTypeClass } from '../document/schema.js';
import type { Field } from '../write/plans.js';
import { isInline } from '../write/speller.js';
import { UnwritableCharacter } from '../xml/output.js';
import { type Item, paired } from './arrange.js';
import { DataRewriter } from './data-rewriter.js';
import type { Element } from './element.js';
import type { Part } from './file-text.js';
import { ReferenceRewriter } from './reference-rewriter.js';
import type { Save } from './save.js';

/** Gives the item of a child. `part` is its element, if that is in this very container and feature. */
export type ChildWriter = (child: State, field: Field, part: Part | undefined) => Item;

/** Brings the text of one feature of an object up to date, whatever its kind. */
export class FeatureRewriter {
  readonly #data: DataRewriter;
  readonly #references: ReferenceRewriter;
  /** One key object for each pair of a feature and a value, so that entries can be compared by identity. */
  readonly #entryKeys = new Map<Slot | undefined, Map<unknown, object>>();

  constructor(
    private readonly save: Save,
    private readonly child: ChildWriter,
  ) {
    this.#data = new DataRewriter(save);
    this.#references = new ReferenceRewriter(save);
  }

  rewrite(element: Element, field: Field): void {
    const { target } = this.save;
    const { state } = element;
    const { slot } = field;
    // Only a root says what its container is. If that is in the same file, the container's own reference is enough.
    const isSaid = (): boolean =>
      resourceOf(state.container ?? state) !== state.ownResource ||
      element.attributesOf(slot).length + element.partsOf(slot).length > 0;
    const container =
      slot.kind === 'container' && state.ownResource !== null && isSaid() ? storedIn(state, slot) : undefined;
    const stored = slot.kind === 'container' ? container : savedValues(state, slot);
    const misfit = stored === undefined ? null : misfitIn(slot, stored);
    if (misfit !== null) return target.refuse('illegalValue', state, field, misfit);
    // As in a plain save, a null over a default is not written.
    const isLost = stored === null && !slot.many && !slot.unsettable && !target.keepsNulls && field.form !== 'element';
    const values = stored === undefined || isLost ? undefined : itemsOf(stored);
    try {
      if (slot.isFeatureMap) this.#rewriteMap(element, field, (values ?? []) as readonly FeatureMapEntry[]);
      else if (slot.containment) this.#rewriteChildren(element, field, values);
      else (slot.isReference ? this.#references : this.#data).rewrite(element, field, values);
    } catch (error) {
      if (!(error instanceof UnwritableCharacter || error instanceof LiteralError)) throw error;
      target.refuse(error instanceof LiteralError ? 'illegalValue' : 'illegalCharacter', state, field, error.message);
    }
  }

  /** Takes out the text of a feature that the class no longer saves. */
  remove(element: Element, slot: Slot): void {
    for (const attribute of element.attributesOf(slot)) element.tag.remove(attribute);
    element.setItems(slot, []);
  }

  #rewriteChildren(element: Element, field: Field, values: readonly unknown[] | undefined): void {
    element.setAttribute(field, values?.length === 0 ? '' : null);
    const pairs = paired(
      (values ?? []).map((value) => this.#keyOf(element, field.slot, value)),
      element.partsOf(field.slot),
      (part) => this.#keyOfPart(element, field.slot, part),
    );
    element.setItems(
      field.slot,
      pairs.map(({ old, isSame }, i) => this.#item(element, field, values?.[i], old, isSame)),
    );
  }

  #rewriteMap(element: Element, map: Field, entries: readonly FeatureMapEntry[]): void {
    const { plans } = this.save.target;
    const members = entries.map(({ feature }) => element.state.layout.memberSlot(map.slot.source ?? map.slot, feature));
    if (map.form === 'attribute') {
      const olds = new Map(element.attributesOf(map.slot).map((each) => [element.memberOf(each), each]));
      for (const [member, attribute] of olds) if (!members.includes(member as Slot)) element.tag.remove(attribute);
      members.forEach((member, i) => {
        const field = plans.fieldOf(member);
        const text = this.save.speller.text(element.state, field, [entries[i].value]);
        element.setAttribute(field, text, olds.get(member));
      });
      return;
    }
    const isText = ({ feature }: FeatureMapEntry): boolean =>
      isXMLTypeClass(feature.eContainingClass, 'XMLTypeDocumentRoot');
    const keys = entries.map((entry, i) =>
      isText(entry) ? this.#text(entry) : this.#entryKey(members[i], this.#keyOf(element, members[i], entry.value)),
    );
    const pairs = paired(keys, element.partsOf(map.slot), (part) => {
      const member = element.memberOf(part) as Slot;
      if (part.kind === 'element') return this.#entryKey(member, this.#keyOfPart(element, member, part));
      const raw = element.file.text.slice(part.start, part.end);
      return part.kind === 'text' ? this.save.escaper.text(element.file.textOf(raw)) : raw.replace(/\s+/, ' ');
    });
    const items = pairs.map(({ old, isSame }, i): Item => {
      if (isText(entries[i])) return isSame ? { part: old } : { write: () => [keys[i] as string] };
      const part = old && element.memberOf(old) === members[i] ? old : undefined;
      return this.#item(element, plans.fieldOf(members[i]), entries[i].value, part, isSame);
    });
    element.setItems(map.slot, items);
  }

  /** What an entry of mixed content that is no element is written as. */
  #text({ feature, value }: FeatureMapEntry): string {
    const { escaper } = this.save;
    if (feature.name === 'text') return escaper.text(value as string);
    if (feature.name !== 'processingInstruction')
      return escaper.section(feature.name === 'cDATA' ? 'cdata' : 'comment', value as string);
    const { target, data } = stateOf(value as EObject).object;
    return escaper.section('instruction', data ? `${target as string} ${data as string}` : (target as string));
  }

  #item(element: Element, field: Field, value: unknown, old: Part | undefined, isSame: boolean): Item {
    const part = old?.number === -1 ? old : undefined;
    if (!field.slot.isReference) return this.#data.item(element, field, value, part, isSame);
    const target = value === null ? null : stateOf(value as EObject);
    if (target !== null && field.slot.containment && isInline(target, element.state))
      return this.child(target, field, isSame && part === undefined ? old : undefined);
    return this.#references.item(element, field, target, part, isSame && part !== undefined);
  }

  #keyOf(element: Element, slot: Slot, value: unknown): unknown {
    if (!slot.isReference || value === null) return this.#data.keyOf(slot, value);
    const target = stateOf(value as EObject);
    return slot.containment && isInline(target, element.state) ? target.notifier : this.save.leads.ofValue(target);
  }

  #keyOfPart(element: Element, slot: Slot, part: Part): unknown {
    if (part.number >= 0) return element.file.original.states[part.number].notifier;
    return slot.isReference ? this.#references.leadOf(element.file, part) : this.#data.keyOfPart(element, slot, part);
  }

  #entryKey(member: Slot, key: unknown): object {
    const keys = this.#entryKeys.get(member) ?? new Map<unknown, object>();
    this.#entryKeys.set(member, keys);
    return keys.get(key) ?? (keys.set(key, {}).get(key) as object);
  }
}
