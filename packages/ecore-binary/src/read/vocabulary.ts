/** The packages, classes, features and URIs of a file. Each is spelled out once, and has a number from then on. */
import type { URI } from '@emfkit/common-util';
import { Ecore, type EPackage, type EStructuralFeature, isAttribute, isClass, type ReadContext } from '@emfkit/ecore';
import { featureKind, suggestion } from '@emfkit/ecore/internal';
import { documentNamed, inventedFeature } from '@emfkit/ecore/internal/formats';
import { findSlot, type Layout, layoutOf, type Slot, type State } from '@emfkit/ecore/internal/storage';
import { isConverted, type Kind, kindOf, literalsOf } from '../kinds.js';
import { BinaryFault, type Input } from './input.js';

const MAX_URI = 65_536;

/** Thrown when no known package has a namespace. The file says that the package is at `location`. */
export class MissingPackage extends BinaryFault {
  constructor(
    readonly namespace: string,
    readonly location: URI | null,
  ) {
    super('unknownPackage', `no package has the namespace '${namespace}'; load its .ecore file first`);
  }
}

/** How to read the values of one feature. */
export class Field {
  readonly kind: Kind;
  readonly isConverted: boolean;
  /** Whether its values are only put in place, with no other end to fill in and no code to run. */
  readonly isPlain: boolean;
  /** Whether a value is its literal as it stands. */
  readonly isVerbatim: boolean;
  /** The names of the literals of its enum, by their numbers. */
  readonly literals: ReadonlyMap<number, string> | null;
  /** The class of the last value, which is known to fit. */
  lastFit: Layout | null = null;

  constructor(
    readonly slot: Slot,
    { header }: Input,
  ) {
    this.kind = kindOf(slot, header);
    this.isConverted = isConverted(slot, this.kind);
    this.isPlain = slot.kind === 'stored' && slot.code === null && (slot.opposite === null || slot.containment);
    this.isVerbatim = slot.codec?.kind === 'string' && slot.codec.parse(' \t') === ' \t';
    this.literals = this.kind === 'enumerator' ? new Map(literalsOf(slot).map(([name, value]) => [value, name])) : null;
  }
}

interface Package {
  readonly namespace: string | null;
  readonly location: URI | null;
  readonly ePackage: EPackage | undefined;
  readonly shapes: Shape[];
}

/** A class as the file knows it. */
export interface Shape {
  readonly home: Package;
  readonly name: string;
  /** Null if it is not known. That is an error unless it only stands for what a wildcard admits. */
  readonly layout: Layout | null;
  /** By the numbers of the features. */
  readonly names: string[];
  readonly fields: (Field | undefined)[];
}

export class Vocabulary {
  readonly #packages: Package[] = [];
  readonly #documents: URI[] = [];
  readonly #members = new Map<Slot, Field>();

  constructor(
    private readonly input: Input,
    private readonly context: ReadContext,
    /** Finds a metamodel element in the part of the file that has been read. */
    private readonly findInFile: (fragment: string) => unknown,
  ) {}

  /** Reads a class. */
  shape(): Shape {
    const { input } = this;
    const home = this.#packages[input.index(this.#packages.length, 'package')] ?? this.#newPackage();
    const known = home.shapes[input.index(home.shapes.length, 'class')];
    if (known !== undefined) return known;
    const name = input.text() ?? '';
    const type = home.ePackage?.getEClassifier(name) ?? null;
    const shape = { home, name, layout: isClass(type) ? layoutOf(type).current() : null, names: [], fields: [] };
    home.shapes.push(shape);
    return shape;
  }

  /** Throws the error for a class that is not known. */
  refuse({ home: { ePackage, namespace, location }, name }: Shape): never {
    if (ePackage === undefined) throw new MissingPackage(namespace ?? '', location);
    const names = ePackage.eClassifiers.filter(isClass).map((each) => each.name);
    return this.input.fail(
      `package ${ePackage.name} has no class '${name}'.${suggestion(name, names)}`,
      'unknownClass',
    );
  }

