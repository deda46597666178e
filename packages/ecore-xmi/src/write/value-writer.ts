import type { EClassifier, EObject } from '@emfkit/ecore';
import { isDigits } from '@emfkit/ecore/internal/formats';
import { countOf, itemAt, type State, stateOf, type Stored } from '@emfkit/ecore/internal/storage';
import type { Printer } from '../xml/printer.js';
import type { Field } from './plans.js';
import type { Speller } from './speller.js';
import type { Target } from './target.js';

/** Writes data values and references: all but the children of an object. */
export class ValueWriter {
  constructor(
    private readonly target: Target,
    private readonly printer: Printer,
    private readonly speller: Speller,
  ) {}

  /** Writes all values of a feature as an attribute, if that is their place. Tells whether that is done. */
  attribute(state: State, field: Field, stored: Stored): boolean {
    const { printer, target } = this;
    const { slot, form } = field;
    if (form === 'element' || form === 'text') return false;
    // Eclipse writes nothing for such a null, though a load then gives the default.
    if (stored === null && !slot.many && !slot.unsettable && !target.keepsNulls) return true;
    if (slot.many && countOf(stored) === 0) {
      printer.attribute(target.plans.nameOf(field), '');
      return true;
    }
    if (slot.containment || (form === 'free' && (slot.many ? !slot.isReference : itemAt(stored, 0) === null)))
      return false;
    if (slot.isReference) return this.#referenceAttribute(state, field, stored);
    if (itemAt(stored, 0) === null) return false;
    printer.startAttribute(target.plans.startOf(field));
    if (isDigits(slot, stored)) printer.attributeDigits(stored);
    else printer.attributePiece(this.speller.text(state, field, stored));
    printer.endAttribute();
    return true;
  }

  /** Writes one value as an element. */
  element(state: State, field: Field, value: unknown): void {
    const { printer, speller } = this;
    printer.start(this.target.plans.nameOf(field));
    if (value === null) {
      this.xsi('xsi:nil', 'true');
    } else if (!field.slot.isReference) {
      printer.text(speller.literal(field, value));
    } else {
      const target = stateOf(value as EObject);
      const type = speller.typeOf(state, field, target);
      const isText = field.form === 'element' && !field.slot.containment;
      if (type !== null && (!isText || !speller.isLocal(state, target))) this.xsi('xsi:type', type);
      if (isText) printer.text(speller.word(state, field, target));
      else printer.attribute('href', speller.href(state, field, target));
    }
    printer.end();
  }

  /** Writes the `xsi:type` of a child. */
  type(type: EClassifier): void {
    const { plans, prefixes } = this.target;
    const start = plans.typeAttributeOf(type);
    // Another name may need character references.
    if (start.piece === null) return this.xsi('xsi:type', plans.typeName(type));
    prefixes.usesXSI = true;
    this.printer.startAttribute(start);
    this.printer.endAttribute();
  }

  /** Writes an attribute in the namespace of XML Schema instances. */
  xsi(name: string, value: string): void {
    this.target.prefixes.usesXSI = true;
    this.printer.attribute(name, value);
  }

  #referenceAttribute(state: State, field: Field, stored: Stored): boolean {
    const { printer, speller } = this;
    const { plans, addresses, encodesReferences } = this.target;
    const count = field.slot.many ? countOf(stored) : 1;
    const takesURIs = encodesReferences || field.form === 'attribute';
    for (let i = 0; i < count; i++) {
      const value = itemAt(stored, i) as EObject | null;
      if (value === null || !(takesURIs || addresses.isLocal(stateOf(value)))) return false;
    }
    printer.startAttribute(plans.startOf(field));
    for (let i = 0; i < count; i++) {
      const target = stateOf(itemAt(stored, i) as EObject);
      if (i > 0) printer.attributeSpace();
      const prefix = takesURIs ? null : addresses.listPrefix(target);
      if (prefix !== null) printer.attributePath(prefix, addresses.listPosition(target));
      else if (takesURIs) printer.attributePiece(speller.typedWord(state, field, target));
      else printer.attributePiece(speller.fragment(state, field, target));
    }
    printer.endAttribute();
    return true;
  }
}
