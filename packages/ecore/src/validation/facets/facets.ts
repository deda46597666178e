import type { Diagnostic } from '@emfkit/common-util';
import { codecOf } from '../../facts/codecs.js';
import { perMetamodelVersion } from '../../facts/version.js';
import { describeValue } from '../../store/labels.js';
import type { EClassifier } from '../../types/metamodel.js';
import { compareDecimals, readDecimal } from '../../values/decimals.js';
import { type Codec, tryParse } from '../../values/index.js';
import { calendarOrder } from '../../values/xml-calendar.js';
import { baseChain, detailOf, relatedTypes, type SchemaType, schemaCodecOf, schemaTypeOf } from './schema-types.js';
import { compilePattern } from './xsd-pattern.js';

/** Adds a finding for each facet that a value breaks. The value is of the data type, and is not null. */
export type FacetCheck = (value: unknown, causes: Diagnostic[]) => void;

/** The check for all facets of a data type, with those that it inherits; null if it has none. */
export const facetCheckOf: (type: EClassifier) => FacetCheck | null = perMetamodelVersion((type) =>
  compile(schemaTypeOf(type), codecOf(type), []),
);

const BOUNDS = [
  ['minInclusive', 'at least', (order: number): boolean => order < 0],
  ['minExclusive', 'more than', (order: number): boolean => order <= 0],
  ['maxInclusive', 'at most', (order: number): boolean => order > 0],
  ['maxExclusive', 'less than', (order: number): boolean => order >= 0],
] as const;

/** `enclosing` lists the lists and unions that led here, to stop at a type that contains itself. */
function compile(type: SchemaType, codec: Codec, enclosing: readonly SchemaType[]): FacetCheck | null {
  if (enclosing.includes(type)) return null;
  const chain = baseChain(type);
  const checks: FacetCheck[] = [];
  // A type's own facet replaces that of its base; only patterns add up.
  const nearest = (...keys: string[]): SchemaType =>
    chain.find((each) => keys.some((key) => detailOf(each, key) !== null)) ?? type;
  const facet = (...keys: string[]): string | null =>
    keys.map((key) => detailOf(nearest(...keys), key)).find((text) => text !== null) ?? null;
  const forbid = (code: string, demand: string, breaks: (value: unknown) => boolean): void => {
    checks.push((value, causes) => {
      if (!breaks(value)) return;
      causes.push({ severity: 'error', code, message: `${describeValue(codec.print(value))} must ${demand}` });
    });
  };

  const choices = wordsOf(facet('enumeration'));
  if (choices.length > 0) {
    // A qualified name is listed as `{namespace}name`, and a value has a prefix in that place, so only the rest can be compared.
    const isName = chain.some((each) => /#(QName|NOTATION)$/.test(detailOf(each, 'baseType') ?? ''));
    const localName = (value: unknown): string => String(value).replace(/^.*[:}]/, '');
    const keyOf = isName ? localName : (codec.keyOf ?? ((value: unknown): unknown => value));
    const values = isName
      ? choices
      : choices.map((choice) => tryParse(codec, choice)).filter((value) => value !== undefined);
    const allowed = new Set(values.map(keyOf));
    forbid('ValueInEnumeration', `be one of ${choices.join(', ')}`, (value) => !allowed.has(keyOf(value)));
  }

  for (const sources of chain.map((each) => wordsOf(detailOf(each, 'pattern')))) {
    const patterns = sources.map(compilePattern);
    if (patterns.includes(null)) {
      const message = `the pattern ${sources[patterns.indexOf(null)]} cannot be read, so it is not checked`;
      checks.push((_, causes) => causes.push({ severity: 'warning', code: 'MatchesPattern', message }));
    } else if (patterns.length > 0) {
      const matches = (text: string): boolean => patterns.some((pattern) => pattern?.test(text));
      forbid('MatchesPattern', `match ${sources.join(' or ')}`, (value) => !matches(codec.print(value)));
    }
  }

  for (const [key, words, breaks] of BOUNDS) {
    const side = key.slice(0, 3);
    const literal = detailOf(nearest(`${side}Inclusive`, `${side}Exclusive`), key);
    const bound = literal === null ? undefined : tryParse(codec, literal);
    if (bound === undefined) continue;
    forbid(
      'ValueInRange',
      `be ${words} ${literal}`,
      (value) => Number.isNaN(value) || breaks(compare(codec, value, bound)),
    );
  }

  const shortest = Number(facet('minLength', 'length') ?? NaN);
  const longest = Number(facet('maxLength', 'length') ?? NaN);
  const lengthOf = (value: unknown): number => (value as ArrayLike<unknown>).length;
  if (shortest > 0) forbid('LengthInRange', `have a length of at least ${shortest}`, (v) => lengthOf(v) < shortest);
  if (longest >= 0) forbid('LengthInRange', `have a length of at most ${longest}`, (v) => lengthOf(v) > longest);

  const total = Number(facet('totalDigits') ?? NaN);
  const fraction = Number(facet('fractionDigits') ?? NaN);
  if (total > 0) forbid('TotalDigitsInRange', `have at most ${total} digits`, (v) => digitsOf(v).total > total);
  if (fraction >= 0) {
    forbid('FractionDigitsInRange', `have at most ${fraction} decimals`, (v) => digitsOf(v).fraction > fraction);
  }

  const partsOf = (key: 'itemType' | 'memberTypes'): { codec: Codec; check: FacetCheck | null }[] =>
    relatedTypes(nearest(key), key).map((part) => {
      const partCodec = schemaCodecOf(part);
      return { codec: partCodec, check: compile(part, partCodec, [...enclosing, type]) };
    });
  const itemCheck = codec.kind === 'list' ? partsOf('itemType').at(0)?.check : null;
  if (itemCheck) checks.push((items, causes) => (items as unknown[]).forEach((item) => itemCheck(item, causes)));
  const members = partsOf('memberTypes');
  if (members.some((member) => member.check)) checks.push(unionCheck(codec, members));

  return checks.length === 0 ? null : (value, causes) => checks.forEach((check) => check(value, causes));
}

/** A value of a union is fine if any member reads its literal and has nothing against it. */
function unionCheck(union: Codec, members: readonly { codec: Codec; check: FacetCheck | null }[]): FacetCheck {
  return (value, causes) => {
    const literal = union.print(value);
    const objections: Diagnostic[] = [];
    for (const { codec, check } of members) {
      const asMember = tryParse(codec, literal);
      if (asMember === undefined) continue;
      const before = objections.length;
      check?.(asMember, objections);
      if (objections.length === before) return;
    }
    causes.push(...objections);
  };
}

/** The words of a detail, in which `%20` is a space and `%25` a percent sign. */
function wordsOf(detail: string | null): string[] {
  const words = detail?.split(' ') ?? [];
  return words.map((word) => word.replace(/%2[05]/g, decodeURIComponent));
}

/** The order of two values as a sign; NaN if they have none, which breaks no bound. */
function compare(codec: Codec, a: unknown, b: unknown): number {
  if (codec.kind === 'decimal') return compareDecimals(readDecimal(a as string)!, readDecimal(b as string)!);
  if (codec.kind === 'text') return calendarOrder(a as string) - calendarOrder(b as string);
  const [left, right] = [a, b] as number[];
  return left < right ? -1 : left > right ? 1 : left >= right ? 0 : NaN;
}

function digitsOf(value: unknown): { total: number; fraction: number } {
  const { digits = '', scale = 0 } = readDecimal(String(value)) ?? {};
  return { total: digits.length - Math.min(scale, 0), fraction: scale };
}
