import { type EClassifier, type EPackage, type EStructuralFeature, isClass, type ResourceSet } from '@emfkit/ecore';
import { featureKind, featureNamespace, packageNamespace, XML_TYPE_URI, xmlName } from '@emfkit/ecore/internal';
import { type Layout, layoutOf, type Slot } from '@emfkit/ecore/internal/storage';
import type { Conventions } from '../document/conventions.js';
import { isSaved, mixedSlotOf } from '../document/schema.js';
import { isXMLName } from '../xml/names.js';
import { XSD_URI } from '../xml/namespaces.js';
import { Markup, UnwritableCharacter } from '../xml/output.js';
import type { Prefixes } from './prefixes.js';

/**
 * Where the values of a feature go.
 * - `free`: as XMI sees fit, which is an attribute where one can hold them, else elements.
 * - `attribute`, `element`, `text`: where the schema wants them.
 */
export type Form = 'free' | 'attribute' | 'element' | 'text';

/** How one feature is written. */
export interface Field {
  readonly slot: Slot;
  readonly form: Form;
  /** The class that needs no `xsi:type`. */
  readonly type: EClassifier | null;
  /** The name to write. It is found on first use, as that declares its prefix. */
  name: string | null;
  /** Its attribute up to the value. It is made on first use. */
  start: Markup | null;
}

/** How the instances of one class are written. */
export interface Plan {
  readonly fields: readonly Field[];
  /** The references to a container. Only a root needs one, as its place in the file does not tell. */
  readonly containers: readonly Field[];
  readonly isMixed: boolean;
}

/** Works out, once for each class and feature of a save, how it is written and under what name. */
export class Plans {
  /** The types that were named without a namespace. */
  readonly unqualified: EClassifier[] = [];
  readonly #plans = new Map<Layout, Plan>();
  readonly #fields = new Map<Slot, Field>();
  readonly #typeNames = new Map<EClassifier, string>();
  readonly #typeAttributes = new Map<EClassifier, Markup>();

  constructor(
    private readonly prefixes: Prefixes,
    private readonly set: ResourceSet | null,
    readonly isSchemaBased: boolean,
    private readonly conventions: Conventions,
  ) {}

  planOf(layout: Layout): Plan {
    let plan = this.#plans.get(layout);
    if (plan === undefined) {
      const saved = layout
        .current()
        .slots.filter(isSaved)
        .map((slot) => this.fieldOf(slot));
      const containers = saved.filter(({ slot }) => slot.kind === 'container');
      const fields = saved.filter(({ slot }) => slot.kind !== 'container');
      if (this.isSchemaBased) fields.sort((a, b) => rankOf(a) - rankOf(b));
      this.#plans.set(
        layout,
        (plan = { fields, containers, isMixed: this.isSchemaBased && mixedSlotOf(layout) !== null }),
      );
    }
    return plan;
  }

  fieldOf(slot: Slot): Field {
    let field = this.#fields.get(slot);
    if (field === undefined) {
      const form = this.isSchemaBased ? formOf(slot) : 'free';
      this.#fields.set(slot, (field = { slot, form, type: slot.feature.eType, name: null, start: null }));
    }
    return field;
  }

  nameOf(field: Field): string {
    return (field.name ??= this.#featureName(field));
  }

  startOf(field: Field): Markup {
    return (field.start ??= new Markup([this.nameOf(field), '="']));
  }

  /** The `xsi:type` attribute for a type, up to its closing quote. */
  typeAttributeOf(type: EClassifier): Markup {
    let markup = this.#typeAttributes.get(type);
    if (markup === undefined)
      this.#typeAttributes.set(type, (markup = new Markup(['xsi:type="', this.typeName(type)])));
    return markup;
  }

  /** The name of a class or data type, with its prefix. */
  typeName(type: EClassifier): string {
    let name = this.#typeNames.get(type);
    if (name === undefined) {
      const { ePackage } = type;
      const local = checked(this.isSchemaBased ? xmlName(type) || type.name : type.name);
      const isBuiltIn = this.isSchemaBased && ePackage?.nsURI === XML_TYPE_URI;
      const namespace = isBuiltIn
        ? XSD_URI
        : this.isSchemaBased
          ? packageNamespace(ePackage)
          : (ePackage?.nsURI ?? null);
      if (namespace === null) this.prefixes.hasUnqualifiedElement = true;
      if (!namespace && !(isClass(type) && layoutOf(type).isStandIn)) this.unqualified.push(type);
      this.#typeNames.set(type, (name = this.prefixes.qualifyIn(ePackage, namespace, local)));
    }
    return name;
  }

  #featureName({ slot: { feature }, form }: Field): string {
    const given = this.conventions.nameOf?.(feature);
    if (given !== undefined || !this.isSchemaBased) return checked(given ?? feature.name);
    const namespace = featureNamespace(feature);
    if (namespace === null && form === 'element') this.prefixes.hasUnqualifiedElement = true;
    const local = checked(xmlName(feature));
    if (namespace === null) return local;
    return this.prefixes.qualifyIn(this.#packageOf(feature, namespace), namespace, local, form !== 'element');
  }

  #packageOf(feature: EStructuralFeature, namespace: string): EPackage | null {
    const own = feature.eContainingClass?.ePackage;
    return own?.nsURI === namespace ? own : (this.set?.packages.find(namespace) ?? null);
  }
}

/** Eclipse writes the elements that a schema declares after all others, and lists after the other attributes. */
function rankOf({ slot, form }: Field): number {
  if (form === 'attribute') return slot.many && slot.codec !== null ? 1 : 0;
  return featureKind(slot.feature) === 'unspecified' ? 0 : 2;
}

function formOf(slot: Slot): Form {
  const kind = featureKind(slot.feature);
  if (kind === 'simple') return 'text';
  if (kind === 'attribute' || kind === 'attributeWildcard') return slot.containment ? 'element' : 'attribute';
  return kind === 'element' ? 'element' : 'free';
}

function checked(name: string | null): string {
  if (name === null || !isXMLName(name)) throw new UnwritableCharacter(`'${name}' cannot be a name in XML`);
  return name;
}
