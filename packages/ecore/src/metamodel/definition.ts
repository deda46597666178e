import type { Implementation } from '../objects/implement.js';
import type { DynamicEObject } from '../types/e-object.js';
import type { EClassifier } from '../types/metamodel.js';
import type { Converter } from '../values/index.js';

/**
 * A type: a classifier, a generic type, or a name. A name refers to a type parameter in scope, to a classifier of the
 * package, of a subpackage (`sub.Name`) or of an enclosing package, or to one of Ecore's, such as `EString`.
 */
export type TypeReference = string | EClassifier | GenericTypeDefinition;

/** A type with arguments, or a wildcard if it has no `type`. */
export interface GenericTypeDefinition {
  /** A classifier or a type parameter. */
  readonly type?: string | EClassifier;
  /** One for each type parameter of the classifier. */
  readonly arguments?: readonly TypeReference[];
  /** For a wildcard: the `T` of `? extends T`. */
  readonly upperBound?: TypeReference;
  /** For a wildcard: the `T` of `? super T`. */
  readonly lowerBound?: TypeReference;
}

/** What any element may have. */
export interface ElementDefinition {
  /** The details of each annotation, by its source. */
  readonly annotations?: Readonly<Record<string, Readonly<Record<string, string | null>>>>;
}

/** A type and a multiplicity. */
export interface TypedDefinition extends ElementDefinition {
  /** The type of each value. An operation without one returns nothing. */
  readonly type?: TypeReference;
  /** Short for an `upperBound` of -1. */
  readonly many?: boolean;
  /** Short for a `lowerBound` of 1. */
  readonly required?: boolean;
  /** The fewest values that `validate` accepts. By default 0. */
  readonly lowerBound?: number;
  /** The most values, or -1 for any number. By default 1. */
  readonly upperBound?: number;
  /** Whether the order of the values has a meaning. By default, yes. */
  readonly ordered?: boolean;
  /** Whether a list refuses a value that it holds already. By default, yes. */
  readonly unique?: boolean;
}

/** A feature. It is an attribute if its type is a data type, and a reference if its type is a class. */
export interface FeatureDefinition extends TypedDefinition {
  /** The type of each value. */
  readonly type: TypeReference;
  /** The default value, as it would be written in a file. */
  readonly default?: string | number | bigint | boolean;
  /** Makes files refer to an object by this attribute's value, in place of a path. */
  readonly id?: boolean;
  /** Makes the values of this reference children. */
  readonly containment?: boolean;
  /** Whether the values of this reference may be in another file. By default, yes. */
  readonly resolveProxies?: boolean;
  /** The name of the opposite, in the referenced class. One end is enough. */
  readonly opposite?: string;
  /** The names of the attributes that tell the referenced objects apart. */
  readonly keys?: readonly string[];
  /** If false, only `create` and loading can give it values. */
  readonly changeable?: boolean;
  /** Makes being set to the default differ from not being set. */
  readonly unsettable?: boolean;
  /** Marks the value as computed from other features. `transient` and `volatile` then default to true. */
  readonly derived?: boolean;
  /** Leaves it out of files. */
  readonly transient?: boolean;
  /** Says that code provides the value, in place of storage. */
  readonly volatile?: boolean;
}

/** Type parameters by name, each with its bounds. */
export type TypeParameterDefinitions = Readonly<Record<string, readonly TypeReference[]>>;

/** A parameter in a list of them. */
export interface ParameterDefinition extends TypedDefinition {
  /** Unique within its operation. */
  readonly name: string;
}

/** An operation. Its `type` is that of the result. */
export interface OperationDefinition extends TypedDefinition {
  /** The parameters, by name or as a list. If there are several, the compiler infers their types only from a list. */
  readonly parameters?: Readonly<Record<string, string | TypedDefinition>> | readonly ParameterDefinition[];
  /** Its own type variables. */
  readonly typeParameters?: TypeParameterDefinitions;
  /** What it may throw in Java. */
  readonly exceptions?: readonly TypeReference[];
}

/** What classes and data types share. */
export interface ClassifierDefinition extends ElementDefinition {
  /** The Java type, such as `int` for a data type, or `java.util.Map$Entry` for the entries of a map. */
  readonly instanceTypeName?: string;
  /** Its type variables, which make it generic. */
  readonly typeParameters?: TypeParameterDefinitions;
}

/** A class. */
export interface ClassDefinition extends ClassifierDefinition {
  /** Makes `create` refuse the class. Defaults to the value of `interface`. */
  readonly abstract?: boolean;
  /** Makes Java generate only an interface for it. */
  readonly interface?: boolean;
  /** Its supertypes. Their features come first, in this order. */
  readonly extends?: readonly TypeReference[];
  /** Its features, by name. A type name alone is short for `{ type: name }`. */
  readonly features?: Readonly<Record<string, string | FeatureDefinition>>;
  /** Its operations, by name. An array gives overloads. */
  readonly operations?: Readonly<Record<string, OperationDefinition | readonly OperationDefinition[]>>;
  /** Code for derived features and operations, as `implement` takes it. */
  readonly implementation?: Implementation<DynamicEObject>;
}

/** A data type. */
export interface DataTypeDefinition extends ClassifierDefinition {
  /** If false, attributes of this type are not saved. */
  readonly serializable?: boolean;
  /** Gives the data type values of your own, which it converts from and to their text. */
  readonly converter?: Converter;
}

/** A literal of an enum. */
export interface LiteralDefinition extends ElementDefinition {
  /** The value that models hold. */
  readonly name: string;
  /** Its number. By default its position. */
  readonly value?: number;
  /** How files spell it. By default the name. */
  readonly literal?: string;
}

/** An enum. */
export interface EnumDefinition extends ElementDefinition {
  /** Its literals. The first is the default. A name alone is short for `{ name }`. */
  readonly literals: readonly (string | LiteralDefinition)[];
}

/** A package, as plain data. */
export interface PackageDefinition extends ElementDefinition {
  /** The name of the package, as used in paths into a metamodel. */
  readonly name: string;
  /** The name by which files and resource sets know it. Nothing is fetched from it. */
  readonly nsURI: string;
  /** The prefix of its namespace in XML. Defaults to `name`. */
  readonly nsPrefix?: string;
  /** Its classes, by name. */
  readonly classes?: Readonly<Record<string, ClassDefinition>>;
  /** Its enums, by name. An array is short for `{ literals: array }`. */
  readonly enums?: Readonly<Record<string, EnumDefinition | EnumDefinition['literals']>>;
  /** Its data types, by name. */
  readonly dataTypes?: Readonly<Record<string, DataTypeDefinition>>;
  /** The packages that it contains. */
  readonly subpackages?: readonly PackageDefinition[];
}
