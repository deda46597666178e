import { detached, parseURI, resolveAgainst } from '@emfkit/ecore/internal/formats';
import { type Slot, slotLabel, type State } from '@emfkit/ecore/internal/storage';
import { type FileDetails, VERSIONED_XMI } from '../document/file-details.js';
import { type KeptContent, openKeptContent } from '../document/kept-content.js';
import type { Original } from '../document/original.js';
import { isXMLTypeClass, xmlTypeClass } from '../document/schema.js';
import type { XMLName } from '../xml/names.js';
import { Leftovers } from './leftovers.js';
import { type Packages, schemaLocationsOf } from './packages.js';
import { addInstruction, addText, fillRootMap, flatPrefixes, setInstanceType } from './schema-content.js';
import type { Source } from './source.js';
import { StartTag } from './start-tag.js';
import { ValueReader } from './value-reader.js';
import { type Shape, Vocabulary } from './vocabulary.js';

/** An element that is open. Frames are reused, one for each depth. */
class Frame {
  /**
   * - `top`: the document, or its `xmi:XMI`, whose children are roots.
   * - `object`: the element of `state`.
   * - `value`: an element whose text is a value of `slot` in `state`.
   * - `empty`: an element whose attributes have said it all.
   */
  kind: 'top' | 'object' | 'value' | 'empty' = 'top';
  state!: State;
  shape!: Shape;
  slot!: Slot;
  /** Whether text means something here, and what there is of it so far. */
  takesText = false;
  text = '';
  offset = 0;
  /** The number that the file's `Original` has for the element of `state`, or -1. */
  number = -1;
}

/**
 * Reads the tokens of a file into objects. It keeps its own stack, so that deep nesting cannot overflow the call stack.
 */
export class DocumentReader {
  readonly roots: State[] = [];
  /** The offset of each object's start tag, if the caller sets a map for them. */
  offsets: WeakMap<object, number> | null = null;
  readonly #source: Source;
  readonly #details: FileDetails;
  readonly #vocabulary: Vocabulary;
  readonly #values: ValueReader;
  readonly #tag: StartTag;
  readonly #leftovers: Leftovers;
  readonly #frames = [new Frame()];
  #depth = 0;
  #documentRoot: State | null = null;

  constructor(source: Source, packages: Packages, details: FileDetails) {
    this.#source = source;
    this.#details = details;
    packages.findInFile = (fragment) => source.builder.completeMetamodel(this.roots, fragment, source.log);
    this.#vocabulary = new Vocabulary(source, packages);
    this.#tag = new StartTag(source);
    this.#leftovers = new Leftovers(source, this.#tag);
    this.#values = new ValueReader(source, this.#vocabulary, this.#leftovers);
  }

  /** Reads up to the start tag of the root element. */
  readProlog(): void {
    const { xml, options } = this.#source;
    for (let token = xml.next(); token === 'comment' || token === 'instruction'; token = xml.next()) {
      const isKept = options.keepLeadingComments || (token === 'instruction' && options.extendedMetaData);
      if (isKept) this.#details.prolog.push(this.#leftovers.node(token));
      else this.#leftovers.dropComment();
    }
  }

