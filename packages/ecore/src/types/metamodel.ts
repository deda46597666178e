import type { EList, EMap, ReadonlyEList } from '@emfkit/common-util';
import type { DynamicEObject, EObject } from './e-object.js';
import type { FeatureName, InitialValues } from './feature-types.js';
import type { TypedEObject } from './lineage.js';

/** Anything in a metamodel that can be annotated. */
export interface EModelElement extends EObject {
  /** Its annotations, which it contains. */
  readonly eAnnotations: EList<EAnnotation>;
  /** The first annotation with this source, or null. */
  getEAnnotation(source: string): EAnnotation | null;
}

/** An entry of an annotation's details. */
export interface EStringToStringMapEntry extends EObject {
  /** The name of the detail. */
  key: string;
  /** Its text. */
  value: string | null;
}

/** Extra information on a metamodel element, for the tool that `source` names. */
export interface EAnnotation extends EModelElement {
  /** Identifies the tool that the annotation is for, usually by a URI. */
  source: string | null;
  /** Its texts by key, in the order of the file. */
  readonly details: EMap<string, string | null, EStringToStringMapEntry>;
  /** The element that it annotates, which is its container. */
  eModelElement: EModelElement | null;
  /** Any objects that it contains. */
  readonly contents: EList<DynamicEObject>;
  /** Any objects that it refers to. */
  readonly references: EList<DynamicEObject>;
}

/** A metamodel element with a name. */
export interface ENamedElement extends EModelElement {
  /** The name. It is null only in an unfinished metamodel, which `validate` reports. */
  name: string;
}

/** A namespace of classes and data types. */
export interface EPackage extends ENamedElement {
  /** The name by which files and resource sets know the package. Nothing is fetched from it. */
  nsURI: string | null;
  /** The prefix that its namespace gets in XML, unless that is taken. */
  nsPrefix: string | null;
  /** Its factory. `EClass.create` is the shorter way to make an object. */
  readonly eFactoryInstance: EFactory;
  /** Its classes, data types and enums, without those of subpackages. */
  readonly eClassifiers: EList<EClassifier>;
  /** The packages that it contains. */
  readonly eSubpackages: EList<EPackage>;
  /** The package that contains it, or null. */
  readonly eSuperPackage: EPackage | null;
  /** The class or data type of that name, or null. */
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
  /** The package whose factory it is. */
  readonly ePackage: EPackage | null;
  /** Makes an instance with no values. Throws for an abstract class. */
  create<T extends EObject>(eClass: EClass<T>): T;
  /** The value that a literal spells. Throws a `LiteralError` if it spells none. */
  createFromString(eDataType: EDataType, literal: string | null): unknown;
  /** The literal of a value, as XMI has it. */
  convertToString(eDataType: EDataType, value: unknown): string | null;
}

/** A class or a data type. */
export interface EClassifier extends ENamedElement {
  /** The Java class of the values, without type arguments. It decides how they appear in TypeScript. */
  instanceClassName: string | null;
  /** As `instanceClassName`, with type arguments. Setting either sets the other. */
  instanceTypeName: string | null;
  /** What a feature of this type has if it is not set and has no default of its own. */
  readonly defaultValue: unknown;
  /** The package that contains it, or null. */
  readonly ePackage: EPackage | null;
  /** Its type variables, if it is generic. */
  readonly eTypeParameters: EList<ETypeParameter>;
  /** Whether a feature of this type could hold `value`. False for null. */
  isInstance(value: unknown): boolean;
  /** Its position among the classifiers of its package, or -1. */
  getClassifierID(): number;
}

