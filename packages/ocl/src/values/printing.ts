import type { EObject } from '@emfkit/ecore';
import { codecOf } from '@emfkit/ecore/internal';
import { objectStateOf } from '@emfkit/ecore/internal/storage';
import { typeName } from '../types/type.js';
import {
  BoxedReal,
  Collection,
  type Datum,
  EnumValue,
  invalid,
  MapValue,
  Tuple,
  TypeValue,
  type Value,
} from './value.js';
import { checkSpelledOut } from './weights.js';

/** The bytes for the text of an element, both on its own and as part of the whole text. */
const BYTES_OF_TEXT = 96;
const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't' };

/** The result of `toString()`: a string as it is, a literal by its name, and any other value as OCL writes it. */
export function textOf(value: Value, label: (object: EObject) => string = String): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && value !== Infinity) return String(value);
  return value instanceof EnumValue ? value.literal.name : printValue(value, label);
}

/** A value as OCL writes it. `label` names the objects. */
export function printValue(value: Value, label: (object: EObject) => string = String): string {
  checkSpelledOut(value, BYTES_OF_TEXT);
  return written(value, label);
}

function written(value: Value, label: (object: EObject) => string): string {
  const print = (inner: Value): string => written(inner, label);
  if (value === invalid) return 'invalid';
  if (value === Infinity) return '*';
  if (typeof value === 'string') return `'${value.replace(/['\\\n\r\t]/g, (char) => `\\${ESCAPES[char] ?? char}`)}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (objectStateOf(value) !== undefined) return label(value as EObject);
  if (value instanceof Collection) return `${value.kind}{${value.items.map(print).join(', ')}}`;
  if (value instanceof Tuple)
    return `Tuple{${[...value.parts].map(([name, part]) => `${name} = ${print(part)}`).join(', ')}}`;
  if (value instanceof MapValue)
    return `Map{${value.map((key, each) => `${print(key)} with ${print(each)}`).join(', ')}}`;
  if (value instanceof EnumValue) return `${value.literal.eEnum?.name}::${value.literal.name}`;
  if (value instanceof TypeValue) return typeName(value.type);
  if (value instanceof BoxedReal) return String(value.value).replace(/^-?\d+$/, '$&.0');
  const { type, value: data } = value as Datum;
  return type.kind === 'data' ? codecOf(type.dataType).print(data) : String(data);
}