  /** Reads the root element, and what follows it. */
  readContent(): void {
    const { xml, original } = this.#source;
    if (original) Object.assign(original, { topStart: xml.offset, declarations: this.#tag.declarations });
    this.#start();
    for (let token = xml.next(); token !== 'done'; token = xml.next()) {
      if (token === 'start') this.#start();
      else if (token === 'end') this.#end();
      else if (token === 'text' || token === 'cdata') this.#text();
      else if (token === 'instruction') this.#instruction();
      else this.#leftovers.dropComment();
    }
    if (this.#documentRoot) fillRootMap(this.#source, this.#documentRoot, 'xmlns:prefix', flatPrefixes(this.#tag));
    this.#leftovers.finish();
  }

  #start(): void {
    const { xml } = this.#source;
    const parent = this.#frames[this.#depth];
    this.#tag.read(this.#depth + 1);
    if (parent.kind === 'top') return this.#startTop();
    if (parent.kind !== 'object') {
      this.#leftovers.drop(`the element <${xml.name.text}> inside a value`);
      return this.#skip();
    }
    if (parent.takesText) this.#flushText(parent);
    this.#startChild(parent.shape, parent.state);
  }

  #startTop(): void {
    const { xml, builder, log } = this.#source;
    const tag = this.#tag;
    if (this.#depth === 0) this.#readHeader();
    if (tag.isXMI(xml.name))
      return this.#depth === 0 && xml.name.local === 'XMI' ? this.#startWrapper() : this.#keepExtension(null);

    const rootShape = this.#vocabulary.documentRoot(xml.name);
    if (rootShape !== null) {
      const root = builder.create(rootShape.layout);
      this.roots.push(root);
      this.#documentRoot ??= root;
      this.#source.original?.open(root, xml.offset, -1);
      this.#source.original?.documentRoots.set(root, '');
      fillRootMap(this.#source, root, 'xsi:schemaLocation', schemaLocationsOf(xml));
      return this.#startChild(rootShape, root);
    }
    const name = tag.type ?? xml.name.text;
    const type = this.#vocabulary.type(name);
    let shape = type && this.#vocabulary.shapeOf(type);
    if (shape === null) {
      const fault = this.#vocabulary.whyNoClass(name);
      if (this.#depth === 0) log.error(...fault, xml.offset);
      if (this.#depth === 0 || !this.#leftovers.reportUnknown(...fault)) return this.#skip();
      shape = this.#vocabulary.standIn(name, null);
    }
    const isProxy = tag.href !== null && !this.#hasHrefFeature(shape);
    const root = isProxy
      ? this.#values.createProxy(shape.layout, tag.href ?? '', xml.offset)
      : this.#startObject(shape);
    if (root !== null) this.roots.push(root);
    if (isProxy) this.#startEmpty();
  }

  #readHeader(): void {
    const versioned = this.#tag.declarations.find(([, namespace]) => namespace.startsWith(VERSIONED_XMI));
    this.#details.xmiVersion = versioned?.[1].slice(VERSIONED_XMI.length) ?? null;
    for (const [namespace, location] of schemaLocationsOf(this.#source.xml)) {
      const uri = location === '' ? null : parseURI(detached(location));
      this.#details.schemaLocations.set(detached(namespace), uri && resolveAgainst(this.#source.uri, uri));
    }
  }

  #startWrapper(): void {
    const { xml, original } = this.#source;
    if (original) original.isWrapped = true;
    for (let i = 0; i < xml.attributeCount; i++) {
      const role = this.#tag.roleOf(xml.attributeNames[i]);
      if (role !== 'xmlns' && role !== 'header') this.#leftovers.spareAttribute(i, () => this.#details.wrapper);
    }
    this.#push('top', false);
  }

  #startChild(shape: Shape, state: State): void {
    const { xml } = this.#source;
    const tag = this.#tag;
    const at = xml.offset;
    if (tag.roleOf(xml.name) === 'other' && tag.isXMI(xml.name)) return this.#keepExtension(state);
    const slot = this.#vocabulary.feature(shape, state, 'element', xml.name);
    if (slot === null) {
      const keeps = this.#reportNoFeature(shape, xml.name);
      return this.#leftovers.readElement(this.#depth + 1, keeps ? this.#keptContent(state).nodes : undefined);
    }
    if (!slot.many && slot.kind === 'stored' && state.get(slot) !== undefined) {
      this.#source.log.warn(
        'droppedContent',
        `${slotLabel(state, slot)} has one value; this replaces the one before`,
        at,
      );
    }
    if (tag.isNil) this.#values.readNull(state, slot, at);
    else if (!slot.isReference) return this.#startValue(state, slot);
    else if (tag.idref !== null) this.#source.builder.link(state, slot, tag.idref, at);
    else if (slot.containment) return this.#startContained(state, slot);
    else if (tag.href !== null) this.#values.readProxy(state, slot, tag.href, tag.type, at);
    else if (tag.type === null || this.#source.options.extendedMetaData) return this.#startValue(state, slot);
    else return this.#startLoose(state, slot);
    this.#startEmpty();
  }

  #startEmpty(): void {
    this.#leftovers.dropAttributes();
    this.#push('empty', false);
  }

  #startValue(state: State, slot: Slot): void {
    this.#leftovers.dropAttributes();
    const frame = this.#push('value', true);
    frame.state = state;
    frame.slot = slot;
  }

  #startContained(parent: State, slot: Slot): void {
    const { xml, builder, options, set, original } = this.#source;
    const { type, href } = this.#tag;
    const named = type === null ? null : this.#vocabulary.type(type);

    // In a schema, an element that may hold anything has text and open content, or a value of a simple type.
    const isOfClass = type !== null && (named === null || this.#vocabulary.shapeOf(named) !== null);
    const isOpen = options.extendedMetaData === true && slot.type === null && !isOfClass;
    let shape = isOpen
      ? this.#vocabulary.shapeOf(xmlTypeClass(set, named ? 'SimpleAnyType' : 'AnyType'))
      : this.#values.shapeFor(parent, slot, type, xml.offset);
    if (original !== null) shape ??= this.#vocabulary.standIn(type ?? slot.name, slot.type);
    if (shape === null) {
      builder.addGap(parent, slot);
      return this.#skip();
    }
    if (href !== null && !this.#hasHrefFeature(shape)) {
      const proxy = this.#values.createProxy(shape.layout, href, xml.offset);
      if (proxy !== null) builder.add(parent, slot, proxy.object);
      return this.#startEmpty();
    }
    const child = this.#startObject(shape);
    if (child === null) return builder.addGap(parent, slot);
    if (isOpen && named) setInstanceType(this.#source, child, named);
    builder.addChild(parent, slot, child);
  }

  /** Reads an object that is spelled out in a reference that does not contain it. */
  #startLoose(holder: State, slot: Slot): void {
    const { xml, builder, log } = this.#source;
    const shape = this.#values.shapeFor(holder, slot, this.#tag.type, xml.offset);
    if (shape === null) return this.#skip();
    log.warn(
      'droppedContent',
      `${slotLabel(holder, slot)} is no containment, so this object cannot be saved`,
      xml.offset,
    );
    const object = this.#startObject(shape);
    if (object !== null) builder.link(holder, slot, object, xml.offset);
  }

  #hasHrefFeature({ layout }: Shape): boolean {
    return layout.slotNamed('href') !== undefined || isXMLTypeClass(layout.eClass, 'AnyType');
  }

