/** The types of data values, as the compiler infers them from a definition. They mirror the codecs. */
import type { EXTENDED_META_DATA } from '../facts/extended-meta-data.js';
import type { DynamicEObject } from '../types/e-object.js';

/** Stands for a value whose type the compiler cannot tell. */
export type Untold = DynamicEObject[string];

interface JavaValues {
  'java.lang.String': string | null;
  'java.lang.Object': unknown;
  'java.math.BigInteger': bigint | null;
  'java.math.BigDecimal': string | null;
  'java.util.Date': Date | null;
  'byte[]': Uint8Array | null;
  boolean: boolean;
  char: string;
  long: bigint;
  'java.lang.Boolean': boolean | null;
  'java.lang.Character': string | null;
  'java.lang.Long': bigint | null;
}

type ValueOfJavaType<Name> = Name extends keyof JavaValues
  ? JavaValues[Name]
  : Name extends 'byte' | 'short' | 'int' | 'float' | 'double'
    ? number
    : Name extends `java.lang.${'Byte' | 'Short' | 'Integer' | 'Float' | 'Double'}`
      ? number | null
      : string | null;

interface EcoreJavaTypes {
  EBigDecimal: 'java.math.BigDecimal';
  EBigInteger: 'java.math.BigInteger';
  EByteArray: 'byte[]';
  EDate: 'java.util.Date';
  EJavaClass: 'java.lang.Class';
  EString: 'java.lang.String';
}

/** The values of the data type of Ecore with this name. */
export type ValueOfEcoreType<Name> = Name extends keyof EcoreJavaTypes
  ? ValueOfJavaType<EcoreJavaTypes[Name]>
  : Name extends `E${infer Primitive extends 'Boolean' | 'Byte' | 'Char' | 'Double' | 'Float' | 'Int' | 'Long' | 'Short'}`
    ? ValueOfJavaType<Lowercase<Primitive>>
    : Name extends `E${infer Wrapper}Object`
      ? Wrapper extends 'Java'
        ? unknown
        : ValueOfJavaType<`java.lang.${Wrapper}`>
      : unknown;

/** The values of a data type with the definition `D`. Those that an XML schema decides on are left open. */
export type ValueOfDataType<D> = D extends { readonly converter: { parse(text: string): infer Value } }
  ? Value | null
  : D extends { readonly annotations: { readonly [EXTENDED_META_DATA]: infer Details } }
    ? keyof Details & ('baseType' | 'itemType' | 'memberTypes') extends never
      ? ValueOfInstanceType<D>
      : Untold
    : ValueOfInstanceType<D>;

type ValueOfInstanceType<D> = D extends { readonly instanceTypeName: infer Name }
  ? string extends Name
    ? Untold
    : ValueOfJavaType<Name>
  : keyof D & ('instanceTypeName' | 'converter') extends never
    ? string | null
    : Untold;

type NameOfLiteral<L> = L extends { readonly name: infer Name } ? Name : L;

/** The values of an enum with the definition `D`. */
export type ValueOfEnum<D> = D extends readonly (infer L)[] | { readonly literals: readonly (infer L)[] }
  ? [L] extends [never]
    ? null
    : NameOfLiteral<L>
  : never;
