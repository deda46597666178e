import type { Notification, Notifier } from '@emfkit/common-notify';
import type { EList, ReadonlyEList, TreeIterator, URI } from '@emfkit/common-util';
import type { Resource } from '../resource/resource.js';
import type { ResourceSet } from '../resource-set/resource-set.js';
import type {
  ChangeableName,
  CheckedName,
  FeatureName,
  FeatureValue,
  IfKnown,
  Input,
  ListName,
} from './feature-types.js';
import type { TypedEObject } from './lineage.js';
import type { EClass, EOperation, EReference, EStructuralFeature } from './metamodel.js';

/** Anything in a model that can be observed. */
export type ModelNotifier = EObject | Resource | ResourceSet;

/** A change in a model. It has a `feature` if an object changed, and a `property` if a resource or set did. */
export type ModelNotification = Notification<ModelNotifier, EStructuralFeature>;

/** @inline */
type Feature = EStructuralFeature | string;

/**
 * A model object. Each of its features is also a property, which `DynamicEObject` or a typed class declares. On a typed
 * object the compiler checks the names of features that are given as literals, and their values.
 */
export interface EObject extends Notifier<ModelNotification> {
  /** The class that the object was made from. It never changes. */
  eClass(): EClass;
  /** The object that contains this one, or null. */
  eContainer(): DynamicEObject | null;
  /** The reference through which the container holds this object. */
  eContainmentFeature(): EReference | null;
  /** As `eContainmentFeature`, but the feature map for an object that a wildcard of its container admits. */
  eContainingFeature(): EStructuralFeature | null;
  /** The resource that has this object or its nearest container as a root, or null. */
  eResource(): Resource | null;
  /** The children as they are now, in the order of the features. */
  eContents(): ReadonlyEList<DynamicEObject>;
  /** Everything below this object, depth first. */
  eAllContents(): TreeIterator<DynamicEObject>;
  /** The objects that this one refers to now, apart from its children and its container. */
  eCrossReferences(): ReadonlyEList<DynamicEObject>;
  /** Whether this object only stands for one that is not loaded. */
  eIsProxy(): boolean;
  /** Where the object is that this proxy stands for. Null if it is no proxy. */
  eProxyURI(): URI | null;
  /** The value of a feature; a live list if it has many. With `resolve` false, a single proxy is left as it is. */
  eGet<T extends TypedEObject, F extends Feature>(
    this: T | EObject,
    feature: CheckedName<T, F, FeatureName<T>>,
    resolve?: boolean,
  ): IfKnown<T, F, FeatureValue<T, F>>;
  /** Sets a feature. One with many values takes an iterable, which replaces the content of its list. */
  eSet<T extends TypedEObject, F extends Feature>(
    this: T | EObject,
    feature: CheckedName<T, F, ChangeableName<T>>,
    value: NoInfer<IfKnown<T, F, Input<FeatureValue<T, F>>>>,
  ): void;
  /** Whether a feature differs from its default or, if it is unsettable, has been set at all. */
  eIsSet<T extends TypedEObject, F extends Feature>(
    this: T | EObject,
    feature: CheckedName<T, F, FeatureName<T>>,
  ): boolean;
  /** Gives a feature its default, and makes it count as not set. */
  eUnset<T extends TypedEObject, F extends Feature>(
    this: T | EObject,
    feature: CheckedName<T, F, ChangeableName<T>>,
  ): void;
  /** The live list of a feature with many values. Throws for any other feature. */
  eList<E = unknown, T extends TypedEObject = TypedEObject, F extends Feature = Feature>(
    this: T | EObject,
    feature: CheckedName<T, F, ListName<T>>,
  ): IfKnown<T, F, FeatureValue<T, F>, EList<E>>;
  /** Runs the code that `implement` gave to an operation, or to the operation that overrides it. */
  eInvoke(operation: EOperation | string, ...args: unknown[]): unknown;
  /** Calls `listener` after each change to this object or anything below it. Returns the function that stops it. */
  observe(listener: (change: ModelNotification) => void): () => void;
}

/** A model object whose features the compiler does not know. */
export interface DynamicEObject extends EObject {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the features of an untyped object
  [feature: string]: any;
}

/** One value in a feature map, with the feature that it belongs to. */
export interface FeatureMapEntry {
  /** The feature whose value it is. */
  readonly feature: EStructuralFeature;
  /** One value, even if the feature has many. */
  readonly value: unknown;
}

/** The values of several features in one order: a choice group, mixed content or a wildcard of an XML schema. */
export interface FeatureMap extends EList<FeatureMapEntry> {
  /** Appends an entry. */
  addValue(feature: EStructuralFeature | string, value: unknown): boolean;
  /** The live list of one feature's values. */
  list<T = unknown>(feature: EStructuralFeature | string): EList<T>;
}
