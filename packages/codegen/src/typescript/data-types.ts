/** The TypeScript types of data values, as the codecs of `@emfkit/ecore` give them. */
import { type EClassifier, isEnum, xmlTypePackage } from '@emfkit/ecore';
import {
  codecOf,
  packageNamespace,
  qualified,
  typeNamed,
  type ValueKind,
  XML_TYPE_URI,
  xmlDetail,
} from '@emfkit/ecore/internal';
import type { Spelling } from './module-scope.js';
import { stringLiteral } from './syntax.js';

const PRIMITIVES: Partial<Record<ValueKind, string>> = {
  string: 'string',
  char: 'string',
  decimal: 'string',
  text: 'string',
  boolean: 'boolean',
  integer: 'number',
  float: 'number',
  bigint: 'bigint',
};

/** The types that a value of a data type may have, null aside. `derived` lists the data types that led here. */
export function valueTypesOf(type: EClassifier, spelling: Spelling, derived: readonly EClassifier[] = []): string[] {
  const { kind } = codecOf(type);
  const primitive = PRIMITIVES[kind];
  if (primitive !== undefined) return [primitive];
  if (kind === 'date' || kind === 'bytes') return [spelling.global(kind === 'date' ? 'Date' : 'Uint8Array')];
  if (kind === 'custom' || derived.includes(type)) return ['unknown'];
  if (isEnum(type)) return [...new Set(type.eLiterals.map(({ name }) => stringLiteral(name ?? '')))];

  const through = (key: string): string[] => [
    ...new Set(typesInDetail(type, key).flatMap((each) => valueTypesOf(each, spelling, [...derived, type]))),
  ];
  const base = through('baseType');
  if (base.length > 0) return base;
  const parts = through(kind === 'list' ? 'itemType' : 'memberTypes');
  const known = parts.length === 0 || parts.includes('unknown') ? ['unknown'] : parts;
  return kind === 'list' ? [arrayOf(known.join(' | '))] : known;
}

/** The type of a read-only array. */
export function arrayOf(item: string): string {
  return `readonly ${item.includes(' ') ? `(${item})` : item}[]`;
}

function typesInDetail(type: EClassifier, key: string): EClassifier[] {
  const home = type.ePackage;
  if (home === null) return [];
  return (xmlDetail(type, key)?.match(/\S+/g) ?? []).flatMap((text) => {
    const name = qualified(text, packageNamespace(home));
    return typeNamed(name, name.namespace === XML_TYPE_URI ? xmlTypePackage() : home) ?? [];
  });
}
