import type { EList, EMap, ReadonlyEList } from '@emfkit/common-util';
import type { DynamicEObject, EObject } from './e-object.js';
import type { FeatureName, InitialValues } from './feature-types.js';
import type { TypedEObject } from './lineage.js';

/** Anything in a metamodel that can be annotated. */
export interface EModelElement extends EObject {
  readonly eAnnotations: EList<EAnnotation>;
  getEAnnotation(source: string): EAnnotation | null;
}

/** An entry of an annotation's details. */
export interface EStringToStringMapEntry extends EObject {
  key: string;
  value: string | null;
}

/** Extra information on a metamodel element, for the tool that `source` names. */
export interface EAnnotation extends EModelElement {
  source: string | null;
  readonly details: EMap<string, string | null, EStringToStringMapEntry>;
  eModelElement: EModelElement | null;
  readonly contents: EList<DynamicEObject>;
  readonly references: EList<DynamicEObject>;
}

/** A metamodel element with a name. */
export interface ENamedElement extends EModelElement {
  /** Null only in a metamodel that is unfinished, which `validate` reports. */
  name: string;
}

/** A namespace of classes and data types. */
export interface EPackage extends ENamedElement {
  nsURI: string | null;
  nsPrefix: string | null;
  readonly eFactoryInstance: EFactory;
  readonly eClassifiers: EList<EClassifier>;
  readonly eSubpackages: EList<EPackage>;
  readonly eSuperPackage: EPackage | null;
  getEClassifier(name: string): EClassifier | null;
  /** The class of that name. Throws if there is none. */
  getEClass<T extends EObject = DynamicEObject>(name: string): EClass<T>;
  /** The data type or enum of that name. Throws if there is none. */
  getEDataType(name: string): EDataType;
}

/** A package whose classes the compiler knows. `Classes` has the type of the instances of each, by its name. */
export interface TypedEPackage<Classes> extends EPackage {
  getEClass<N extends keyof Classes & string>(name: N): EClass<Extract<Classes[N], EObject>>;
  getEClass<T extends EObject = DynamicEObject, N extends string = string>(
    name: string extends N ? N : never,
  ): EClass<T>;
}

/** Makes the objects of a package, and converts its data values to and from text, with dates in UTC. */
export interface EFactory extends EModelElement {
  readonly ePackage: EPackage | null;
  create<T extends EObject>(eClass: EClass<T>): T;
  createFromString(eDataType: EDataType, literal: string | null): unknown;
  convertToString(eDataType: EDataType, value: unknown): string | null;
}

/** A class or a data type. */
export interface EClassifier extends ENamedElement {
  /** The Java class of the values, without type arguments. It decides how they appear in TypeScript. */
  instanceClassName: string | null;
  instanceTypeName: string | null;
  readonly defaultValue: unknown;
  readonly ePackage: EPackage | null;
  readonly eTypeParameters: EList<ETypeParameter>;
  isInstance(value: unknown): boolean;
  getClassifierID(): number;
}

/** A class, whose instances are of type `T`. */
export interface EClass<T extends EObject = DynamicEObject> extends EClassifier {
  abstract: boolean;
  interface: boolean;
  /** Kept in step with `eGenericSuperTypes`. */
  readonly eSuperTypes: EList<EClass>;
  readonly eGenericSuperTypes: EList<EGenericType>;
  readonly eStructuralFeatures: EList<EStructuralFeature>;
  readonly eOperations: EList<EOperation>;
  readonly eAttributes: ReadonlyEList<EAttribute>;
  readonly eReferences: ReadonlyEList<EReference>;
  /** Each class comes after its own supertypes. */
  readonly eAllSuperTypes: ReadonlyEList<EClass>;
  readonly eAllGenericSuperTypes: ReadonlyEList<EGenericType>;
  /** Inherited features first. */
  readonly eAllStructuralFeatures: ReadonlyEList<EStructuralFeature>;
  readonly eAllAttributes: ReadonlyEList<EAttribute>;
  readonly eAllReferences: ReadonlyEList<EReference>;
  readonly eAllContainments: ReadonlyEList<EReference>;
  readonly eAllOperations: ReadonlyEList<EOperation>;
  readonly eIDAttribute: EAttribute | null;
  /** Makes an instance. `values` may also fill features that cannot be changed later. */
  create<U extends EObject>(this: EClass<U>, values?: NoInfer<InitialValues<U>>): U;
  isInstance(value: unknown): value is T;
  /** Whether `eClass` is this class or inherits from it. */
  isSuperTypeOf(eClass: EClass<EObject>): boolean;
  /** An own or inherited feature, by its name or its position in `eAllStructuralFeatures`. */
  getEStructuralFeature<U extends TypedEObject>(this: EClass<U>, name: FeatureName<U>): EStructuralFeature;
  getEStructuralFeature(nameOrID: string | number): EStructuralFeature | null;
  getFeatureCount(): number;
  getFeatureID(feature: EStructuralFeature): number;
  /** The type of a feature, with the type arguments that this class gives to its supertypes filled in. */
  getFeatureType(feature: EStructuralFeature): EGenericType | null;
  getOperationCount(): number;
  getEOperation(operationID: number): EOperation | null;
  getOperationID(operation: EOperation): number;
  /** The operation that takes the place of `operation` in this class, if another does. */
  getOverride(operation: EOperation): EOperation | null;
}