  /** The feature with a number, whose name follows if this is its first use. */
  field(shape: Shape, number: number): Field {
    const slot = this.#slotOf(
      shape,
      this.#nameOf(shape, number, (name) => this.#slotOf(shape, name).feature),
    );
    if (shape.fields.some((field) => field?.slot === slot))
      this.input.fail(`the feature '${slot.name}' has two numbers`);
    return (shape.fields[number] = new Field(slot, this.input));
  }

  /** Reads the feature of an entry in a feature map. */
  member(state: State, map: Slot): Field {
    const { input } = this;
    const shape = this.shape();
    const number = input.number();
    const kind = featureKind(map.feature) === 'attributeWildcard' ? 'attribute' : 'element';
    const { namespace, location } = shape.home;
    // What a wildcard admits and no schema declares has a package that was made up for it.
    const mayBeOpen = shape.name === 'DocumentRoot' && location === null;
    if (!mayBeOpen && shape.layout === null) this.refuse(shape);
    const featureNamed = (local: string): EStructuralFeature =>
      mayBeOpen && !shape.layout?.slotNamed(local)
        ? inventedFeature(this.context.resourceSet, kind, { namespace, prefix: 'ns', local })
        : this.#slotOf(shape, local).feature;
    const feature = featureNamed(this.#nameOf(shape, number, featureNamed));
    const slot = findSlot(state, feature) ?? state.layout.memberSlot(map, feature);
    if (!slot || slot.source !== map || slot.isFeatureMap)
      return input.fail(`${state.layout.eClass.name}.${map.name} cannot hold '${feature.name}'`, 'illegalValue');
    let field = this.#members.get(slot);
    if (field === undefined) this.#members.set(slot, (field = new Field(slot, input)));
    return field;
  }

  /** Reads the part of a URI that names a file. The same file is the same object each time. */
  document(): URI | null {
    const { input } = this;
    const index = input.index(this.#documents.length, 'URI');
    if (index < this.#documents.length) return index < 0 ? null : this.#documents[index];
    const text = input.spend(input.phrase() ?? '');
    const uri =
      text.length > MAX_URI || text.includes('#')
        ? null
        : documentNamed(this.context.resourceSet, this.context.uri, text);
    this.#documents.push(uri ?? input.fail(`'${text.slice(0, 100)}' is not the URI of a file`, 'illegalValue'));
    return uri;
  }

  #newPackage(): Package {
    const { input } = this;
    const { resourceSet: set, uri } = this.context;
    const namespace = input.phrase();
    const document = this.document();
    const fragment = document && input.phrase();
    // A package that was in no file has only a fragment.
    const location = document === null || document === uri ? null : document.appendFragment(fragment);
    const known = namespace === null ? undefined : set.packages.find(namespace);
    const isOwn = document === uri && fragment !== null && fragment !== '//';
    const found = isOwn ? (this.findInFile(fragment) ?? known) : (known ?? (location && set.getEObject(location)));
    const home = { namespace, location, ePackage: Ecore.EPackage.isInstance(found) ? found : undefined, shapes: [] };
    this.#packages.push(home);
    return home;
  }

  #nameOf(shape: Shape, number: number, featureNamed: (name: string) => EStructuralFeature): string {
    const { input } = this;
    if (number < 0 || number > 65_535) input.fail(`there is no feature number ${number}; the file is damaged`);
    if (shape.names[number] !== undefined) return shape.names[number];
    const name = (shape.names[number] = input.text() ?? '');
    if (input.header.styles.includes('dataConverter') && isAttribute(featureNamed(name)) && input.byte() !== 0)
      input.fail(
        `only the Java code of its metamodel can read ${shape.name}.${name}; save the file without data converters`,
        'illegalValue',
      );
    return name;
  }

  #slotOf({ layout, name: owner }: Shape, name: string): Slot {
    const names = (): string[] => layout?.slots.map((slot) => slot.name) ?? [];
    return (
      layout?.slotNamed(name) ??
      this.input.fail(`class ${owner} has no feature '${name}'.${suggestion(name, names())}`, 'unknownFeature')
    );
  }
}
