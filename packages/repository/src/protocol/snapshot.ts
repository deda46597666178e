/** Objects as a repository stores them, and as it sends those of a file. */
import type { PatchClass, PatchFeature, PatchKey } from '@emfkit/ecore-change';

/** Data as in a patch, an object by its key, or a reference that leads to none of the repository's objects. */
export type PlainValue =
  string | null | PatchKey | { readonly object: string } | { readonly href: string; readonly class: PatchClass };

/** A value, or an entry of a feature map. */
export type StoredValue = PlainValue | { readonly feature: PatchFeature; readonly value: PlainValue };

/** An object, or a file. Its class and its features are written as `textOfName` returns them. */
export interface StoredObject {
  readonly key: string;
  readonly class: string;
  readonly container: string | null;
  readonly id: string | null;
  /** The features that are set. */
  readonly values: Record<string, StoredValue[]>;
}

/** Some rows of one file. Each is a line, with tabs between its fields. */
export interface Piece {
  /** Key, class, container, id as JSON, and the values of attributes as JSON. */
  readonly objects: string;
  /** Source, feature, target, the value as JSON unless it is just that target, and rank. In the order of each list. */
  readonly references: string;
  /** Where the next piece starts, or null after the last. */
  readonly next: readonly string[] | null;
}

/** The class of a file. */
export const FILE = '';
/** The feature of a file that holds its roots. */
export const ROOTS = '';

/** The key of a file. It cannot clash with an object's key, which never starts with a slash. */
export function keyOfFile(path: string): string {
  return `/${path}`;
}

/** A class or a feature as a text: `=` and its key, or the name of a built-in one, or else JSON. */
export function textOfName(name: PatchClass | PatchFeature): string {
  if (typeof name === 'string') return name;
  return 'key' in name ? `=${name.key}` : JSON.stringify(name);
}

/** The inverse of `textOfName`. */
export function nameOfText<T extends PatchClass | PatchFeature>(text: string): T {
  return (text[0] === '=' ? { key: text.slice(1) } : text[0] === '{' ? JSON.parse(text) : text) as T;
}

/** The value itself, or that of an entry. */
export function plainOf(value: StoredValue): PlainValue {
  return typeof value === 'object' && value !== null && 'feature' in value ? value.value : value;
}

/** The key of the object that a value is or has. */
export function targetOf(value: StoredValue): string | null {
  const plain = plainOf(value);
  return typeof plain === 'object' && plain !== null && 'object' in plain ? plain.object : null;
}

/** Adds what a piece has to the objects of the pieces before it. */
export function readPiece({ objects, references }: Piece, into: Map<string, StoredObject>): void {
  for (const fields = new Fields(objects); fields.hasMore;) {
    const [key, eClass, container, id] = [fields.next(), fields.name(), fields.next(), fields.next()];
    const values = JSON.parse(fields.next('\n')) as StoredObject['values'];
    into.set(key, {
      key,
      class: eClass,
      container: container || null,
      id: id === '' ? null : (JSON.parse(id) as string),
      values,
    });
  }
  let [source, holder] = ['', {} as StoredObject['values']];
  for (const fields = new Fields(references); fields.hasMore; fields.next('\n')) {
    if (!fields.skip(source)) holder = (into.get((source = fields.next())) as StoredObject).values;
    const [feature, target, json] = [fields.name(), fields.next(), fields.next()];
    const value = json === '' ? { object: target } : (JSON.parse(json) as StoredValue);
    if (holder[feature]?.push(value) === undefined) holder[feature] = [value];
  }
}

/** Goes through the fields of some lines. */
class Fields {
  readonly #names = new Map<string, string>();
  #at = 0;

  constructor(private readonly text: string) {}

  get hasMore(): boolean {
    return this.#at < this.text.length;
  }

  next(separator = '\t'): string {
    const [start, found] = [this.#at, this.text.indexOf(separator, this.#at)];
    this.#at = (found < 0 ? this.text.length : found) + 1;
    return this.text.slice(start, this.#at - 1);
  }

  /** Like `next`, for a text that recurs. Reusing one string for it makes later lookups quicker. */
  name(): string {
    const text = this.next();
    return this.#names.get(text) ?? (this.#names.set(text, text).get(text) as string);
  }

  /** Skips the next field if it is this one. */
  skip(field: string): boolean {
    const isIt = this.text[this.#at + field.length] === '\t' && this.text.startsWith(field, this.#at);
    if (isIt) this.#at += field.length + 1;
    return isIt;
  }
}

/** Calls `visit` with the key of each object, class, feature and literal that an object names. */
export function eachKeyIn({ class: eClass, container, values }: StoredObject, visit: (key: string) => void): void {
  if (eClass[0] === '=') visit(eClass.slice(1));
  else eachKeyWithin(nameOfText(eClass), visit);
  if (container !== null) visit(container);
  for (const feature in values) for (const value of values[feature]) eachKeyWithin(value, visit);
}

/** The same for a name or a value. */
export function eachKeyWithin(data: StoredValue | PatchClass | PatchFeature, visit: (key: string) => void): void {
  if (typeof data !== 'object' || data === null) return;
  if ('object' in data) visit(data.object);
  else if ('key' in data) visit(data.key);
  else for (const part of Object.values(data)) eachKeyWithin(part as StoredValue, visit);
}
