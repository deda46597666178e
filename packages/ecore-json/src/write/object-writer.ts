import {
  type EClass,
  type EObject,
  type EOperation,
  type FeatureMapEntry,
  isEObject,
  LiteralError,
} from '@emfkit/ecore';
import { codecOf, type LiteralOptions } from '@emfkit/ecore/internal';
import { misfitIn, type Piece, savedValues } from '@emfkit/ecore/internal/formats';
import { countOf, itemAt, itemsOf, type State, stateOf, type Stored } from '@emfkit/ecore/internal/storage';
import { EntryNames } from '../document/entry-names.js';
import type { Nested } from '../document/nesting.js';
import type { Member, Shape } from '../document/shapes.js';
import { memberStart } from '../text/printer.js';
import { DataWriter } from './data-writer.js';
import { ReferenceWriter } from './reference-writer.js';
import type { Target } from './target.js';

/** Writes objects with all that they contain. */
export class ObjectWriter {
  readonly #target: Target;
  readonly #data: DataWriter;
  readonly #references: ReferenceWriter;
  readonly #entryNames: EntryNames;
  readonly #starts: Record<'id' | 'featureName' | 'value', Piece>;

  constructor(target: Target, options: LiteralOptions) {
    this.#target = target;
    this.#data = new DataWriter(target.printer, options);
    this.#references = new ReferenceWriter(target);
    this.#entryNames = new EntryNames(target.resource.resourceSet, target.settings);
    const id = memberStart(target.settings.idMember);
    this.#starts = { id, featureName: memberStart('featureName'), value: memberStart('value') };
  }

  *roots(roots: readonly State[]): Nested {
    const { printer } = this.#target;
    const isArray = roots.length !== 1;
    if (isArray) printer.open('[');
    for (const root of roots) {
      if (isArray) printer.item();
      if (root.isProxy) this.#references.write(root, null, root);
      else yield this.#object(root, null);
    }
    if (isArray) printer.close(']');
  }

  /** `declared` is the class that needs no type member. */
  *#object(state: State, declared: EClass | null): Nested {
    const { printer, shapes, settings } = this.#target;
    const { eClass } = state.layout;
    const shape = shapes.of(eClass);
    printer.open('{');
    if (settings.serializeType && (eClass !== declared || !settings.minimizeTypes))
      printer.member(this.#references.typeMember(eClass));
    const id = state.extras?.id ?? null;
    if (id !== null || settings.useID) {
      printer.member(this.#starts.id);
      if (id === null) printer.ascii('null');
      else printer.string(id);
    }
    for (let i = 0; i < shape.saved.length; i++) {
      const member = shape.saved[i];
      const stored = this.#valuesOf(state, member);
      if (stored === undefined) continue;
      printer.member(member.start);
      const nested = this.#feature(state, member, stored, false);
      if (nested !== null) yield nested;
    }
    if (shape.operations.size > 0) shape.operations.forEach((operation, name) => this.#result(state, operation, name));
    printer.close('}');
  }

  #valuesOf(state: State, { slot }: Member): Stored {
    // The place of an object in its file tells its container. Only that of a root is elsewhere.
    if (slot.kind === 'container' && state.ownResource === null) return undefined;
    const stored = savedValues(state, slot);
    const takesDefault = stored === undefined && this.#target.settings.serializeDefaults && slot.defaultValue !== null;
    return takesDefault ? [slot.defaultValue] : stored;
  }

  /** Writes all values of a feature, or returns the generator that will. */
  #feature(state: State, member: Member, stored: Stored, asStrings: boolean): Nested | null {
    const { printer } = this.#target;
    const { slot } = member;
    const misfit = misfitIn(slot, stored);
    if (misfit !== null) {
      this.#target.refuse('illegalValue', state, member, misfit);
      return null;
    }
    if (!slot.many) return this.#value(state, member, itemAt(stored, 0) ?? null, asStrings);
    if (slot.isFeatureMap) return this.#featureMap(state, member, itemsOf(stored) as readonly FeatureMapEntry[]);
    if (slot.containment)
      return (slot.isMap && this.#stringMap(state, member, stored)) || this.#children(state, member, stored);
    printer.open('[');
    for (let i = 0, count = countOf(stored); i < count; i++) {
      printer.item();
      this.#value(state, member, itemAt(stored, i), asStrings);
    }
    printer.close(']');
    return null;
  }

  /** Writes one value, or returns the generator that will. */
  #value(state: State, member: Member, value: unknown, asString: boolean): Nested | null {
    if (value === null) {
      this.#target.printer.ascii('null');
    } else if (member.slot.isReference) {
      const to = stateOf(value as EObject);
      if (member.slot.containment && isStoredIn(state, to)) return this.#object(to, member.type);
      this.#references.write(state, member, to);
    } else {
      try {
        this.#data.write(member, value, asString);
      } catch (error) {
        this.#refuseLiteral(error, state, member);
      }
    }
    return null;
  }

