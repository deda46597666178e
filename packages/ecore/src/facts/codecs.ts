import type { EClassifier, EDataType, EEnum, EStructuralFeature } from '../types/metamodel.js';
import {
  type Codec,
  codecForInstanceClass,
  codecForXMLType,
  type Converter,
  converterCodec,
  enumCodec,
  listCodec,
  textCodec,
  tryParse,
  unionCodec,
  unserializableCodec,
} from '../values/index.js';
import { packageNamespace, qualified, typeNamed, xmlDetail } from './extended-meta-data.js';
import { ECORE_URI, isAttribute, isEnum, XML_TYPE_URI } from './kinds.js';
import { noteNames } from './literal-renames.js';
import { noteEdit, perMetamodelVersion } from './version.js';

const converters = new WeakMap<EClassifier, Converter>();
const enumsByCodec = new WeakMap<Codec, readonly EEnum[]>();

/** `setConverter`, without its checks. */
export function storeConverter(dataType: EDataType, converter: Converter): void {
  converters.set(dataType, converter);
  noteEdit(dataType);
}

/** The data types whose converter gives them other literals, and leaves their values as they are. */
const respelled = new WeakSet<EClassifier>();

/** As `storeConverter`, but a type whose instance class is a known Java type keeps that type's values and default. */
export function storeSpelling(dataType: EDataType, converter: Converter): void {
  respelled.add(dataType);
  storeConverter(dataType, converter);
}

/** How the values of a data type are checked, read and written. */
export const codecOf: (type: EClassifier) => Codec = perMetamodelVersion((type) => {
  const enums: EEnum[] = [];
  const codec = findCodec(type, [], enums);
  if (enums.length > 0) enumsByCodec.set(codec, enums);
  return codec;
});

/** The enums whose literals are among the values of a codec, which may be that of a type derived from them. */
export function enumsOf(codec: Codec): readonly EEnum[] {
  return enumsByCodec.get(codec) ?? [];
}

/** The value of a feature that is not set. A literal that does not parse counts as none; `validate` reports it. */
export function defaultValueOf(feature: EStructuralFeature): unknown {
  if (!isAttribute(feature) || feature.many || feature.eType === null) return null;
  const codec = codecOf(feature.eType);
  if (feature.defaultValueLiteral === null) return codec.defaultValue;
  return tryParse(codec, feature.defaultValueLiteral) ?? codec.defaultValue;
}

/**
 * `derived` lists the types that led here, to stop at a type that is derived from itself. `enums` collects the enums
 * that are found.
 */
function findCodec(type: EClassifier, derived: readonly EClassifier[], enums: EEnum[]): Codec {
  const converter = converters.get(type);
  if (converter !== undefined) {
    const custom = converterCodec(converter);
    const known = respelled.has(type) ? codecForInstanceClass(type.instanceClassName ?? '') : undefined;
    return known ? { ...known, parse: (text) => custom.parse(text), print: (value) => custom.print(value) } : custom;
  }
  if (isEnum(type)) {
    enums.push(type);
    noteNames(type);
    return enumCodec(type.name, type.eLiterals.toArray());
  }
  if (type.ePackage?.nsURI === XML_TYPE_URI) return codecForXMLType(type.name) ?? textCodec;
  if (type.ePackage?.nsURI === ECORE_URI && (type as EDataType).serializable === false) return unserializableCodec;
  const byClass = codecForInstanceClass(type.instanceClassName ?? '');
  const bySchema = derived.includes(type) ? undefined : schemaCodec(type, [...derived, type], enums);
  if (bySchema === undefined) return byClass ?? textCodec;
  if (type.instanceClassName === null) return bySchema;
  // The instance class tells a primitive from the object type that wraps it.
  return { ...bySchema, defaultValue: byClass?.defaultValue ?? null, nullable: byClass?.nullable ?? true };
}

function schemaCodec(type: EClassifier, derived: readonly EClassifier[], enums: EEnum[]): Codec | undefined {
  const codecsOf = (key: string): Codec[] =>
    (xmlDetail(type, key)?.match(/\S+/g) ?? []).flatMap((text) => {
      const home = type.ePackage;
      if (home === null) return [];
      const name = qualified(text, packageNamespace(home));
      if (name.namespace === XML_TYPE_URI) return codecForXMLType(ecoreNameOf(name.name)) ?? [];
      const found = typeNamed(name, home);
      return found === null ? [] : findCodec(found, derived, enums);
    });
  const base = codecsOf('baseType').at(0);
  const item = codecsOf('itemType').at(0);
  const members = codecsOf('memberTypes');
  return base ?? (item && listCodec(item)) ?? (members.length > 0 ? unionCodec(members) : undefined);
}

/** The Ecore name of one of XMLType's data types: `int:Object` is `IntObject`. */
export function ecoreNameOf(xmlName: string): string {
  return xmlName.replace(/(?:^|:|_\._)(.)/g, (_, first: string) => first.toUpperCase());
}
