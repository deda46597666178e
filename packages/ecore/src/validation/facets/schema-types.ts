import { codecOf } from '../../facts/codecs.js';
import { packageNamespace, qualified, typeNamed, xmlDetail } from '../../facts/extended-meta-data.js';
import { XML_TYPE_URI } from '../../facts/kinds.js';
import type { EClassifier } from '../../types/metamodel.js';
import { type Codec, codecForXMLType, textCodec } from '../../values/index.js';

/** A data type of a metamodel, or one of XML Schema's own by its name in the XML type package. */
export type SchemaType = EClassifier | string;

type Details = Readonly<Record<string, string>>;

const unsigned = (bits: bigint): Details => ({ minInclusive: '0', maxInclusive: String(2n ** bits - 1n) });
const listOf = (itemType: string): Details => ({ itemType, minLength: '1' });
const NC_NAME: Details = { pattern: String.raw`[\i-[:]][\c-[:]]*` };

/** The facets of XML Schema's own types, as far as their codecs leave them to validation. */
const BUILT_IN: Readonly<Record<string, Details>> = {
  Date: { pattern: '[^T]*' },
  DateTime: { pattern: '.*T.*' },
  Language: { pattern: '[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*' },
  Name: { pattern: String.raw`\i\c*` },
  NMTOKEN: { pattern: String.raw`\c+` },
  NCName: NC_NAME,
  ID: NC_NAME,
  IDREF: NC_NAME,
  ENTITY: NC_NAME,
  NMTOKENS: listOf('NMTOKEN'),
  IDREFS: listOf('IDREF'),
  ENTITIES: listOf('ENTITY'),
  NegativeInteger: { maxInclusive: '-1' },
  NonPositiveInteger: { maxInclusive: '0' },
  NonNegativeInteger: { minInclusive: '0' },
  PositiveInteger: { minInclusive: '1' },
  UnsignedByte: unsigned(8n),
  UnsignedShort: unsigned(16n),
  UnsignedInt: unsigned(32n),
  UnsignedLong: unsigned(64n),
};

/** A classifier as a schema type. */
export function schemaTypeOf(type: EClassifier): SchemaType {
  return type.ePackage?.nsURI === XML_TYPE_URI ? type.name.replace(/Object$/, '') : type;
}

export function schemaCodecOf(type: SchemaType): Codec {
  return typeof type === 'string' ? (codecForXMLType(type) ?? textCodec) : codecOf(type);
}

/** One facet of a type itself, not of its base. */
export function detailOf(type: SchemaType, key: string): string | null {
  return typeof type === 'string' ? (BUILT_IN[type]?.[key] ?? null) : xmlDetail(type, key);
}

/** The types that a type names as its base, its item type or its members. Unknown names are left out. */
export function relatedTypes(type: SchemaType, key: 'baseType' | 'itemType' | 'memberTypes'): SchemaType[] {
  const names = detailOf(type, key)?.match(/\S+/g) ?? [];
  if (typeof type === 'string') return names;
  const home = type.ePackage;
  return names.flatMap((text): SchemaType | [] => {
    const name = qualified(text, packageNamespace(home));
    if (name.namespace === XML_TYPE_URI)
      return name.name.replace(/:Object$/, '').replace(/./, (first) => first.toUpperCase());
    return (home && typeNamed(name, home)) ?? [];
  });
}

/** A type, its base, the base of that, and so on. */
export function baseChain(type: SchemaType): SchemaType[] {
  const chain = new Set([type]);
  for (const each of chain) for (const base of relatedTypes(each, 'baseType')) chain.add(base);
  return [...chain];
}
