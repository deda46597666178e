/** Spells the types of features, parameters and supertypes. */
import {
  type EClass,
  type EClassifier,
  Ecore,
  type EGenericType,
  type EStructuralFeature,
  type ETypedElement,
  type ETypeParameter,
  isClass,
  isFeatureMap,
  isReference,
} from '@emfkit/ecore';
import { codecOf, hierarchyOf, isEObjectClass, isMapEntryClass } from '@emfkit/ecore/internal';
import { arrayOf, valueTypesOf } from './data-types.js';
import { ancestryOf, type Bindings, bindingsOf, boundsOf } from './generics.js';
import type { Spelling } from './module-scope.js';
import type { Plan } from './plan.js';

export class TypeWriter {
  constructor(
    private readonly spelling: Spelling,
    private readonly plan: Plan,
  ) {}

  /** The type of a feature's property. `maps` are the entry classes whose values are being spelled. */
  feature(feature: EStructuralFeature, bindings: Bindings, maps: readonly EClassifier[] = []): string {
    if (isFeatureMap(feature)) return this.spelling.fromEcore('FeatureMap');
    const item = this.#item(feature, bindings);
    if (!feature.many) return orNull(item, feature);
    if (!feature.changeable) return `${this.spelling.fromEcore('ReadonlyEList')}<${item}>`;
    const entry = this.#keyAndValue(feature, bindings, maps);
    return entry
      ? `${this.spelling.fromEcore('EMap')}<${entry}, ${item}>`
      : `${this.spelling.fromEcore('EList')}<${item}>`;
  }

  /** The type of what an operation takes or gives. */
  passed(element: ETypedElement, bindings: Bindings, role: 'argument' | 'result'): string {
    if (element.eGenericType === null) return role === 'result' ? 'void' : 'unknown';
    const item = this.#item(element, bindings);
    if (element.many) return role === 'result' ? arrayOf(item) : `${this.spelling.global('Iterable')}<${item}>`;
    return element.required ? item : orNull(item, element);
  }

  /** A type with its arguments. One that leaves them out gets the defaults of the parameters. */
  generic(type: EGenericType, bindings: Bindings): string {
    const { eClassifier, eTypeParameter, eTypeArguments, eUpperBound } = type;
    if (eTypeParameter !== null) return this.#parameter(eTypeParameter, bindings);
    if (eClassifier === null) return eUpperBound === null ? 'unknown' : this.generic(eUpperBound, bindings);
    const name = this.classifier(eClassifier);
    const parameters = isClass(eClassifier) && this.hasInterface(eClassifier) ? eClassifier.eTypeParameters : [];
    if (parameters.length === 0 || eTypeArguments.length === 0) return name;
    const inner = bindingsOf(type, bindings);
    return `${name}<${parameters.map((each) => this.#parameter(each, inner)).join(', ')}>`;
  }

  classifier(classifier: EClassifier): string {
    const { spelling } = this;
    const module = this.plan.moduleOf(classifier);
    if (!isClass(classifier)) {
      return module
        ? spelling.generated(classifier, module)
        : valueTypesOf(classifier, spelling).join(' | ') || 'never';
    }
    if (isEObjectClass(classifier)) return spelling.fromEcore('EObject');
    if (module) return spelling.generated(classifier, module);
    return spelling.fromEcore(classifier.ePackage === Ecore.ePackage ? classifier.name : 'DynamicEObject');
  }

  /** Whether an interface has the members of a class, so that another can inherit them. */
  hasInterface(eClass: EClass): boolean {
    return !isEObjectClass(eClass) && (eClass.ePackage === Ecore.ePackage || this.plan.moduleOf(eClass) !== undefined);
  }

  /** What the arguments for a type parameter must be. */
  bound(parameter: ETypeParameter): string {
    return this.#all(boundsOf(parameter)) || 'unknown';
  }

  #all(classes: readonly EClass[]): string {
    return classes.map((each) => this.classifier(each)).join(' & ');
  }

  #item(element: ETypedElement, bindings: Bindings): string {
    if (element.eGenericType !== null) return this.generic(element.eGenericType, bindings);
    return Ecore.EReference.isInstance(element) ? this.spelling.fromEcore('EObject') : 'string';
  }

  /** An argument that is not known to be within the bounds, such as `? extends Other`, is narrowed to them. */
  #parameter(parameter: ETypeParameter, bindings: Bindings): string {
    const binding = bindings.get(parameter);
    if (typeof binding === 'string') return binding;
    const type = binding?.type.eUpperBound ?? binding?.type;
    if (binding === undefined || !(type?.eClassifier ?? type?.eTypeParameter)) return this.bound(parameter);
    const known = type.eTypeParameter ? boundsOf(type.eTypeParameter) : [type.eClassifier].filter(isClass);
    const conforms = (bound: EClass): boolean =>
      known.some((each) => isEObjectClass(bound) || (this.hasInterface(each) && hierarchyOf(each).lineage.has(bound)));
    const missing = this.#all(boundsOf(parameter).filter((bound) => !conforms(bound)));
    const given = this.generic(type, binding.bindings);
    return missing === '' ? given : `${given} & ${missing}`;
  }

  #keyAndValue(map: EStructuralFeature, bindings: Bindings, maps: readonly EClassifier[]): string | undefined {
    const type = map.eGenericType;
    const entry = type?.eClassifier ?? null;
    if (type === null || !isClass(entry) || !isMapEntryClass(entry) || !isReference(map) || !map.containment)
      return undefined;
    const [key, value] = ['key', 'value'].map((name) => entry.getEStructuralFeature(name));
    if (key === null || value === null) return undefined;
    const ancestry = ancestryOf(entry, bindingsOf(type, bindings));
    const typeOf = (feature: EStructuralFeature): string =>
      maps.includes(entry)
        ? 'unknown'
        : this.feature(feature, ancestry.get(feature.eContainingClass as EClass) as Bindings, [...maps, entry]);
    return `${typeOf(key)}, ${typeOf(value)}`;
  }
}

function orNull(item: string, { eGenericType }: ETypedElement): string {
  const type = eGenericType?.eClassifier ?? null;
  const isNullable = type === null || isClass(type) || codecOf(type).nullable;
  return isNullable && item !== 'unknown' ? `${item} | null` : item;
}
