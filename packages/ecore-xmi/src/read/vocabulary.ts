import { type EClass, type EClassifier, type EPackage, type EStructuralFeature, isClass } from '@emfkit/ecore';
import { documentRootOf, featureKind, featureNamespace, suggestion, xmlDetail, xmlName } from '@emfkit/ecore/internal';
import { detached, inventedFeature, standInClass } from '@emfkit/ecore/internal/formats';
import { findSlot, type Layout, layoutOf, type Slot, type State } from '@emfkit/ecore/internal/storage';
import { mixedSlotOf, simpleSlotOf } from '../document/schema.js';
import type { XMLName } from '../xml/names.js';
import { XSD_URI } from '../xml/namespaces.js';
import type { Packages } from './packages.js';
import type { Source } from './source.js';

type NodeKind = 'element' | 'attribute';

/** A class, with what the names of the document have been found to mean in it. */
export class Shape {
  /** The feature map that takes text between elements. */
  readonly mixed: Slot | null;
  /** The feature that takes the text of the element. */
  readonly simple: Slot | null;
  /** By `XMLName.index`; null for a name that is no feature. They hold for one `version` of the namespaces. */
  element: (Slot | null | undefined)[] = [];
  attribute: (Slot | null | undefined)[] = [];
  version = -1;

  constructor(
    readonly layout: Layout,
    extendedMetaData: boolean,
  ) {
    this.mixed = extendedMetaData ? mixedSlotOf(layout) : null;
    this.simple = extendedMetaData ? simpleSlotOf(layout) : null;
  }
}

const SUGGEST_OPTION = ' That is an XML name of the metamodel, which needs the option extendedMetaData.';

/** Finds the classes and features that the names in a document stand for. */
export class Vocabulary {
  readonly #shapes = new Map<EClassifier, Shape | null>();
  readonly #types = new Map<string, EClassifier | null>();
  readonly #isSchemaBased: boolean;
  #typesVersion = -1;

  constructor(
    private readonly source: Source,
    private readonly packages: Packages,
  ) {
    this.#isSchemaBased = source.options.extendedMetaData === true;
  }

