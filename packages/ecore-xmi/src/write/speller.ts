import type { EClass, EClassifier, EObject } from '@emfkit/ecore';
import { itemAt, itemsOf, labelOf, spellingOf, type State, stateOf, type Stored } from '@emfkit/ecore/internal/storage';
import { isXMLTypeClass } from '../document/schema.js';
import type { Field } from './plans.js';
import type { Target } from './target.js';

/**
 * Gives the texts of data values and references. A value that has no text is reported, and written as an empty text.
 */
export class Speller {
  constructor(private readonly target: Target) {}

  literal({ slot }: Field, value: unknown): string {
    return slot.codec?.print(value, this.target.literalOptions) ?? '';
  }

  /** All values of a feature in one text, with spaces between them. */
  text(state: State, field: Field, stored: Stored): string {
    if (!field.slot.many && !field.slot.isReference) return this.literal(field, itemAt(stored, 0));
    const words = itemsOf(stored).map((value) => {
      if (value === null) return '';
      return field.slot.isReference ? this.word(state, field, stateOf(value as EObject)) : this.literal(field, value);
    });
    if (field.slot.many && !words.every(isWord)) {
      this.target.refuse('illegalValue', state, field, 'an item of a list in XML cannot be empty or hold white space');
    }
    return words.join(' ');
  }

  /** A reference as text: a URI, or a bare fragment where the schema has an IDREF. */
  word(state: State, field: Field, target: State): string {
    const isIDREF = field.form !== 'free' && !field.slot.resolvesProxies && this.isLocal(state, target);
    return isIDREF ? this.fragment(state, field, target) : this.href(state, field, target);
  }

  /** A reference in an attribute that may have URIs: a word, with the name of its class before it if that is needed. */
  typedWord(state: State, field: Field, target: State): string {
    const type = this.isLocal(state, target) ? null : this.typeOf(state, field, target);
    return (type === null ? '' : `${type} `) + this.word(state, field, target).replaceAll(' ', '%20');
  }

  /** A reference within the file, as one word. Eclipse takes a word with a colon and no `#` for the name of a class. */
  fragment(holder: State, field: Field, target: State): string {
    const fragment = this.target.addresses.fragment(target) ?? this.#dangling(holder, field, target);
    return fragment.includes(':') ? `#${fragment}` : fragment;
  }

  /** Whether a reference needs no URI, and was not read with one. */
  isLocal(holder: State, target: State): boolean {
    return this.target.addresses.isLocal(target) && spelling(holder, target) === undefined;
  }

  href(holder: State, field: Field, target: State): string {
    const { addresses } = this.target;
    const uri = spelling(holder, target)?.uri;
    return (uri ? addresses.spell(uri) : addresses.href(target)) ?? this.#dangling(holder, field, target);
  }

  /**
   * The class name to write with a URI. Eclipse writes one only if the feature's type is abstract, and so cannot make a
   * proxy.
   */
  typeOf(holder: State, { type }: Field, target: State): string | null {
    if (!(type as EClass | null)?.abstract) return null;
    const eClass = spelling(holder, target)?.eClass ?? target.layout.eClass;
    return eClass === type ? null : this.target.plans.typeName(eClass);
  }

  /**
   * The type that the element of a child has to name. In a schema-based model, open content names none, and a simple
   * value names its data type.
   */
  typeOfChild({ type }: Field, { layout: { eClass }, object }: State): EClassifier | null {
    if (eClass === type) return null;
    if (!this.target.plans.isSchemaBased) return eClass;
    if (isXMLTypeClass(eClass, 'AnyType')) return null;
    return isXMLTypeClass(eClass, 'SimpleAnyType') ? (object.instanceType as EClassifier | null) : eClass;
  }

  #dangling(holder: State, field: Field, target: State): string {
    const lost = target.extras?.resolvedTo ? stateOf(target.extras.resolvedTo) : target;
    const reason = `it refers to ${labelOf(lost)}, which is in no resource. Add that to one, or remove the reference`;
    this.target.refuse('danglingReference', holder, field, reason);
    return '';
  }
}

/** Whether a text can be an item of a list that has spaces between its items. */
export function isWord(text: string): boolean {
  return /^[^ \t\n\r]+$/.test(text);
}

/** Whether an object is written inside its container's element, and not referred to from there. */
export function isInline(child: State, container: State): boolean {
  return !child.isProxy && child.ownResource === null && child.container === container;
}

function spelling(holder: State, target: State): ReturnType<typeof spellingOf> {
  return holder.extras?.spellings ? spellingOf(holder, target.object) : undefined;
}