  *#children(state: State, member: Member, stored: Stored): Nested {
    const { printer } = this.#target;
    printer.open('[');
    for (let i = 0, count = countOf(stored); i < count; i++) {
      printer.item();
      const nested = this.#value(state, member, itemAt(stored, i), false);
      if (nested !== null) yield nested;
    }
    printer.close(']');
  }

  /** The generator that writes a map as an object, or null if that form could not hold all of it. */
  #stringMap(state: State, map: Member, stored: Stored): Nested | null {
    const [key, value] = this.#target.shapes.of(map.type as EClass).stringEntry ?? [];
    if (key === undefined || value === undefined) return null;
    const entries = new Map<string, State>();
    for (const item of itemsOf(stored)) {
      const entry = stateOf(item as EObject);
      if (entry.layout.eClass !== map.type || !isStoredIn(state, entry) || (entry.extras?.id ?? null) !== null)
        return null;
      const name = itemAt(savedValues(entry, key.slot), 0);
      const hidesUnset = value.slot.unsettable && savedValues(entry, value.slot) === undefined;
      if (typeof name !== 'string' || entries.has(name) || hidesUnset) return null;
      entries.set(name, entry);
    }
    return this.#entries(entries, value);
  }

  *#entries(entries: ReadonlyMap<string, State>, value: Member): Nested {
    const { printer } = this.#target;
    const { slot } = value;
    printer.open('{');
    for (const [name, entry] of entries) {
      printer.item();
      printer.string(name);
      printer.ascii(': ');
      const stored = savedValues(entry, slot);
      const nested = this.#feature(
        entry,
        value,
        stored === undefined && !slot.many ? [slot.defaultValue] : stored,
        true,
      );
      if (nested !== null) yield nested;
    }
    printer.close('}');
  }

  *#featureMap(state: State, map: Member, entries: readonly FeatureMapEntry[]): Nested {
    const { printer, shapes } = this.#target;
    const shape: Shape = shapes.of(state.layout.eClass);
    printer.open('[');
    for (const { feature, value } of entries) {
      const member = this.#entryNames.memberOf(shape, map.slot, feature);
      if (member.isIgnored) continue;
      printer.item();
      printer.open('{');
      if (this.#target.settings.featureMapKeyAndValue) {
        printer.member(this.#starts.featureName);
        printer.string(member.name);
        printer.member(this.#starts.value);
      } else {
        printer.member(member.start);
      }
      const nested = this.#value(state, member, value, false);
      if (nested !== null) yield nested;
      printer.close('}');
    }
    printer.close(']');
  }

  /** Writes what an operation returns. One that has no code is left out. */
  #result(state: State, operation: EOperation, name: string): void {
    const { printer } = this.#target;
    const { eType, many } = operation;
    if (eType === null || !state.layout.methods.some((method) => method.name === operation.name)) return;
    const result = state.object.eInvoke(operation) ?? null;
    if (result === null) return;
    printer.member(memberStart(name));
    if (many) printer.open('[');
    try {
      for (const value of many ? (result as Iterable<unknown>) : [result]) {
        if (many) printer.item();
        if (value === null) printer.ascii('null');
        else if (isEObject(value)) this.#references.write(state, null, stateOf(value));
        else this.#data.value(codecOf(eType), acceptedAs(operation, value));
      }
    } catch (error) {
      this.#refuseLiteral(error, state, null);
    }
    if (many) printer.close(']');
  }

  #refuseLiteral(error: unknown, state: State, member: Member | null): void {
    if (!(error instanceof LiteralError)) throw error;
    this.#target.refuse('illegalValue', state, member, error.message);
  }
}

/** Whether a child is written in place, rather than referred to. */
function isStoredIn(parent: State, child: State): boolean {
  return child.container === parent && !child.isProxy && child.ownResource === null;
}

function acceptedAs({ name, eType }: EOperation, value: unknown): unknown {
  const codec = eType && codecOf(eType);
  const accepted = codec?.accept(value);
  if (accepted === undefined) throw new LiteralError(`the result of ${name}() is not ${codec?.expected}`);
  return accepted;
}