/** A class, whose instances are of type `T`. */
export interface EClass<T extends EObject = DynamicEObject> extends EClassifier {
  /** An abstract class has no instances but those of its subclasses. */
  abstract: boolean;
  /** Whether Java generates only an interface for it. It must then be `abstract` too. */
  interface: boolean;
  /** The direct supertypes. They are kept in step with `eGenericSuperTypes`. */
  readonly eSuperTypes: EList<EClass>;
  /** The direct supertypes, with their type arguments. */
  readonly eGenericSuperTypes: EList<EGenericType>;
  /** The features that the class declares itself. */
  readonly eStructuralFeatures: EList<EStructuralFeature>;
  /** The operations that the class declares itself. */
  readonly eOperations: EList<EOperation>;
  /** The attributes among `eStructuralFeatures`. Like all derived lists, it does not follow later edits. */
  readonly eAttributes: ReadonlyEList<EAttribute>;
  /** The references among `eStructuralFeatures`. */
  readonly eReferences: ReadonlyEList<EReference>;
  /** The direct and indirect supertypes. Each comes after its own supertypes. */
  readonly eAllSuperTypes: ReadonlyEList<EClass>;
  /** As `eAllSuperTypes`, with type arguments. */
  readonly eAllGenericSuperTypes: ReadonlyEList<EGenericType>;
  /** The own and inherited features, inherited ones first. */
  readonly eAllStructuralFeatures: ReadonlyEList<EStructuralFeature>;
  /** The attributes among `eAllStructuralFeatures`. */
  readonly eAllAttributes: ReadonlyEList<EAttribute>;
  /** The references among `eAllStructuralFeatures`. */
  readonly eAllReferences: ReadonlyEList<EReference>;
  /** The containments among `eAllReferences`. */
  readonly eAllContainments: ReadonlyEList<EReference>;
  /** The own and inherited operations, inherited ones first. Overridden operations are included. */
  readonly eAllOperations: ReadonlyEList<EOperation>;
  /** The first own or inherited attribute that is an ID, or null. */
  readonly eIDAttribute: EAttribute | null;
  /** Makes an instance. `values` may also fill features that cannot be changed later. */
  create<U extends EObject>(this: EClass<U>, values?: NoInfer<InitialValues<U>>): U;
  /** Whether `value` is an object of this class or of a subclass. */
  isInstance(value: unknown): value is T;
  /** Whether `eClass` is this class or inherits from it. */
  isSuperTypeOf(eClass: EClass<EObject>): boolean;
  /** An own or inherited feature, by its name or its position in `eAllStructuralFeatures`. */
  getEStructuralFeature<U extends TypedEObject>(this: EClass<U>, name: FeatureName<U>): EStructuralFeature;
  getEStructuralFeature(nameOrID: string | number): EStructuralFeature | null;
  /** The length of `eAllStructuralFeatures`. */
  getFeatureCount(): number;
  /** The position of a feature in `eAllStructuralFeatures`, or -1. */
  getFeatureID(feature: EStructuralFeature): number;
  /** The type of a feature, with the type arguments that this class gives to its supertypes filled in. */
  getFeatureType(feature: EStructuralFeature): EGenericType | null;
  /** The length of `eAllOperations`. */
  getOperationCount(): number;
  /** The operation at a position in `eAllOperations`, or null. */
  getEOperation(operationID: number): EOperation | null;
  /** The position of an operation in `eAllOperations`, or -1. */
  getOperationID(operation: EOperation): number;
  /** The operation that takes the place of `operation` in this class, if another does. */
  getOverride(operation: EOperation): EOperation | null;
}

/** The type of the instances of a class, as in `type Book = InstanceOf<typeof Book>`. */
export type InstanceOf<C extends EClass<EObject>> = C extends EClass<infer T> ? T : never;

/** A type of values that are not model objects. */
export interface EDataType extends EClassifier {
  /** If false, attributes of this type are not saved. */
  serializable: boolean;
}

/** A data type whose values are the names of its literals. */
export interface EEnum extends EDataType {
  /** Its values. The first is the default. */
  readonly eLiterals: EList<EEnumLiteral>;
  /** The first literal with this name, or with this number as its `value`; else null. */
  getEEnumLiteral(nameOrValue: string | number): EEnumLiteral | null;
  /** The first literal that files spell in this way, or null. */
  getEEnumLiteralByLiteral(literal: string): EEnumLiteral | null;
}

/** One value of an enum. */
export interface EEnumLiteral extends ENamedElement {
  /** Its number. Models hold the name, not this. */
  value: number;
  /** How files spell it: the name, unless it is set. */
  literal: string;
  /** The enum that contains it, or null. */
  readonly eEnum: EEnum | null;
}

