import type { EObject, ReadContext, ResourceSet } from '@emfkit/ecore';
import { type LiteralOptions, XML_TYPE_URI } from '@emfkit/ecore/internal';
import { DocumentBuilder, type LinkReport, SourceText } from '@emfkit/ecore/internal/formats';
import { labelOf, type Slot, slotLabel, type State, storedForm, walk } from '@emfkit/ecore/internal/storage';
import { IDS_MARK, IDS_VERSION } from '../header.js';
import type { Input } from './input.js';
import { readValue } from './values.js';
import { type Field, type Shape, Vocabulary } from './vocabulary.js';

const MAX_OWN_PACKAGES = 100;

/** An object whose features are being read. */
class Frame {
  state!: State;
  shape!: Shape;
  /** The number of the latest feature. A file has them in rising order. */
  number = -1;
  /** The reference or feature map that is being read, and how many values of it are still to come. */
  field!: Field;
  left = 0;
  /** The values of a plain list, which is in place already. */
  items: unknown[] | null = null;
}

/**
 * Reads the objects of a file. An object stands where it is first mentioned, be that in a containment or not, so they
 * nest as deep as there are objects. Hence the stack of frames.
 */
export class ObjectReader {
  readonly builder: DocumentBuilder;
  readonly #set: ResourceSet;
  readonly #vocabulary: Vocabulary;
  readonly #options: LiteralOptions;
  readonly #objects: State[] = [];
  readonly #frames: Frame[] = [];
  #depth = 0;
  /** Those that are done. */
  readonly #roots = new Set<State>();
  #ownPackages = 0;
  #announced = 0;
  /** The objects that got their container after their first mention, and may have closed a circle by that. */
  readonly #adopted: State[] = [];

  constructor(
    private readonly input: Input,
    context: ReadContext,
    private readonly report: LinkReport,
  ) {
    this.#set = context.resourceSet;
    this.builder = new DocumentBuilder(context, new SourceText(''));
    this.#vocabulary = new Vocabulary(input, context, (fragment) => this.#metamodelElement(fragment));
    this.#options = { timeZone: context.resourceSet.timeZone };
  }

  /** Reads the rest of the file, and gives its roots. */
  read(): EObject[] {
    const { input } = this;
    const roots = this.#roots;
    for (let left = input.count(); left > 0; left--) {
      const root = this.#object();
      if (root === null || roots.has(root)) return input.fail('a root is null, or is there twice');
      while (this.#depth > 0) this.#advance(this.#frames[this.#depth - 1]);
      roots.add(root);
    }
    if (input.rest > 0) this.#readIDs();
    this.#refuseCircles();
    return this.builder.complete([...roots], this.report);
  }

  /** Reads a mention of an object. If it is the first, the object's features are next. */
  #object(): State | null {
    const { input } = this;
    const objects = this.#objects;
    const index = input.index(objects.length, 'object');
    if (index < objects.length) return index < 0 ? null : objects[index];

    const shape = this.#vocabulary.shape();
    const layout = shape.layout ?? this.#vocabulary.refuse(shape);
    const start = input.at;
    const isProxy = input.number() === -1;
    let state: State;
    if (isProxy) {
      const document = this.#vocabulary.document() ?? input.fail('a proxy has no URI');
      const fragment = input.phrase();
      input.spend(document.toString());
      state = this.builder.createProxy(layout, document, fragment === null ? null : input.spend(fragment));
    } else {
      if (layout.isAbstract) input.fail(`class ${shape.name} is abstract`, 'unknownClass');
      input.at = start;
      state = this.builder.create(layout);
    }
    objects.push(state);
    if (isProxy && !input.header.styles.includes('proxyAttributes')) return state;

    const frame = (this.#frames[this.#depth++] ??= new Frame());
    frame.state = state;
    frame.shape = shape;
    frame.number = -1;
    return state;
  }

  /** Reads on in an object, until it ends or another starts. */
  #advance(frame: Frame): void {
    const { input } = this;
    const { state, shape } = frame;
    const depth = this.#depth;
    for (;;) {
      while (frame.left > 0) {
        frame.left--;
        if (frame.field.kind === 'entry') this.#readEntry(state, frame.field);
        else this.#readReference(state, frame.field, frame.items, frame.left);
        if (this.#depth > depth) return;
      }
      const number = input.number() - 1;
      if (number === -1) return void this.#depth--;
      if (number <= frame.number) input.fail(`the features of a ${shape.name} are out of order; the file is damaged`);
      frame.number = number;
      const field = shape.fields[number] ?? this.#vocabulary.field(shape, number);
      const { slot } = field;
      const count = slot.many ? input.count() : 1;
      if (count === 0) {
        this.builder.setEmpty(state, slot);
      } else if (slot.codec !== null) {
        for (let i = 0; i < count; i++) this.#add(state, field, readValue(input, field, this.#options));
      } else {
        frame.field = field;
        frame.left = count;
        // All lists together cannot have more values than the file has bytes, so a lie allocates no more than that.
        if ((this.#announced += count) > input.at + input.rest)
          input.fail('the file is truncated or damaged: its lists are longer than it is');
        frame.items = count > 1 && field.isPlain && slot.isReference ? new Array<unknown>(count) : null;
        if (frame.items !== null) state.set(slot, frame.items);
      }
    }
  }

  #readEntry(state: State, map: Field): void {
    const field = this.#vocabulary.member(state, map.slot.source ?? map.slot);
    const isKept = !isEcho(map);
    const value =
      field.kind === 'object'
        ? this.#target(state, field, isKept)?.object
        : readValue(this.input, field, this.#options);
    if (isKept) this.builder.add(state, field.slot, value ?? null);
  }

  #readReference(state: State, field: Field, items: unknown[] | null, left: number): void {
    const { slot } = field;
    const target = this.#target(state, field, !isEcho(field));
    if (target === null && slot.many) this.input.fail(`${slotLabel(state, slot)} has a null`, 'illegalValue');
    if (items === null || target === null) return this.#add(state, field, target && this.#valueOf(slot, target));
    const position = items.length - 1 - left;
    items[position] = target.notifier;
    if (!slot.containment) return;
    target.container = state;
    target.containment = slot;
    target.position = position;
  }

  /** Reads an object that must fit a reference. */
  #target(state: State, field: Field, isKept: boolean): State | null {
    const { slot } = field;
    const known = this.#objects.length;
    const target = this.#object();
    if (target === null) return null;
    if (target.layout !== field.lastFit) {
      if (slot.type !== null && !target.layout.conformsTo(slot.type) && !target.isProxy)
        this.input.fail(
          `illegal value for ${slotLabel(state, slot)}: ${labelOf(target)} is no kind of ${slot.type.name}`,
          'illegalValue',
        );
      if (!target.isProxy) field.lastFit = target.layout;
    }
    if (slot.containment && known === this.#objects.length && isKept) {
      if (target.container !== null) this.input.fail(`${labelOf(target)} has two containers`, 'illegalValue');
      this.#adopt(state, target);
    }
    return target;
  }

  /** A child that was mentioned before might contain its container. That is checked now if it is quick, or else at the end. */
  #adopt(parent: State, child: State): void {
    let ancestor: State | null = parent;
    for (let steps = 0; steps < 32 && ancestor !== null && ancestor !== child; steps++) ancestor = ancestor.container;
    if (ancestor === child) this.input.fail(`${labelOf(child)} contains itself`, 'illegalValue');
    if (ancestor !== null) this.#adopted.push(child);
  }

