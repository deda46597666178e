import { type EEnum, isEnum } from '@emfkit/ecore';
import type { Slot } from '@emfkit/ecore/internal/storage';
import type { Header } from './header.js';

/** How one value of a feature is stored. `text` is a literal that is not split into words under `dataConverter`. */
export type Kind =
  | 'object'
  | 'entry'
  | 'boolean'
  | 'byte'
  | 'char'
  | 'short'
  | 'int'
  | 'long'
  | 'float'
  | 'double'
  | 'date'
  | 'enumerator'
  | 'text'
  | 'literal';

/** The kind of codec that each primitive has, unless a converter gives it other values. */
const PRIMITIVES = new Map(
  Object.entries({
    boolean: 'boolean',
    byte: 'integer',
    char: 'char',
    short: 'integer',
    int: 'integer',
    long: 'bigint',
    float: 'float',
    double: 'float',
    date: 'date',
    enumerator: 'enum',
  }),
);

/** As in Java, the instance class decides, and a list holds literals. */
export function kindOf({ feature, isReference, isFeatureMap, many }: Slot, { styles }: Header): Kind {
  if (isReference || isFeatureMap) return isReference ? 'object' : 'entry';
  const type = feature.eType;
  if (many || type === null) return 'literal';
  if (isEnum(type)) return styles.includes('enumerator') ? 'enumerator' : 'text';
  const name = type.instanceClassName ?? '';
  if (name === 'java.util.Date') return styles.includes('date') ? 'date' : 'literal';
  if (name === 'float' || name === 'double') return styles.includes('floatingPoint') ? name : 'text';
  return PRIMITIVES.has(name) && name !== 'date' && name !== 'enumerator' ? (name as Kind) : 'literal';
}

/**
 * Whether a feature has values of another type than its stored kind, so that they are converted through their literals.
 */
export function isConverted({ codec }: Slot, kind: Kind): boolean {
  return PRIMITIVES.has(kind) && PRIMITIVES.get(kind) !== codec?.kind;
}

/** The name and the number of each literal of an enum feature. Of several with one number, a reader takes the first. */
export function literalsOf({ feature }: Slot): [name: string, value: number][] {
  const names = new Map<number, string>();
  for (const { name, value } of (feature.eType as EEnum).eLiterals) if (!names.has(value)) names.set(value, name);
  return Array.from(names, ([value, name]) => [name, value]);
}