/** The type of the instances of a class, as in `type Book = InstanceOf<typeof Book>`. */
export type InstanceOf<C extends EClass<EObject>> = C extends EClass<infer T> ? T : never;

/** A type of values that are not model objects. */
export interface EDataType extends EClassifier {
  serializable: boolean;
}

/** A data type whose values are the names of its literals. */
export interface EEnum extends EDataType {
  readonly eLiterals: EList<EEnumLiteral>;
  getEEnumLiteral(nameOrValue: string | number): EEnumLiteral | null;
  getEEnumLiteralByLiteral(literal: string): EEnumLiteral | null;
}

/** One value of an enum. */
export interface EEnumLiteral extends ENamedElement {
  value: number;
  /** How files spell it: the name, unless it is set. */
  literal: string;
  readonly eEnum: EEnum | null;
}

/** A metamodel element with a type and a multiplicity. */
export interface ETypedElement extends ENamedElement {
  ordered: boolean;
  unique: boolean;
  lowerBound: number;
  /** -1 for any number, -2 for unspecified. */
  upperBound: number;
  readonly many: boolean;
  readonly required: boolean;
  /** Kept in step with `eGenericType`, whose erasure it is. */
  eType: EClassifier | null;
  eGenericType: EGenericType | null;
}

/** An attribute or a reference. */
export interface EStructuralFeature extends ETypedElement {
  changeable: boolean;
  volatile: boolean;
  transient: boolean;
  defaultValueLiteral: string | null;
  readonly defaultValue: unknown;
  unsettable: boolean;
  derived: boolean;
  readonly eContainingClass: EClass | null;
  getFeatureID(): number;
}

/** A feature whose values are data. */
export interface EAttribute extends EStructuralFeature {
  iD: boolean;
  readonly eAttributeType: EDataType | null;
}

/** A feature whose values are model objects. */
export interface EReference extends EStructuralFeature {
  containment: boolean;
  /** Whether its opposite is a containment. */
  readonly container: boolean;
  resolveProxies: boolean;
  eOpposite: EReference | null;
  readonly eReferenceType: EClass | null;
  readonly eKeys: EList<EAttribute>;
}

/** The signature of a method. `implement` gives it code. */
export interface EOperation extends ETypedElement {
  readonly eContainingClass: EClass | null;
  readonly eTypeParameters: EList<ETypeParameter>;
  readonly eParameters: EList<EParameter>;
  /** Kept in step with `eGenericExceptions`. */
  readonly eExceptions: EList<EClassifier>;
  readonly eGenericExceptions: EList<EGenericType>;
  getOperationID(): number;
  isOverrideOf(operation: EOperation): boolean;
}

/** A parameter of an operation. */
export interface EParameter extends ETypedElement {
  readonly eOperation: EOperation | null;
}

/** A use of a type: a classifier with type arguments, a type parameter, or a wildcard. */
export interface EGenericType extends EObject {
  eClassifier: EClassifier | null;
  eTypeParameter: ETypeParameter | null;
  readonly eTypeArguments: EList<EGenericType>;
  eUpperBound: EGenericType | null;
  eLowerBound: EGenericType | null;
  /** The erasure. */
  readonly eRawType: EClassifier;
  isInstance(value: unknown): boolean;
}

/** A type variable of a classifier or an operation. */
export interface ETypeParameter extends ENamedElement {
  readonly eBounds: EList<EGenericType>;
}