/** A metamodel element with a type and a multiplicity. */
export interface ETypedElement extends ENamedElement {
  /** Whether the order of the values has a meaning. Lists keep their order either way. */
  ordered: boolean;
  /** Whether a list refuses a value that it holds already. */
  unique: boolean;
  /** The fewest values that `validate` accepts. */
  lowerBound: number;
  /** The most values allowed: -1 for any number, -2 for unspecified. */
  upperBound: number;
  /** Whether `upperBound` is -1 or above 1, which makes the values a list. */
  readonly many: boolean;
  /** Whether `lowerBound` is above 0. */
  readonly required: boolean;
  /** The type. It is the erasure of `eGenericType`, and is kept in step with it. */
  eType: EClassifier | null;
  /** The type with its arguments, or a type parameter. */
  eGenericType: EGenericType | null;
}

/** An attribute or a reference. */
export interface EStructuralFeature extends ETypedElement {
  /** If false, only `create` and loading can give it values. */
  changeable: boolean;
  /** Whether code is meant to provide the value, in place of storage. `implement` supplies that code. */
  volatile: boolean;
  /** Whether it is left out of files. */
  transient: boolean;
  /** The default value, as it would be written in a file. */
  defaultValueLiteral: string | null;
  /** What reading gives while it is not set: the value of `defaultValueLiteral`, or else the type's default. */
  readonly defaultValue: unknown;
  /** Whether being set to the default differs from not being set, in `eIsSet` and in files. */
  unsettable: boolean;
  /** Whether its value follows from other features. `implement` or a delegate gives it the code. */
  derived: boolean;
  /** The class that declares it, or null. */
  readonly eContainingClass: EClass | null;
  /** Its position among all features of the class that declares it, or -1. */
  getFeatureID(): number;
}

/** A feature whose values are data. */
export interface EAttribute extends EStructuralFeature {
  /** Whether files refer to an object by this attribute's value, in place of a path. */
  iD: boolean;
  /** `eType`, unless that is a class. */
  readonly eAttributeType: EDataType | null;
}

/** A feature whose values are model objects. */
export interface EReference extends EStructuralFeature {
  /** Whether the values are children. Adding one takes it out of its former container. */
  containment: boolean;
  /** Whether its opposite is a containment. */
  readonly container: boolean;
  /** Whether its values may be in another file. */
  resolveProxies: boolean;
  /** The reference that leads back. Edits keep the two in step, if each names the other. */
  eOpposite: EReference | null;
  /** `eType`, if that is a class. */
  readonly eReferenceType: EClass | null;
  /** The attributes that tell its values apart. Paths use them in place of positions. */
  readonly eKeys: EList<EAttribute>;
}

/** The signature of a method. `implement` gives it code. */
export interface EOperation extends ETypedElement {
  /** The class that declares it, or null. */
  readonly eContainingClass: EClass | null;
  /** Its own type variables. */
  readonly eTypeParameters: EList<ETypeParameter>;
  /** In the order of the arguments. */
  readonly eParameters: EList<EParameter>;
  /** What it may throw in Java. The list is kept in step with `eGenericExceptions`. */
  readonly eExceptions: EList<EClassifier>;
  /** What it may throw in Java, with type arguments. */
  readonly eGenericExceptions: EList<EGenericType>;
  /** Its position among all operations of the class that declares it, or -1. */
  getOperationID(): number;
  /** Whether it has the name and parameter types of `operation`, in the same class or a subclass. */
  isOverrideOf(operation: EOperation): boolean;
}

/** A parameter of an operation. */
export interface EParameter extends ETypedElement {
  /** The operation that contains it, or null. */
  readonly eOperation: EOperation | null;
}

/** A use of a type: a classifier with type arguments, a type parameter, or a wildcard. */
export interface EGenericType extends EObject {
  /** The classifier that is meant. Null for a type parameter or a wildcard. */
  eClassifier: EClassifier | null;
  /** The type parameter that is meant, if one is. */
  eTypeParameter: ETypeParameter | null;
  /** One for each type parameter of `eClassifier`. */
  readonly eTypeArguments: EList<EGenericType>;
  /** For a wildcard: the `T` of `? extends T`. */
  eUpperBound: EGenericType | null;
  /** For a wildcard: the `T` of `? super T`. */
  eLowerBound: EGenericType | null;
  /** The erasure. */
  readonly eRawType: EClassifier;
  /** Whether `value` is an instance of the erasure. Type arguments are not checked. */
  isInstance(value: unknown): boolean;
}

/** A type variable of a classifier or an operation. */
export interface ETypeParameter extends ENamedElement {
  /** The types that an argument must conform to. The first is the erasure. */
  readonly eBounds: EList<EGenericType>;
}
