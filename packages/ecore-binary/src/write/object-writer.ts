import {
  type EClass,
  type EObject,
  type FeatureMapEntry,
  LiteralError,
  type Problem,
  type Resource,
  SaveError,
  type WriteContext,
} from '@emfkit/ecore';
import { Addresses, misfitIn, problemAt, savedValues } from '@emfkit/ecore/internal/formats';
import {
  countOf,
  isWithin,
  itemAt,
  labelOf,
  layoutOf,
  type Slot,
  spellingOf,
  type State,
  stateOf,
  type Stored,
} from '@emfkit/ecore/internal/storage';
import { IDS_MARK, IDS_VERSION } from '../header.js';
import { Numbers } from './numbers.js';
import type { Output } from './output.js';
import { writeValue } from './values.js';
import { type Field, isSaved, Vocabulary } from './vocabulary.js';

const MAX_ERRORS = 100;

/** An object whose features are being written. */
class Frame {
  state!: State;
  fields!: readonly Field[];
  /** The position of the next feature. */
  next = 0;
  /** The reference or feature map that is being written, its values, and how many of them are done. */
  field!: Field;
  values: Stored;
  done = 0;
  count = 0;
}

/** Writes the objects of a resource, each where it is first mentioned. They may nest too deep for recursion. */
export class ObjectWriter {
  readonly #home: State;
  readonly #addresses: Addresses;
  readonly #vocabulary: Vocabulary;
  readonly #problems: Problem[] = [];
  readonly #numbers = new Numbers();
  /** The numbers of the proxies, by their URIs. */
  readonly #proxies = new Map<string, number>();
  #count = 0;
  /** The roots that have been written. */
  readonly #roots: State[] = [];
  readonly #ids: [number: number, id: string][] = [];
  /** Whether the file holds an object, for those that contain the target of a reference. */
  readonly #held = new Map<State, boolean>();
  readonly #frames: Frame[] = [];
  #depth = 0;

  constructor(
    private readonly output: Output,
    private readonly resource: Resource,
    private readonly context: WriteContext,
  ) {
    this.#home = stateOf(resource);
    this.#addresses = new Addresses(resource, context.uri, false);
    this.#vocabulary = new Vocabulary(output, this.#addresses, (eClass) => this.#checkClass(eClass));
  }

  /** Throws a `SaveError` with all that the file could not hold. */
  write(): void {
    const { output } = this;
    const roots = this.resource.contents.map(stateOf);
    output.number(roots.length);
    for (const root of roots) {
      if (root.isProxy) this.#proxy(root, null, root);
      else this.#object(root);
      while (this.#depth > 0) this.#advance(this.#frames[this.#depth - 1]);
      this.#roots.push(root);
    }
    if (this.#problems.length > 0) throw new SaveError(this.#problems);
    if (this.#ids.length === 0) return;
    for (const byte of [...IDS_MARK, IDS_VERSION]) output.byte(byte);
    output.number(this.#ids.length);
    for (const [number, id] of this.#ids) {
      output.number(number);
      output.text(id);
    }
  }

  /** Mentions an object of this file. If that is the first time, its features are next. */
  #object(state: State): void {
    const known = this.#numbers.get(state);
    if (known >= 0) this.output.number(known);
    else this.#newObject(state);
  }

  #newObject(state: State): void {
    const number = this.#count++;
    this.#numbers.set(state, number);
    this.output.number(number);
    const shape = this.#vocabulary.shape(state.layout);
    const { extras } = state;
    if (extras?.id) this.#ids.push([number, extras.id]);
    this.#enter(state, extras?.resource ? shape.ofRoot : shape.ofChild);
  }

  #enter(state: State, fields: readonly Field[]): void {
    const frame = (this.#frames[this.#depth++] ??= new Frame());
    frame.state = state;
    frame.fields = fields;
    frame.next = frame.done = frame.count = 0;
  }

  /** Continues writing an object, until it ends or a nested one starts. */
  #advance(frame: Frame): void {
    const { output } = this;
    const { state, fields } = frame;
    const depth = this.#depth;
    for (;;) {
      while (frame.done < frame.count) {
        const value = itemAt(frame.values, frame.done++);
        if (frame.field.kind === 'entry') this.#entry(state, value as FeatureMapEntry);
        else this.#reference(state, frame.field, value as EObject | null);
        if (this.#depth > depth) return;
      }
      if (frame.next === fields.length) break;
      const field = fields[frame.next++];
      const { slot } = field;
      const values = savedValues(state, slot);
      if (values === undefined) continue;
      // The class of each object is checked as it is written, which spares a pass over the list.
      const misfit = slot.isReference && (slot.many || !Array.isArray(values)) ? null : misfitIn(slot, values);
      if (misfit !== null) {
        this.#refuse('illegalValue', state, slot, misfit);
        continue;
      }
      // An unsettable list may be set and empty, and an unsettable value null.
      const count = slot.many ? (values === null ? 0 : countOf(values)) : 1;
      output.number(field.number + 1);
      this.#vocabulary.name(field);
      if (slot.many) output.number(count);
      if (slot.codec !== null) {
        for (let i = 0; i < count; i++) this.#value(state, field, itemAt(values, i) ?? null);
      } else {
        frame.field = field;
        frame.values = values;
        frame.done = 0;
        frame.count = count;
      }
    }
    output.number(0);
    this.#depth--;
  }

  #entry(state: State, { feature, value }: FeatureMapEntry): void {
    if (feature.eContainingClass === null)
      return this.#refuse('illegalValue', state, null, `its feature '${feature.name}' is in no class`);
    const field = this.#vocabulary.member(feature);
    if (field.kind === 'object') this.#reference(state, field, value as EObject | null);
    else this.#value(state, field, value);
  }

  #value(state: State, field: Field, value: unknown): void {
    try {
      writeValue(this.output, field, value, this.context);
    } catch (error) {
      if (!(error instanceof LiteralError)) throw error;
      this.#refuse('illegalValue', state, field.slot, error.message);
    }
  }

