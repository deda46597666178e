import type { Implementation } from '../objects/implement.js';
import type { DynamicEObject } from '../types/e-object.js';
import type { EClassifier } from '../types/metamodel.js';
import type { Converter } from '../values/index.js';

/**
 * A type: a classifier, or a name. A name is that of a type parameter in scope, of a classifier of the package, its
 * subpackages (`sub.Name`) or those around it, or of one of Ecore's, such as `EString`.
 */
export type TypeReference = string | EClassifier | GenericTypeDefinition;

/** A type with arguments, or a wildcard if it has no `type`. */
export interface GenericTypeDefinition {
  readonly type?: string | EClassifier;
  readonly arguments?: readonly TypeReference[];
  readonly upperBound?: TypeReference;
  readonly lowerBound?: TypeReference;
}

/** What any element may have. */
export interface ElementDefinition {
  /** The details of each annotation, by its source. */
  readonly annotations?: Readonly<Record<string, Readonly<Record<string, string | null>>>>;
}

/** A type and a multiplicity. */
export interface TypedDefinition extends ElementDefinition {
  readonly type?: TypeReference;
  /** Short for an `upperBound` of -1. */
  readonly many?: boolean;
  /** Short for a `lowerBound` of 1. */
  readonly required?: boolean;
  readonly lowerBound?: number;
  readonly upperBound?: number;
  readonly ordered?: boolean;
  readonly unique?: boolean;
}

/** An attribute if its type is a data type, a reference if that is a class. */
export interface FeatureDefinition extends TypedDefinition {
  readonly type: TypeReference;
  /** The default, as it would stand in a file. */
  readonly default?: string | number | bigint | boolean;
  readonly id?: boolean;
  readonly containment?: boolean;
  readonly resolveProxies?: boolean;
  /** The name of the opposite, in the referenced class. One end is enough. */
  readonly opposite?: string;
  /** The names of the attributes that tell the referenced objects apart. */
  readonly keys?: readonly string[];
  readonly changeable?: boolean;
  readonly unsettable?: boolean;
  /** Unless they are given, it also makes the feature `transient` and `volatile`. */
  readonly derived?: boolean;
  readonly transient?: boolean;
  readonly volatile?: boolean;
}

/** Type parameters by name, each with its bounds. */
export type TypeParameterDefinitions = Readonly<Record<string, readonly TypeReference[]>>;

/** A parameter in a list of them. */
export interface ParameterDefinition extends TypedDefinition {
  readonly name: string;
}

/** An operation. Its `type` is that of the result. */
export interface OperationDefinition extends TypedDefinition {
  /** By name, or as a list. Of several parameters the compiler knows the types only in a list. */
  readonly parameters?: Readonly<Record<string, string | TypedDefinition>> | readonly ParameterDefinition[];
  readonly typeParameters?: TypeParameterDefinitions;
  readonly exceptions?: readonly TypeReference[];
}

/** What classes and data types share. */
export interface ClassifierDefinition extends ElementDefinition {
  /** The Java type, such as `int` for a data type, or `java.util.Map$Entry` for the entries of a map. */
  readonly instanceTypeName?: string;
  readonly typeParameters?: TypeParameterDefinitions;
}

/** A class. */
export interface ClassDefinition extends ClassifierDefinition {
  readonly abstract?: boolean;
  readonly interface?: boolean;
  readonly extends?: readonly TypeReference[];
  /** A name alone is short for `{ type: name }`. */
  readonly features?: Readonly<Record<string, string | FeatureDefinition>>;
  /** An array gives overloads. */
  readonly operations?: Readonly<Record<string, OperationDefinition | readonly OperationDefinition[]>>;
  /** Code for derived features and operations, as `implement` takes it. */
  readonly implementation?: Implementation<DynamicEObject>;
}

/** A data type. */
export interface DataTypeDefinition extends ClassifierDefinition {
  readonly serializable?: boolean;
  readonly converter?: Converter;
}

/** A literal of an enum. Its `value` is by default its position. */
export interface LiteralDefinition extends ElementDefinition {
  readonly name: string;
  readonly value?: number;
  readonly literal?: string;
}

/** An enum. */
export interface EnumDefinition extends ElementDefinition {
  readonly literals: readonly (string | LiteralDefinition)[];
}

/** A package, as plain data. */
export interface PackageDefinition extends ElementDefinition {
  readonly name: string;
  readonly nsURI: string;
  /** By default the name. */
  readonly nsPrefix?: string;
  readonly classes?: Readonly<Record<string, ClassDefinition>>;
  /** An array is short for `{ literals: array }`. */
  readonly enums?: Readonly<Record<string, EnumDefinition | EnumDefinition['literals']>>;
  readonly dataTypes?: Readonly<Record<string, DataTypeDefinition>>;
  readonly subpackages?: readonly PackageDefinition[];
}