  /** The data type of a `SimpleAnyType` is needed to read its text, and its reference resolves no proxy later. */
  #valueOf(slot: Slot, target: State): unknown {
    const uri = slot.resolvesProxies ? null : target.extras?.proxyURI;
    const found = uri && slot.feature.eContainingClass?.ePackage?.nsURI === XML_TYPE_URI && this.#set.getEObject(uri);
    return found && slot.type?.isInstance(found) ? found : target.notifier;
  }

  #add(state: State, field: Field, value: unknown): void {
    const { slot } = field;
    if (field.isPlain && !slot.many && !slot.containment) state.set(slot, storedForm(slot, value));
    else if (!isEcho(field)) this.builder.add(state, slot, value);
  }

  /** For a file that has a metamodel before its instances. */
  #metamodelElement(fragment: string): unknown {
    if (++this.#ownPackages > MAX_OWN_PACKAGES)
      this.input.fail(`it defines more than ${MAX_OWN_PACKAGES} of its own packages`, 'limitExceeded');
    this.#refuseCircles();
    // How a value is stored depends on its type, which the metamodel cannot look up before it is in the resource set.
    walk(
      [...this.#roots].map(({ object }) => object),
      (state) => {
        for (const slot of state.layout.slots) {
          if (!slot.isMeta || !slot.isReference || slot.kind !== 'stored' || slot.containment || slot.many) continue;
          const uri = (state.get(slot) as EObject | null | undefined)?.eProxyURI();
          const found = uri && this.#set.getEObject(uri);
          if (found && (slot.type?.isInstance(found) ?? true)) state.set(slot, found);
        }
      },
    );
    return this.builder.completeMetamodel([...this.#roots], fragment, this.report);
  }

  #readIDs(): void {
    const { input } = this;
    input.expect(IDS_MARK, 'more bytes follow the last object; the file is damaged, or holds more than one resource');
    const version = input.byte();
    if (version !== IDS_VERSION) input.fail(`the list of ids has version ${version}, which needs a later emfkit`);
    for (let left = input.count(); left > 0; left--) {
      const state = this.#objects[input.number()] ?? input.fail('an id belongs to no object');
      this.builder.setID(state, input.text() || input.fail('an id is empty'), this.report, input.at);
    }
    if (input.rest > 0) input.fail('more bytes follow the last id; the file is damaged');
  }

  #refuseCircles(): void {
    /** For each object: the walk up the containers that came to it first. */
    const walks = new Map<State, number>();
    this.#adopted.forEach((start, walk) => {
      let state: State | null = start;
      for (; state !== null && !walks.has(state); state = state.container) walks.set(state, walk);
      if (state !== null && walks.get(state) === walk)
        this.input.fail(`${labelOf(state)} contains itself`, 'illegalValue');
    });
  }
}

/** Whether a feature only repeats what its feature map has in the file. */
function isEcho({ slot }: Field): boolean {
  return slot.source !== null && !slot.feature.transient && !slot.source.feature.transient;
}
