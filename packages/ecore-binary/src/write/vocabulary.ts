/** The packages, classes, features and URIs of a file. Each is spelled out once, and has a number from then on. */
import type { EClass, EDataType, EPackage, EStructuralFeature } from '@emfkit/ecore';
import { xmlName } from '@emfkit/ecore/internal';
import { type Addresses, isTransient } from '@emfkit/ecore/internal/formats';
import { type Layout, layoutOf, type Slot, stateOf } from '@emfkit/ecore/internal/storage';
import { isConverted, type Kind, kindOf, literalsOf } from '../kinds.js';
import type { Output } from './output.js';

/** How to write the values of one feature. */
export interface Field {
  readonly slot: Slot;
  /** Its position among all features of the class. */
  readonly number: number;
  readonly kind: Kind;
  readonly isConverted: boolean;
  /** The numbers of the literals of its enum, by their names. */
  readonly literals: ReadonlyMap<string, number> | null;
  isNamed: boolean;
  /** The class of the last value, which is known to fit. */
  lastFit: Layout | null;
}

/** A class as the file knows it. */
export interface Shape {
  readonly packageNumber: number;
  readonly number: number;
  readonly all: readonly Field[];
  /** What is saved of an object, of a root, and of the target of a proxy under `proxyAttributes`. */
  readonly ofChild: readonly Field[];
  readonly ofRoot: readonly Field[];
  readonly ofProxy: readonly Field[];
}

const ROOT_MAPS = ['xmlns:prefix', 'xsi:schemaLocation'];

/** Whether the values of a feature go into the file, and not only through a feature map. */
export function isSaved(slot: Slot): boolean {
  const { feature, codec, source } = slot;
  // Java leaves out a document's prefixes, but reads them. Values that are qualified names mean nothing without them.
  if (slot.isMap && ROOT_MAPS.includes(xmlName(feature))) return true;
  if (isTransient(slot) || (source !== null && !source.feature.transient)) return false;
  return codec === null || (feature.eType as EDataType | null)?.serializable !== false;
}

export class Vocabulary {
  readonly #packages = new Map<EPackage | null, number>();
  /** How many classes of each package have a number. */
  readonly #counts: number[] = [];
  readonly #shapes = new Map<Layout, Shape>();
  readonly #documents = new Map<string, number>();

  constructor(
    private readonly output: Output,
    private readonly addresses: Addresses,
    /** Hears of each class when it is first written. */
    private readonly check: (eClass: EClass) => void,
  ) {}

  /** Writes a class. */
  shape(layout: Layout): Shape {
    const shape = this.#shapes.get(layout);
    if (shape === undefined) return this.#newShape(layout.current());
    this.output.number(shape.packageNumber);
    this.output.number(shape.number);
    return shape;
  }

  /** Writes the name of a feature after its number, if this is its first use. */
  name(field: Field): void {
    if (field.isNamed) return;
    field.isNamed = true;
    this.output.text(field.slot.name);
    // This says that no Java code has converted the values.
    if (!field.slot.isReference && this.output.header.styles.includes('dataConverter')) this.output.byte(0);
  }

  /** Writes the feature of an entry in a feature map. */
  member(feature: EStructuralFeature): Field {
    const eClass = feature.eContainingClass as EClass;
    const field = this.shape(layoutOf(eClass)).all[eClass.getFeatureID(feature)];
    this.output.number(field.number);
    this.name(field);
    return field;
  }

  uri(text: string): void {
    const hash = text.indexOf('#');
    const document = hash < 0 ? text : text.slice(0, hash);
    if (this.output.index(this.#documents, document)) this.output.phrase(document);
    this.output.phrase(hash < 0 ? null : text.slice(hash + 1));
  }

  #newShape(layout: Layout): Shape {
    const { output } = this;
    const { eClass } = layout;
    const { ePackage } = eClass;
    this.check(eClass);
    if (output.index(this.#packages, ePackage)) {
      output.phrase(ePackage?.nsURI ?? null);
      this.uri((ePackage && this.addresses.href(stateOf(ePackage))) ?? '#//');
      this.#counts.push(0);
    }
    const packageNumber = this.#packages.get(ePackage) as number;
    const number = this.#counts[packageNumber]++;
    output.number(number);
    output.text(eClass.name);

    const all = layout.slots.map((slot, position): Field => {
      const kind = kindOf(slot, output.header);
      const literals = kind === 'enumerator' ? new Map(literalsOf(slot)) : null;
      return {
        slot,
        number: position,
        kind,
        isConverted: isConverted(slot, kind),
        literals,
        isNamed: false,
        lastFit: null,
      };
    });
    const ofRoot = all.filter(({ slot }) => isSaved(slot) && (slot.kind !== 'container' || slot.resolvesProxies));
    const ofChild = ofRoot.filter(({ slot }) => slot.kind !== 'container');
    const shape = {
      packageNumber,
      number,
      all,
      ofRoot,
      ofChild,
      ofProxy: ofChild.filter(({ slot }) => slot.codec !== null),
    };
    this.#shapes.set(layout, shape);
    return shape;
  }
}
