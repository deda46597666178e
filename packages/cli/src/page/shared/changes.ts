/** Changes and conflicts in words, as rows of a table. */
import type { Conflict, Difference } from '@emfkit/compare';
import { type DynamicEObject, type EStructuralFeature, isEObject, Resource } from '@emfkit/ecore';
import { codecOf } from '@emfkit/ecore/internal';
import type { ItemProviders } from '@emfkit/edit';
import { nameOf, wordingOf } from '@emfkit/edit-ui/internal';

/** One thing that differs between some versions. */
export interface Change {
  readonly file: string;
  /** The name of the object, or nothing for the file itself. */
  readonly object: string;
  readonly property: string;
  /** What each version has. */
  readonly values: readonly string[];
  /** What to go to in the editor. */
  readonly subject?: unknown;
}

/** Two changes that cannot both be made. Its values are the base's, ours and theirs. */
export interface Clash extends Change {
  /** What the sides did, where the values do not say it. */
  readonly explanation?: string;
  readonly settled: 'ours' | 'theirs' | null;
  settle(side: 'ours' | 'theirs'): unknown;
}

const MOST_ITEMS = 8;
/** Of two long texts, this much of what they start with alike is shown. */
const CONTEXT = 20;

/** A value of a feature, on one line. */
export function valueText(providers: ItemProviders, feature: EStructuralFeature | null, value: unknown): string {
  if (value === undefined || value === null) return '(none)';
  if (Array.isArray(value)) {
    const items = value.slice(0, MOST_ITEMS).map((each) => valueText(providers, feature, each));
    return value.length === 0 ? '(none)' : [...items, ...(value.length > MOST_ITEMS ? ['…'] : [])].join(', ');
  }
  if (value instanceof Resource) return nameOf(providers, value);
  if (isEObject(value)) return value.eIsProxy() ? String(value.eProxyURI()) : nameOf(providers, value);
  if (value instanceof Date && feature?.eType) return codecOf(feature.eType).print(value);
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  if (typeof value === 'object' && 'value' in value) return valueText(providers, null, value.value);
  const plain = value as string | number | bigint | boolean;
  return plain === '' ? '(empty)' : String(plain);
}

/** Long texts from shortly before their first difference, since a cell shows only their start. */
export function contrasted(texts: readonly string[]): string[] {
  let same = 0;
  while (same < texts[0].length && texts.every((text) => text[same] === texts[0][same])) same++;
  return texts.map((text) => (same < 2 * CONTEXT || same === text.length ? text : `…${text.slice(same - CONTEXT)}`));
}

/** An object with its class, as in `Emma (Book)`. */
export function objectText(providers: ItemProviders, object: DynamicEObject | null): string {
  if (object === null) return '';
  const [{ name }, type] = [wordingOf(providers, object), providers.nameOf(object.eClass())];
  return name === type ? name : `${name} (${type})`;
}

/** A difference with two values: before and after. */
export function changeOf(providers: ItemProviders, file: string, difference: Difference): Change {
  const { kind, object, feature, value, oldValue, message } = difference;
  const text = (each: unknown): string =>
    valueText(providers, feature, each === undefined && !feature?.unsettable ? feature?.defaultValue : each);
  const [title, deed] = /^(.*?): (.*)$/s.exec(message)?.slice(1) ?? ['', message];
  const child = (): string => (isEObject(value) ? objectText(providers, value) : text(value));
  const values = {
    set: () => (feature === null && value === oldValue ? ['', deed] : contrasted([text(oldValue), text(value)])),
    create: () => ['', `+ ${child()}`],
    add: () => ['', `+ ${text(value)}`],
    delete: () => [child(), '− deleted'],
    remove: () => [text(value), '− removed'],
    move: () => ['', deed],
    reorder: () => ['', deed],
  }[kind]();
  const property = feature ? providers.nameOf(feature) : title;
  return { file, object: objectText(providers, object), property, values, subject: kind === 'create' ? value : object };
}

/** What the versions have in a conflict over `property`. Its values are the base's, ours and theirs. */
export function sidesOf(
  providers: ItemProviders,
  conflict: Pick<Conflict, 'feature' | 'message'> & { readonly kind: string; readonly values: readonly unknown[] },
  property: string,
): Pick<Clash, 'property' | 'values' | 'explanation'> {
  const { kind, feature, values, message } = conflict;
  const explanation = kind === 'value' ? undefined : message;
  if (kind === 'delete')
    return {
      property: '',
      values: ['There', ...values.slice(1).map((each) => (each ? 'Kept' : 'Deleted'))],
      explanation,
    };
  return { property, values: contrasted(values.map((each) => valueText(providers, feature, each))), explanation };
}

/** A conflict as it is before anything is settled. `settle` stands between the user and the conflict's own. */
export function clashOf(providers: ItemProviders, file: string, conflict: Conflict, settle: Clash['settle']): Clash {
  const { kind, object, feature, base, ours, theirs, message } = conflict;
  return {
    file,
    object: objectText(providers, object),
    ...sidesOf(
      providers,
      { kind, feature, values: [base, ours, theirs], message },
      feature ? providers.nameOf(feature) : '',
    ),
    get settled() {
      return conflict.settled;
    },
    settle,
  };
}
