import { type EObject, type FeatureMapEntry, LiteralError } from '@emfkit/ecore';
import { misfitIn, savedValues } from '@emfkit/ecore/internal/formats';
import { countOf, itemAt, itemsOf, type State, stateOf, type Stored, storedIn } from '@emfkit/ecore/internal/storage';
import { keptContentOf } from '../document/kept-content.js';
import { isXMLTypeClass } from '../document/schema.js';
import { UnwritableCharacter } from '../xml/output.js';
import type { Printer } from '../xml/printer.js';
import { writeKeptAttributes, writeKeptNodes } from './kept-writer.js';
import type { Field } from './plans.js';
import { isInline, Speller } from './speller.js';
import type { Target } from './target.js';
import { ValueWriter } from './value-writer.js';

/** An object whose element is open. Frames are reused, one for each depth. */
class Frame {
  state!: State;
  /** The first `count` of these are the features that become content, with their values. */
  readonly fields: Field[] = [];
  readonly values: Stored[] = [];
  count = 0;
  /** What comes next: a position in `fields`, and one in its values. */
  field = 0;
  item = 0;
  hasElement = true;
}

/**
 * Writes objects with all that they contain. It keeps its own stack, so that deep nesting cannot overflow the call
 * stack.
 */
export class ObjectWriter {
  readonly #target: Target;
  readonly #printer: Printer;
  readonly #speller: Speller;
  readonly #values: ValueWriter;
  readonly #frames: Frame[] = [];
  #depth = -1;
  /** What is being written, for the report if it cannot be. */
  #state!: State;
  #field: Field | null = null;

  constructor(target: Target, printer: Printer) {
    this.#target = target;
    this.#printer = printer;
    this.#speller = new Speller(target);
    this.#values = new ValueWriter(target, printer, this.#speller);
  }

  /** Writes a root as an element, or only its content if it `isDocumentRoot`. False if it had to give up. */
  writeRoot(root: State, isDocumentRoot: boolean): boolean {
    const printer = this.#printer;
    const { plans, addresses } = this.#target;
    this.#state = root;
    try {
      if (!isDocumentRoot) printer.start(plans.typeName(root.layout.eClass));
      if (root.isProxy) {
        printer.attribute('href', addresses.href(root) ?? '');
        printer.end();
      } else {
        this.#open(root, !isDocumentRoot);
      }
      while (this.#depth >= 0) this.#step(this.#frames[this.#depth]);
      return true;
    } catch (error) {
      if (!(error instanceof UnwritableCharacter || error instanceof LiteralError)) throw error;
      const code = error instanceof LiteralError ? 'illegalValue' : 'illegalCharacter';
      this.#target.refuse(code, this.#state, this.#field, error.message);
      return false;
    }
  }

  /** Writes the attributes of an object, and notes what is left to write inside its element. */
  #open(state: State, hasElement: boolean): void {
    const printer = this.#printer;
    const { prefixes, plans } = this.#target;
    const { fields, containers, isMixed } = plans.planOf(state.layout);
    const frame = (this.#frames[++this.#depth] ??= new Frame());
    frame.state = this.#state = state;
    frame.count = frame.field = frame.item = 0;
    frame.hasElement = hasElement;
    const id = hasElement ? (state.extras?.id ?? null) : null;
    if (id !== null) {
      this.#field = null;
      prefixes.usesXMI = true;
      printer.attribute('xmi:id', id);
    }
    for (let i = 0; this.#depth === 0 && i < containers.length; i++) {
      frame.fields[frame.count] = containers[i];
      frame.values[frame.count++] = storedIn(state, containers[i].slot);
    }
    for (let i = 0; i < fields.length; i++) {
      const field = (this.#field = fields[i]);
      const stored = savedValues(state, field.slot);
      if (stored === undefined) continue;
      const misfit = misfitIn(field.slot, stored);
      if (misfit !== null) this.#target.refuse('illegalValue', state, field, misfit);
      if (misfit !== null || (hasElement && this.#writeAttribute(state, field, stored))) continue;
      frame.fields[frame.count] = field;
      frame.values[frame.count++] = stored;
    }
    if (!hasElement) return;
    const kept = keptContentOf(state);
    if (kept) writeKeptAttributes(printer, prefixes, kept.attributes);
    if (isMixed) printer.verbatim();
  }

  #writeAttribute(state: State, field: Field, stored: Stored): boolean {
    if (!field.slot.isFeatureMap) return this.#values.attribute(state, field, stored);
    if (field.form !== 'attribute') return false;
    for (const { feature, value } of itemsOf(stored) as FeatureMapEntry[]) {
      const member = this.#target.plans.fieldOf(state.layout.memberSlot(field.slot.source ?? field.slot, feature));
      this.#values.attribute(state, member, [value]);
    }
    return true;
  }

  /** Writes the next value inside the element of an object, or closes that. */
  #step(frame: Frame): void {
    if (frame.field === frame.count) return this.#close(frame);
    const state = (this.#state = frame.state);
    const field = (this.#field = frame.fields[frame.field]);
    const stored = frame.values[frame.field];
    const position = frame.item++;
    if (field.form === 'text' || !field.slot.many || frame.item >= countOf(stored)) {
      frame.field++;
      frame.item = 0;
    }
    if (position >= countOf(stored)) return;
    const value = itemAt(stored, position);
    if (field.slot.isFeatureMap) this.#writeEntry(frame, field, value as FeatureMapEntry);
    else if (field.form !== 'text') this.#writeValue(state, field, value);
    else if (value !== null) this.#printer.text(this.#speller.text(state, field, stored));
  }

  #writeValue(state: State, field: Field, value: unknown): void {
    const child = field.slot.containment && value !== null ? stateOf(value as EObject) : null;
    if (child === null || !isInline(child, state)) return this.#values.element(state, field, value);
    const printer = this.#printer;
    const { plans } = this.#target;
    printer.start(plans.nameOf(field));
    const type = this.#speller.typeOfChild(field, child);
    if (type !== null) this.#values.type(type);
    this.#open(child, true);
  }

  #writeEntry({ state, hasElement }: Frame, map: Field, { feature, value }: FeatureMapEntry): void {
    const printer = this.#printer;
    const { plans } = this.#target;
    if (!isXMLTypeClass(feature.eContainingClass, 'XMLTypeDocumentRoot')) {
      return this.#writeValue(
        state,
        plans.fieldOf(state.layout.memberSlot(map.slot.source ?? map.slot, feature)),
        value,
      );
    }
    if (feature.name === 'comment') {
      printer.comment(value as string);
    } else if (feature.name === 'processingInstruction') {
      const instruction = stateOf(value as EObject).object;
      printer.instruction(instruction.target as string, (instruction.data as string | null) ?? '');
    } else if (hasElement) {
      printer[feature.name === 'cDATA' ? 'cdata' : 'text'](value as string);
    }
  }

  #close({ state, hasElement }: Frame): void {
    const printer = this.#printer;
    const { prefixes } = this.#target;
    this.#depth--;
    if (!hasElement) return;
    const kept = keptContentOf(state);
    if (kept) writeKeptNodes(printer, prefixes, kept.nodes);
    printer.end();
  }
}