  #startObject(shape: Shape): State | null {
    const { xml, builder, log, original } = this.#source;
    if (shape.layout.isAbstract) {
      const advice = 'so the element needs an xsi:type that names one of its subclasses';
      log.error('unknownClass', `class ${shape.layout.eClass.name} is abstract, ${advice}`, xml.offset);
      const { eClass } = shape.layout;
      if (original !== null) return this.#startObject(this.#vocabulary.standIn(this.#tag.type ?? eClass.name, eClass));
      this.#skip();
      return null;
    }
    const state = builder.create(shape.layout);
    if (this.#tag.id !== null) builder.setID(state, detached(this.#tag.id), log, xml.offset);
    this.offsets?.set(state.object, xml.offset);
    for (let i = 0; i < xml.attributeCount; i++) this.#readAttribute(shape, state, i);
    const number = original === null ? -1 : original.open(state, xml.offset, this.#frames[this.#depth].number);
    const frame = this.#push('object', shape.mixed !== null || shape.simple !== null);
    frame.number = number;
    frame.state = state;
    frame.shape = shape;
    return state;
  }

  #readAttribute(shape: Shape, state: State, index: number): void {
    const { xml } = this.#source;
    const name = xml.attributeNames[index];
    const role = this.#tag.roleOf(name);
    if (role === 'feature' || role === 'href') {
      const slot = this.#vocabulary.feature(shape, state, 'attribute', name);
      if (slot !== null) {
        this.#values.readAttribute(state, slot, index);
      } else if (this.#reportNoFeature(shape, name)) {
        openKeptContent(state).attributes.push(this.#leftovers.attribute(index));
      }
    } else if (role === 'other') {
      this.#leftovers.spareAttribute(index, this.#keptContent.bind(this, state));
    }
  }

  #text(): void {
    const frame = this.#frames[this.#depth];
    const { value } = this.#source.xml;
    if (frame.takesText) frame.text += value;
    else if (value.trim() !== '') this.#leftovers.drop('this text');
  }

