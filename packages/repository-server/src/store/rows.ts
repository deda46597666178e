import type { StoredValue } from '@emfkit/repository/internal';
import { type SQL, sql } from '../database/sql.js';

/** What an object or a file is, for a span of revisions. An empty text stands for none. */
export interface ObjectFields {
  readonly key: string;
  readonly file: string;
  readonly class: string;
  readonly container: string;
  /** 1 if it is a root of its file. It may have a container in another. */
  readonly root: number;
  /** Its `xmi:id`, as JSON. */
  readonly id: string;
  /** The start of its label in lower case, for finding it. */
  readonly name: string;
  /**
   * The values of its attributes by feature, as JSON. An empty list that counts as set is here too, even for a
   * reference.
   */
  readonly data: string;
}

export interface ObjectRow extends ObjectFields {
  readonly branch: number;
}

/** One value of a reference, one entry of a feature map, or one root of a file. */
export interface ReferenceFields {
  readonly source: string;
  readonly feature: string;
  /** Sorts the values of one list. There is always room for another between two. */
  readonly rank: string;
  readonly target: string;
  /** As JSON, unless it is just the target. */
  readonly value: string;
}

export interface ReferenceRow extends ReferenceFields {
  readonly branch: number;
}

export const OBJECT_FIELDS = ['key', 'file', 'class', 'container', 'root', 'id', 'name', 'data'] as const;
export const REFERENCE_FIELDS = ['source', 'feature', 'rank', 'target', 'value'] as const;
export const OBJECT_COLUMNS = `branch, ${OBJECT_FIELDS.join(', ')}`;
export const REFERENCE_COLUMNS = `branch, ${REFERENCE_FIELDS.join(', ')}`;

export function valueIn({ target, value }: Pick<ReferenceFields, 'target' | 'value'>): StoredValue {
  return value === '' ? { object: target } : (JSON.parse(value) as StoredValue);
}

export function dataIn(row: ObjectFields | undefined): Record<string, StoredValue[]> {
  return row === undefined ? {} : (JSON.parse(row.data) as Record<string, StoredValue[]>);
}

/** How many characters of a label are stored for searches. */
const NAME_LENGTH = 200;

/** The `name` of an object with this label. */
export function nameFrom(label: string): string {
  return storable(label.slice(0, NAME_LENGTH).toLowerCase(), NAME_LENGTH);
}

/** A text that both databases store as it is: PostgreSQL refuses NUL, and corrupts a lone surrogate. */
export function storable(text: string, length: number): string {
  return text.slice(0, length).replace(/\0|\p{Surrogate}/gu, '\uFFFD');
}

/**
 * Whether a reference has this source. The expression is written so that no index matches it. The database then uses
 * the index by target, and does not read a whole list.
 */
export function fromSource(key: string): SQL {
  return sql`source || '' = ${key}`;
}

/** Databases compare the bytes of UTF-8, and `<` compares UTF-16, where surrogates come too early. */
export function byCodePoints(text: string): string {
  if (!/[\ud800-\uffff]/.test(text)) return text;
  return text.replace(/[\ud800-\uffff]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code >= 0xe000 ? code - 0x800 : code + 0x2000);
  });
}