  #reference(holder: State, field: Field, value: EObject | null | undefined): void {
    if (!value) return this.output.number(-1);
    const { slot } = field;
    let target = stateOf(value);
    if (target.layout !== field.lastFit && !target.isProxy) {
      if (slot.type === null || target.layout.conformsTo(slot.type)) field.lastFit = target.layout;
      else this.#refuse('illegalValue', holder, slot, `${labelOf(target)} is no kind of ${slot.type.name}`);
    }
    if (slot.containment)
      return target.ownResource || target.isProxy ? this.#elsewhere(holder, slot, target) : this.#object(target);
    // A proxy into this same file may use an id, which Java would not find, so its target is written instead.
    const bound = slot.opposite === null ? target.extras?.resolvedTo : null;
    if (bound && this.#holds(stateOf(bound))) target = stateOf(bound);
    if (slot.kind === 'container') return this.#elsewhere(holder, slot, target);
    const known = this.#numbers.get(target);
    if (known >= 0) this.output.number(known);
    else if (this.#holds(target)) this.#newObject(target);
    else this.#elsewhere(holder, slot, target);
  }

  /** Mentions an object that is stored apart from the one that refers to it. */
  #elsewhere(holder: State, slot: Slot, target: State): void {
    if (slot.containment && target.ownResource === this.#home) this.#object(target);
    else if (slot.kind !== 'container' || !this.#holds(target)) this.#proxy(holder, slot, target);
    else this.output.number(-1);
  }

  #proxy(holder: State, slot: Slot | null, target: State): void {
    const { output } = this;
    const spelling = holder.extras?.spellings ? spellingOf(holder, target.object) : undefined;
    const uri = spelling ? this.#addresses.spell(spelling.uri) : this.#addresses.href(target);
    if (uri === null) {
      const reason = `it refers to ${labelOf(target)}, which is in no resource. Add that to one, or remove the reference`;
      return this.#refuse('danglingReference', holder, slot, reason);
    }
    const layout = spelling ? layoutOf(spelling.eClass) : target.layout;
    // A proxy that has another end can only stand for this one reference.
    const key = slot?.containment || slot?.opposite ? null : `${layout.eClass.name} ${uri}`;
    const known = key === null ? undefined : this.#proxies.get(key);
    if (known !== undefined) return output.number(known);
    if (key !== null) this.#proxies.set(key, this.#count);
    output.number(this.#count++);
    const { ofProxy } = this.#vocabulary.shape(layout);
    output.number(-1);
    this.#vocabulary.uri(uri);
    if (output.header.styles.includes('proxyAttributes')) this.#enter(target, layout === target.layout ? ofProxy : []);
  }

  /** Whether an object is written in this file: it is below a root, and no containment on the way is left out. */
  #holds(state: State): boolean {
    if (state.extras !== null && (state.isProxy || state.ownResource !== null))
      return state.ownResource === this.#home && !state.isProxy;
    const { container, containment } = state;
    if (container === null || containment === null || !isSaved(containment.source ?? containment)) return false;
    return this.#held.get(container) ?? this.#findHeld(container);
  }

  #findHeld(state: State): boolean {
    const path = [state];
    for (let each = state.container; each !== null && !this.#held.has(each); each = each.container) path.push(each);
    for (const each of path.reverse()) this.#held.set(each, this.#holds(each));
    return this.#held.get(state) as boolean;
  }

  #checkClass(eClass: EClass): void {
    const state = stateOf(eClass);
    if (eClass.ePackage === null) this.#refuse('unknownPackage', state, null, 'it is in no package');
    else if (eClass.eResource() === this.resource && !this.#roots.some((root) => isWithin(state, root)))
      this.#refuse(
        'unknownPackage',
        state,
        null,
        'in a binary file its package must come before the root with its instances',
      );
  }

  #refuse(code: string, state: State, slot: Slot | null, reason: string): void {
    const what = `${slot === null ? '' : `${slot.name} of `}${labelOf(state)}`;
    const message = `${what} at ${this.resource.getURIFragment(state.object)} cannot be saved: ${reason}`;
    this.#problems.push(problemAt(this.context.uri, 'error', code, message, { line: 0, column: 0 }));
    if (this.#problems.length >= MAX_ERRORS) throw new SaveError(this.#problems);
  }
}