  #instruction(): void {
    const frame = this.#frames[this.#depth];
    const { name, value } = this.#source.xml;
    if (frame.kind !== 'object' || frame.shape.mixed === null) return this.#leftovers.dropComment();
    this.#flushText(frame);
    addInstruction(this.#source, frame.state, frame.shape.mixed, name.text, value);
  }

  #flushText(frame: Frame): void {
    if (frame.shape.mixed === null || frame.text === '') return;
    addText(this.#source, frame.state, frame.shape.mixed, frame.text);
    frame.text = '';
  }

  #end(): void {
    const frame = this.#frames[this.#depth];
    if (frame.takesText) this.#endText(frame);
    if (frame.number >= 0) (this.#source.original as Original).ends[frame.number] = this.#source.xml.end;
    this.#source.scope.leave(this.#depth--);
    this.#source.xml.keepsSpace = this.#frames[this.#depth].takesText;
  }

  #endText(frame: Frame): void {
    const { state, slot, text, offset } = frame;
    if (frame.kind === 'object') {
      const { simple } = frame.shape;
      if (simple === null) this.#flushText(frame);
      else if (text !== '' || simple.codec?.kind === 'string') this.#values.readAll(state, simple, text, offset);
    } else if (!slot.isReference) {
      this.#values.readData(state, slot, text, offset);
    } else if (text.trim() !== '') {
      this.#values.readAll(state, slot, text.replace(/\s+/g, ' '), offset);
    } else {
      const fault = `${slotLabel(state, slot)} is no containment, so its element needs an href or an xmi:idref`;
      this.#source.log.error('illegalValue', fault, offset);
    }
  }

  #push(kind: Frame['kind'], takesText: boolean): Frame {
    const frame = (this.#frames[++this.#depth] ??= new Frame());
    frame.kind = kind;
    frame.takesText = this.#source.xml.keepsSpace = takesText;
    frame.text = '';
    frame.number = -1;
    frame.offset = this.#source.xml.offset;
    return frame;
  }

  #keepExtension(owner: State | null): void {
    const { xml, log } = this.#source;
    log.onlyIn('XMI', `<${xml.name.text}>`, xml.offset);
    this.#leftovers.readElement(this.#depth + 1, this.#keptContent(owner).nodes);
  }

  /**
   * Reports a name that is not a feature, or the missing metamodel that causes this. Returns whether its content is
   * kept.
   */
  #reportNoFeature({ layout }: Shape, name: XMLName): boolean {
    if (layout.isStandIn) return true;
    const cause = this.#source.conventions.forgivesMissing ? this.#vocabulary.whyIncomplete(layout) : null;
    if (cause !== null) return this.#leftovers.reportUnknown('unknownPackage', cause);
    return this.#leftovers.reportUnknown('unknownFeature', this.#vocabulary.whyNoFeature(layout, name));
  }

  #keptContent(owner: State | null): KeptContent {
    return owner === null ? this.#details.wrapper : openKeptContent(owner);
  }

  #skip(): void {
    this.#leftovers.readElement(this.#depth + 1);
  }
}
