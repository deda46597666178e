import type { EClass, EObject } from '@emfkit/ecore';
import {
  type Addresses,
  countOf,
  itemAt,
  itemsOf,
  labelOf,
  type LiteralOptions,
  spellingOf,
  type State,
  stateOf,
  type Stored,
} from '@emfkit/ecore/internal';
import type { Printer } from '../xml/printer.js';
import type { Field, Plans } from './plans.js';
import type { Prefixes } from './prefixes.js';

/** The file that is being written, as all parts of the writer share it. */
export interface Target {
  readonly printer: Printer;
  readonly prefixes: Prefixes;
  readonly plans: Plans;
  readonly addresses: Addresses;
  readonly literalOptions: LiteralOptions;
  /** Whether references to other files are attributes too, as in `.ecore` files. */
  readonly encodesReferences: boolean;
  readonly keepsNulls: boolean;
  /** Notes a value of an object that cannot be written. */
  readonly refuse: (code: string, state: State, field: Field | null, reason: string) => void;
}

/** Writes data values and references: all but the children of an object. */
export class ValueWriter {
  readonly #target: Target;

  constructor(target: Target) {
    this.#target = target;
  }

  /** Writes all values of a feature as an attribute, if that is their place. Tells whether that is done. */
  attribute(state: State, field: Field, stored: Stored): boolean {
    const { printer, plans } = this.#target;
    const { slot, form } = field;
    if (form === 'element' || form === 'text') return false;
    // Eclipse writes nothing for such a null, though a load then gives the default.
    if (stored === null && !slot.many && !slot.unsettable && !this.#target.keepsNulls) return true;
    if (slot.many && countOf(stored) === 0) {
      printer.attribute(plans.nameOf(field), '');
      return true;
    }
    if (slot.containment || (form === 'free' && (slot.many ? !slot.isReference : itemAt(stored, 0) === null)))
      return false;
    if (slot.isReference) return this.#referenceAttribute(state, field, stored);
    if (itemAt(stored, 0) === null) return false;
    printer.attribute(plans.nameOf(field), this.text(state, field, stored));
    return true;
  }

  /** Writes one value as an element. */
  element(state: State, field: Field, value: unknown): void {
    const { printer, plans } = this.#target;
    printer.start(plans.nameOf(field));
    if (value === null) {
      this.xsi('xsi:nil', 'true');
    } else if (!field.slot.isReference) {
      printer.text(this.#literal(field, value));
    } else {
      const target = stateOf(value as EObject);
      const type = this.#typeOf(state, field, target);
      const isText = field.form === 'element' && !field.slot.containment;
      if (type !== null && (!isText || !this.#isLocal(state, target))) this.xsi('xsi:type', type);
      if (isText) printer.text(this.#word(state, field, target));
      else printer.attribute('href', this.#href(state, field, target));
    }
    printer.end();
  }

  /** All values of a feature in one text, with spaces between them. */
  text(state: State, field: Field, stored: Stored): string {
    if (!field.slot.many && !field.slot.isReference) return this.#literal(field, itemAt(stored, 0));
    const words = itemsOf(stored).map((value) => {
      if (value === null) return '';
      return field.slot.isReference ? this.#word(state, field, stateOf(value as EObject)) : this.#literal(field, value);
    });
    if (field.slot.many && words.some((word) => !/^[^ \t\n\r]+$/.test(word))) {
      this.#target.refuse('illegalValue', state, field, 'an item of a list in XML cannot be empty or hold white space');
    }
    return words.join(' ');
  }

  /** Writes an attribute in the namespace of XML Schema instances. */
  xsi(name: string, value: string): void {
    this.#target.prefixes.usesXSI = true;
    this.#target.printer.attribute(name, value);
  }

  #literal({ slot }: Field, value: unknown): string {
    return slot.codec?.print(value, this.#target.literalOptions) ?? '';
  }

  #referenceAttribute(state: State, field: Field, stored: Stored): boolean {
    const { printer, plans, addresses, encodesReferences } = this.#target;
    const count = field.slot.many ? countOf(stored) : 1;
    const takesURIs = encodesReferences || field.form === 'attribute';
    for (let i = 0; i < count; i++) {
      const value = itemAt(stored, i) as EObject | null;
      if (value === null || !(takesURIs || this.#isLocal(state, stateOf(value)))) return false;
    }
    printer.startAttribute(plans.nameOf(field));
    for (let i = 0; i < count; i++) {
      const target = stateOf(itemAt(stored, i) as EObject);
      if (i > 0) printer.attributePiece(' ');
      if (takesURIs) {
        const type = this.#isLocal(state, target) ? null : this.#typeOf(state, field, target);
        printer.attributePiece(
          (type === null ? '' : `${type} `) + this.#word(state, field, target).replaceAll(' ', '%20'),
        );
      } else {
        const prefix = addresses.listPrefix(target);
        if (prefix !== null) printer.attributePath(prefix, addresses.listPosition(target));
        else printer.attributePiece(addresses.fragment(target) ?? this.#dangling(state, field, target));
      }
    }
    printer.endAttribute();
    return true;
  }

  /** A reference as text: a URI, or a bare fragment where the schema has an IDREF. */
  #word(state: State, field: Field, target: State): string {
    const isIDREF = field.form !== 'free' && !field.slot.resolvesProxies && this.#isLocal(state, target);
    return (isIDREF ? this.#target.addresses.fragment(target) : null) ?? this.#href(state, field, target);
  }

  #isLocal(holder: State, target: State): boolean {
    return this.#target.addresses.isLocal(target) && spelling(holder, target) === undefined;
  }

  #href(holder: State, field: Field, target: State): string {
    const { addresses } = this.#target;
    const uri = spelling(holder, target)?.uri;
    return (uri ? addresses.spell(uri) : addresses.href(target)) ?? this.#dangling(holder, field, target);
  }

  /** The class to name with a URI. Eclipse names one only where the feature's own could not make a proxy. */
  #typeOf(holder: State, { type }: Field, target: State): string | null {
    if (!(type as EClass | null)?.abstract) return null;
    const eClass = spelling(holder, target)?.eClass ?? target.layout.eClass;
    return eClass === type ? null : this.#target.plans.typeName(eClass);
  }

  #dangling(holder: State, field: Field, target: State): string {
    const reason = `it refers to ${labelOf(target)}, which is in no resource. Add that to one, or remove the reference`;
    this.#target.refuse('danglingReference', holder, field, reason);
    return '';
  }
}

function spelling(holder: State, target: State): ReturnType<typeof spellingOf> {
  return holder.extras?.spellings ? spellingOf(holder, target.object) : undefined;
}
