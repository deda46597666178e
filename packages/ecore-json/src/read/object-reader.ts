import { suggestion } from '@emfkit/ecore/internal';
import { type Slot, slotLabel, type State } from '@emfkit/ecore/internal/storage';
import { EntryNames } from '../document/entry-names.js';
import type { Nested } from '../document/nesting.js';
import type { Member, Shape } from '../document/shapes.js';
import { Kind, type Node, SyntaxTree } from '../text/syntax-tree.js';
import { DataReader } from './data-reader.js';
import { declaredShape, ReferenceReader, whyNoType } from './reference-reader.js';
import type { Source } from './source.js';
import { Types } from './types.js';

/** The name of the id member in the first versions of the format. */
const OLD_ID = '_id';

/** Builds the objects of a file. A value with a fault is reported and skipped. */
export class ObjectReader {
  /** Where each object starts, if that was asked for. */
  readonly offsets: WeakMap<object, number> | null;
  readonly #source: Source;
  readonly #types: Types;
  readonly #data: DataReader;
  readonly #references: ReferenceReader;
  readonly #entryNames: EntryNames;

  constructor(source: Source) {
    this.offsets = source.context.locations ? new WeakMap() : null;
    this.#source = source;
    this.#types = new Types(source);
    this.#data = new DataReader(source);
    this.#references = new ReferenceReader(source, this.#types);
    this.#entryNames = new EntryNames(source.context.resourceSet, source.settings);
  }

  *document(): Nested {
    const { tree } = this.#source;
    const top = SyntaxTree.ROOT;
    const first = tree.kind(top) === Kind.array ? tree.first(top) : top;
    for (let node = first, end = tree.after(top); node < end; node = tree.after(node)) {
      const nested = this.#root(node);
      if (nested !== null) yield nested;
    }
  }