  /** The shape of a class. A data type, and a class that is not loaded, have none. */
  shapeOf(type: EClassifier): Shape | null {
    let shape = this.#shapes.get(type);
    if (shape === undefined) {
      shape = isClass(type) && !type.eIsProxy() ? new Shape(layoutOf(type), this.#isSchemaBased) : null;
      this.#shapes.set(type, shape);
    }
    return shape;
  }

  /** The classifier with a name such as `library:Book`. */
  type(name: string): EClassifier | null {
    if (this.#typesVersion !== this.source.scope.version) this.#types.clear();
    this.#typesVersion = this.source.scope.version;
    let type = this.#types.get(name);
    if (type === undefined) {
      const [ePackage, local] = this.#split(name);
      const namesakes = this.#isSchemaBased ? ePackage?.eClassifiers.filter((each) => xmlName(each) === local) : null;
      // A class that redefines another has its name, and takes its place.
      const isRedefined = (one: EClassifier): boolean =>
        isClass(one) && (namesakes ?? []).some((other) => other !== one && isClass(other) && one.isSuperTypeOf(other));
      const byXMLName = namesakes?.find((each) => !isRedefined(each));
      this.#types.set(name, (type = byXMLName ?? ePackage?.getEClassifier(local) ?? null));
      if (type !== null) this.source.original?.types.set(detached(name), type);
    }
    return type;
  }

  /** The class that stands in for one that is not known, as a kind of `base`. */
  standIn(name: string, base: EClass | null): Shape {
    const { set, scope, original } = this.source;
    const [, local, prefix] = this.#split(detached(name));
    const eClass = standInClass(set, { namespace: scope.uriOf(prefix), prefix, local }, base);
    original?.types.set(detached(name), eClass);
    return this.shapeOf(eClass) as Shape;
  }

  /** The code and the message for a name that is no class. */
  whyNoClass(name: string): [code: string, message: string] {
    const [ePackage, local, prefix] = this.#split(name);
    if (ePackage === undefined) {
      const namespace = this.source.scope.uriOf(prefix);
      if (namespace !== null) return ['unknownPackage', this.packages.whyMissing(namespace)];
      const fault = prefix === '' ? `'${name}' is in no namespace` : `the prefix '${prefix}' is not declared`;
      return ['unknownPackage', `${fault}, so its package is not known`];
    }
    if (local === 'schema' && this.source.scope.uriOf(prefix) === XSD_URI)
      return ['unknownClass', 'this is an XML Schema; give it the extension .xsd, and the resource set the format xsd'];
    const classes = ePackage.eClassifiers.filter(isClass);
    const globals = documentRootOf(ePackage)?.eStructuralFeatures ?? [];
    const needsOption = !this.#isSchemaBased && [...classes, ...globals].some((each) => xmlName(each) === local);
    const hint = needsOption
      ? SUGGEST_OPTION
      : suggestion(
          local,
          classes.map((each) => each.name ?? ''),
        );
    return ['unknownClass', `package ${ePackage.name} has no class '${local}'.${hint}`];
  }

  /** The document root that has a global element of this name, if the schema's shapes are in use. */
  documentRoot(name: XMLName): Shape | null {
    const root = this.#isSchemaBased ? this.#global('element', this.#namespaceOf('element', name), name.local) : null;
    return root?.eContainingClass ? this.shapeOf(root.eContainingClass) : null;
  }

  /** The feature of an object that an element or attribute stands for. */
  feature(shape: Shape, state: State, kind: NodeKind, name: XMLName): Slot | null {
    if (shape.version !== this.source.scope.version) {
      shape.version = this.source.scope.version;
      shape.element = [];
      shape.attribute = [];
    }
    const known = kind === 'element' ? shape.element : shape.attribute;
    const slot = known[name.index];
    return slot !== undefined ? slot : (known[name.index] = this.#learnFeature(state, kind, name));
  }

  /** The message for a class that lacks features because one of its supertypes is not loaded. Null if none is missing. */
  whyIncomplete({ eClass }: Layout): string | null {
    const missing = eClass.eAllSuperTypes.find((type) => type.eIsProxy())?.eProxyURI();
    if (!missing) return null;
    const file = missing.trimFragment();
    const what = this.source.set.getResource(file)?.isLoaded ? missing : file;
    return `${what.toString()} cannot be found, so the features that classes inherit from it are not known`;
  }

  #learnFeature(state: State, kind: NodeKind, name: XMLName): Slot | null {
    const { original, conventions } = this.source;
    const { layout } = state;
    const renamed =
      conventions.nameOf && layout.slots.find((slot) => conventions.nameOf?.(slot.feature) === name.local);
    const slot = renamed ?? this.#findFeature(state, kind, name) ?? null;
    if (original !== null && slot !== null) {
      const names = original.names.get(layout) ?? new Map<string, Slot>();
      original.names.set(layout, names.set(kind === 'element' ? `<${name.text}` : name.text, slot));
    }
    return slot;
  }

  /** The message for a name that is no feature. */
  whyNoFeature({ eClass, slots }: Layout, name: XMLName): string {
    const needsOption = !this.#isSchemaBased && slots.some(({ feature }) => xmlName(feature) === name.local);
    const names = slots.map(({ feature }) => (this.#isSchemaBased ? xmlName(feature) : feature.name) ?? '');
    const hint = needsOption ? SUGGEST_OPTION : suggestion(name.local, names);
    return `class ${eClass.name} has no feature '${name.text}'.${hint}`;
  }

  #findFeature(state: State, kind: NodeKind, name: XMLName): Slot | undefined {
    const { layout } = state;
    if (!this.#isSchemaBased) return layout.slotNamed(name.local);
    const namespace = this.#namespaceOf(kind, name);
    const own = layout.slots.find(({ feature }) => isNamed(feature, kind, namespace, name.local));
    const global = own ? null : this.#global(kind, namespace, name.local);
    const declared = own ?? (global && findSlot(state, global));
    if (declared) return declared;

    const plain = layout.slotNamed(name.local);
    if (plain && featureKind(plain.feature) === 'unspecified') return plain;
    const isOpen = layout.slots.some(
      ({ feature }) => featureKind(feature) === `${kind}Wildcard` && xmlDetail(feature, 'wildcards') !== null,
    );
    const invented = isOpen
      ? inventedFeature(this.source.set, kind, { ...name, namespace: namespace && detached(namespace) })
      : null;
    // Like Eclipse, fall back on a feature of that name though it is declared in another form or namespace.
    const lax = layout.slots.find((slot) => !slot.isFeatureMap && xmlName(slot.feature) === name.local);
    return (invented && findSlot(state, invented)) ?? lax ?? (plain?.isFeatureMap ? undefined : plain);
  }

  #global(kind: NodeKind, namespace: string | null, local: string): EStructuralFeature | null {
    const ePackage = this.packages.find(namespace ?? '');
    const root = ePackage && documentRootOf(ePackage);
    return root?.eAllStructuralFeatures.find((feature) => isNamed(feature, kind, namespace, local)) ?? null;
  }

  #namespaceOf(kind: NodeKind, { prefix }: XMLName): string | null {
    return kind === 'attribute' && prefix === '' ? null : this.source.scope.uriOf(prefix);
  }

  #split(name: string): [ePackage: EPackage | undefined, local: string, prefix: string] {
    const colon = name.indexOf(':');
    const prefix = name.slice(0, Math.max(colon, 0)).trim();
    const namespace = this.source.scope.uriOf(prefix) ?? (prefix === '' ? '' : null);
    return [namespace === null ? undefined : this.packages.find(namespace), name.slice(colon + 1).trim(), prefix];
  }
}

function isNamed(feature: EStructuralFeature, kind: NodeKind, namespace: string | null, local: string): boolean {
  return xmlName(feature) === local && featureKind(feature) === kind && featureNamespace(feature) === namespace;
}