  #root(node: Node): Nested | null {
    const { tree, settings, shapes } = this.#source;
    if (tree.kind(node) !== Kind.object)
      return this.#skip('illegalValue', `expected an object, but found ${tree.describe(node)}`, node);
    const given = settings.rootClass ? shapes.of(settings.rootClass) : null;
    const type = this.#types.typeNodeOf(node, given);
    if (type < 0 && given === null)
      return this.#skip(
        'unknownClass',
        `a root needs the member '${settings.typeMember}', which names its class`,
        node,
      );
    const shape = type < 0 ? given : this.#types.shapeAt(type, null);
    if (shape === null) return null;
    const ref = this.#source.member(node, settings.referenceMember);
    const root = ref < 0 ? this.#create(shape, node) : this.#references.proxy(tree.scalar(ref), ref, type, shape);
    if (root !== null) this.#source.roots.push(root);
    return root === null || ref >= 0 ? null : this.#members(root, shape, node, type);
  }

  #create(shape: Shape, node: Node): State | null {
    const { layout, typeMember } = shape;
    if (layout.isAbstract) {
      const message = `class ${layout.eClass.name} is abstract; name one of its subclasses in '${typeMember}'`;
      return this.#skip('unknownClass', message, node);
    }
    const state = this.#source.builder.create(layout);
    this.offsets?.set(state.object, this.#source.tree.start(node));
    return state;
  }

  /** `type` is the value that has been read as the object's class. */
  *#members(state: State, shape: Shape, object: Node, type: Node): Nested {
    const { tree } = this.#source;
    const seen: Member[] = [];
    for (let name = tree.first(object), end = tree.after(object); name < end; name = tree.nextName(name)) {
      const node = tree.valueOf(name);
      if (node === type) continue;
      const member = shape.byName.get(tree.word(name));
      if (member === undefined) {
        this.#otherMember(state, shape, name);
      } else if (seen.includes(member)) {
        this.#skip('duplicateMember', `${slotLabel(state, member.slot)} is given twice`, name);
      } else {
        seen.push(member);
        const nested = this.#feature(state, shape, member, node);
        if (nested !== null) yield nested;
      }
    }
  }

  #otherMember(state: State, shape: Shape, key: Node): void {
    const { tree, settings, builder, lessons } = this.#source;
    const name = tree.word(key);
    const node = tree.valueOf(key);
    if (name === settings.idMember || name === OLD_ID) {
      if (!tree.isScalar(node)) this.#skip('illegalValue', `an id cannot be ${tree.describe(node)}`, node);
      if (!tree.isScalar(node) || tree.kind(node) === Kind.null) return;
      const id = tree.scalar(node);
      builder.setID(state, id, this.#source.log, tree.start(node));
      if (id.includes('#')) lessons.oddIDs.add(id);
    } else if (name === shape.typeMember) {
      this.#skip('duplicateMember', `'${name}' is given twice`, key);
    } else if (!shape.operations.has(name)) {
      this.#unknown(shape, name, key);
    }
  }

  /** Reads all values of a feature, or returns the generator that will. */
  #feature(state: State, shape: Shape, member: Member, node: Node): Nested | null {
    const { tree, builder, log } = this.#source;
    const { slot } = member;
    const kind = tree.kind(node);
    if (member.isIgnored) return null;
    if (slot.kind === 'computed' && !slot.changeable) {
      log.warn('droppedContent', `${slotLabel(state, slot)} is computed, so its value is ignored`, tree.start(node));
      return null;
    }
    const isLoneReference = kind === Kind.object && slot.isReference && !slot.containment;
    if (!slot.many || isLoneReference) return this.#value(state, member, node);
    if (kind === Kind.null) return null;
    const entry = kind === Kind.object && slot.isMap ? declaredShape(this.#source, member) : null;
    if (kind !== Kind.array && !entry?.stringEntry) return this.#expected(state, slot, 'an array', node);

    if (tree.first(node) === tree.after(node)) builder.setEmpty(state, slot);
    if (entry !== null) return this.#stringMap(state, slot, entry, node);
    if (slot.containment || slot.isFeatureMap) return this.#items(state, shape, member, node);
    for (let item = tree.first(node), end = tree.after(node); item < end; item = tree.after(item))
      this.#value(state, member, item);
    return null;
  }

  *#items(state: State, shape: Shape, member: Member, array: Node): Nested {
    const { tree } = this.#source;
    const { slot } = member;
    for (let item = tree.first(array), end = tree.after(array); item < end; item = tree.after(item)) {
      const nested = slot.isFeatureMap ? this.#entry(state, shape, slot, item) : this.#value(state, member, item);
      if (nested !== null) yield nested;
    }
  }

  *#stringMap(state: State, map: Slot, shape: Shape, object: Node): Nested {
    const { tree, builder } = this.#source;
    const [key, value] = shape.stringEntry as readonly [Member, Member];
    for (let name = tree.first(object), end = tree.after(object); name < end; name = tree.nextName(name)) {
      const entry = this.#create(shape, name);
      if (entry === null) return;
      builder.addChild(state, map, entry);
      builder.add(entry, key.slot, tree.scalar(name));
      const nested = this.#feature(entry, shape, value, tree.valueOf(name));
      if (nested !== null) yield nested;
    }
  }

  /** Reads an entry of a feature map, in either form. */
  #entry(state: State, shape: Shape, map: Slot, object: Node): Nested | null {
    const { tree } = this.#source;
    const form = "an object with one member, or with 'featureName' and 'value'";
    if (tree.kind(object) !== Kind.object) return this.#expected(state, map, form, object);
    const [first, end] = [tree.first(object), tree.after(object)];
    const second = first < end ? tree.nextName(first) : -1;
    const [name, value] =
      second === end
        ? [first, tree.valueOf(first)]
        : [this.#source.member(object, 'featureName'), this.#source.member(object, 'value')];
    if (name < 0 || value < 0 || (second < end && tree.nextName(second) < end)) {
      this.#source.illegal(state, map, `each entry must be ${form}`, object);
      return null;
    }
    const member = this.#entryNames.memberNamed(shape, map, tree.scalar(name));
    if (member === null) return this.#unknown(shape, tree.scalar(name), name);
    return member.isIgnored ? null : this.#value(state, member, value);
  }

  /** Reads one value, or returns the generator that will. */
  #value(state: State, member: Member, node: Node): Nested | null {
    const { tree, builder, settings } = this.#source;
    const { slot } = member;
    const kind = tree.kind(node);
    if (kind === Kind.null) {
      if (slot.codec?.nullable ?? (!slot.many || slot.source !== null)) builder.add(state, slot, null);
      // As in emfjson, a single primitive value then keeps its default.
      else if (slot.many) this.#source.illegal(state, slot, 'it cannot be null', node);
    } else if (!slot.isReference) {
      this.#data.read(state, member, node);
    } else {
      const ref = kind === Kind.object ? this.#source.member(node, settings.referenceMember) : -1;
      if (ref >= 0) this.#references.read(state, member, node, ref);
      else if (slot.containment && kind === Kind.object) return this.#child(state, member, node);
      else if (slot.containment) this.#expected(state, slot, 'an object', node);
      else
        this.#source.illegal(
          state,
          slot,
          `a reference must be an object with the member '${settings.referenceMember}'`,
          node,
        );
    }
    return null;
  }

  #child(parent: State, member: Member, node: Node): Nested | null {
    const { slot } = member;
    const declared = declaredShape(this.#source, member);
    const type = this.#types.typeNodeOf(node, declared);
    if (type < 0 && declared === null) return this.#skip('unknownClass', whyNoType(parent, member), node);
    const shape = type < 0 ? declared : this.#types.shapeAt(type, declared);
    if (shape === null) return null;
    if (slot.type !== null && !shape.layout.conformsTo(slot.type)) {
      this.#source.illegal(parent, slot, `class ${shape.layout.eClass.name} is no kind of ${slot.type.name}`, type);
      return null;
    }
    const child = this.#create(shape, node);
    if (child === null) return null;
    this.#source.builder.addChild(parent, slot, child);
    return this.#members(child, shape, node, type);
  }

  #unknown({ layout, byName }: Shape, name: string, node: Node): null {
    const message = `class ${layout.eClass.name} has no feature '${name}'.${suggestion(name, byName.keys())}`;
    return this.#skip('unknownFeature', message, node);
  }

  #expected(state: State, slot: Slot, what: string, node: Node): null {
    this.#source.expected(state, slot, what, node);
    return null;
  }

  #skip(code: string, message: string, node: Node): null {
    this.#source.error(code, message, node);
    return null;
  }
}
