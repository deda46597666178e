/** The criteria that a search applies to each object, checked against the metamodel. */
import { Ecore, isClass } from '@emfkit/ecore';
import type { PatchFeature } from '@emfkit/ecore-change';
import { isPatched, nameOfClass } from '@emfkit/ecore-change/internal';
import { isEObjectClass } from '@emfkit/ecore/internal';
import type { Slot } from '@emfkit/ecore/internal/storage';
import { RepositoryError } from '@emfkit/repository';
import { type Comparison, type Search, type StoredValue, textOfName } from '@emfkit/repository/internal';
import { FilterPattern, literalStartOf } from '@emfkit/viewers/internal/filter';
import type { Feature, Kind, Metamodel } from '../commits/metamodel.js';
import { among, raw, type SQL, sql } from '../database/sql.js';
import { nameFrom } from '../store/rows.js';
import { identityOf, isText, type Rank, rankOf, sortRankOf } from './order.js';

/** The attributes of a row. */
export type Data = Record<string, StoredValue[] | undefined>;

/** A comparison that has to read the table of references. */
export interface EdgeTest {
  readonly feature: string;
  /** The end of a reference that the object is at. The operands are at the other. */
  readonly end: 'source' | 'target';
  readonly keys: readonly string[];
  readonly admitsNone: boolean;
  readonly isNegated: boolean;
}

/** The criteria for the instances of one class. */
export interface Sieve {
  readonly kind: Kind;
  /** What the index of names can rule out. */
  readonly names: SQL;
  /** Null if nothing depends on the attributes. */
  readonly admits: ((data: Data) => boolean) | null;
  /** Null where the stored name gives the order. */
  readonly rankOf: ((data: Data) => Rank) | null;
}

const ORDERINGS: Partial<Record<Comparison['operator'], (a: Rank, b: Rank) => boolean>> = {
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
};

export class Criteria {
  readonly sieves: Sieve[];
  readonly edgeTests: EdgeTest[] = [];
  /** The attribute that it sorts by. */
  readonly sort: Feature | null;
  readonly #type: Kind;
  readonly #onData: { readonly comparison: Comparison; readonly feature: Feature }[] = [];

  /** Throws if the search does not fit the metamodel. */
  constructor(
    private readonly metamodel: Metamodel,
    private readonly search: Search,
  ) {
    this.#type = metamodel.kind(search.type);
    for (const comparison of search.where) this.#add(comparison);
    this.sort = search.sort === undefined ? null : this.#stored(search.sort);
    if (this.sort && (this.sort.slot.codec === null || this.sort.slot.many))
      refuse(`${this.sort.slot.name} is no single attribute, so nothing can be sorted by it`);
    const { eClass } = this.#type.layout;
    const builtIn = Ecore.ePackage.eClassifiers.filter(isClass).map((each) => metamodel.kind(nameOfClass(each)));
    const kinds = [...new Set([this.#type, ...metamodel.kinds, ...builtIn])];
    this.sieves = kinds
      .filter(({ layout }) => !layout.isAbstract && (layout.conformsTo(eClass) || isEObjectClass(eClass)))
      .map((kind) => this.#sieveFor(kind));
  }

  #stored(name: PatchFeature): Feature {
    const feature = this.#type.feature(name);
    return isPatched(feature.slot) && !feature.slot.isFeatureMap
      ? feature
      : refuse(`${feature.slot.name} is not stored by itself, so a search cannot use it`);
  }

  #add(comparison: Comparison): void {
    const { feature: name, isInverse, operator, operands } = comparison;
    const keys = operands.filter((each) => each !== null);
    const test = { keys, admitsNone: keys.length < operands.length, isNegated: operator === 'ne' };
    if (isInverse) return void this.edgeTests.push({ ...test, feature: textOfName(name), end: 'target' });
    const { slot } = this.#type.feature(name);
    if (!slot.isReference) return void this.#onData.push({ comparison, feature: this.#stored(name) });
    if (operator in ORDERINGS) refuse(`${slot.name} is a reference, and has no order for ${operator}`);
    if (test.admitsNone && slot.many) refuse(`${slot.name} is a list, and is never null`);
    // An end that is not saved, such as the container, follows from the other.
    const { opposite } = slot;
    const owner = !isPatched(slot) && opposite?.transient === false ? opposite.eContainingClass : null;
    const other = owner && this.metamodel.kind(nameOfClass(owner, this.metamodel.keys)).nameOf(opposite!);
    if (other !== null) this.edgeTests.push({ ...test, feature: textOfName(other), end: 'target' });
    else this.edgeTests.push({ ...test, feature: this.#stored(name).text, end: 'source' });
  }

  #sieveFor(kind: Kind): Sieve {
    const { filter = '', labels } = this.search;
    const { label } = kind;
    const tests = this.#onData.map(({ comparison, feature }) => this.#testFor(feature, comparison));
    const labelIn = (data: Data): string => {
      const [value = null] = label === null ? [] : this.#valuesOf(label, data);
      return value === null ? '' : (label?.slot.codec?.print(value) as string);
    };
    const pattern = filter.trim() === '' ? null : new FilterPattern(filter);
    const wanted = labels && new Set(labels);
    if (pattern) tests.push((data) => pattern.test(labelIn(data)));
    if (wanted) tests.push((data) => wanted.has(labelIn(data)));
    // A name is stored only for a label that is set.
    const isNamed = label !== null && label.slot.codec?.kind === 'string' && label.slot.defaultValue === null;
    const { sort } = this;
    return {
      kind,
      names: isNamed ? this.#namesFor(label, filter) : raw('true'),
      admits: tests.length === 0 ? null : (data) => tests.every((test) => test(data)),
      rankOf:
        sort === null || (isNamed && sort.text === label.text)
          ? null
          : (data) => sortRankOf(sort.slot, this.#valuesOf(sort, data)[0]),
    };
  }

  #namesFor(label: Feature, filter: string): SQL {
    const exact = this.#onData.find(
      ({ feature, comparison: { operator } }) =>
        feature.text === label.text && (operator === 'eq' || operator === 'in'),
    );
    const texts = this.search.labels ?? exact?.comparison.operands;
    if (texts) return among('name', [...new Set(texts.map((each) => nameFrom(each ?? '')))]);
    // These characters are excluded, since their lower case depends on what follows or is more than one character.
    const start = nameFrom(literalStartOf(filter).replace(/[Σσςİ\0\p{Surrogate}].*/su, ''))
      .slice(0, 100)
      .replace(/\p{Surrogate}$/u, '');
    return start === '' ? raw('true') : sql`name >= ${start} and name < ${`${start}\u{10ffff}`}`;
  }

  /** A list passes if one of its values does, and `ne` if none is equal. */
  #testFor(feature: Feature, { operator, operands }: Comparison): (data: Data) => boolean {
    const { slot } = feature;
    const values = operands.map((each) => (each === null ? null : slot.codec?.parse(each)));
    const ordering = ORDERINGS[operator];
    if (ordering === undefined) {
      const wanted = new Set(values.map((each) => identityOf(slot, each)));
      const isWanted = (value: unknown): boolean => wanted.has(identityOf(slot, value));
      return (data) => this.#valuesOf(feature, data).some(isWanted) !== (operator === 'ne');
    }
    if ((values[0] ?? null) === null) refuse(`${operator} needs a value to compare ${slot.name} with, not null`);
    const bound = rankOf(slot, values[0]);
    return (data) => this.#valuesOf(feature, data).some((each) => each !== null && ordering(rankOf(slot, each), bound));
  }

  /** An unset value counts as its default. */
  #valuesOf({ text, slot }: Feature, data: Data): unknown[] {
    const stored = data[text];
    if (stored === undefined) return slot.many ? [] : [slot.defaultValue];
    return stored.map((value) => {
      if (value === null || typeof value === 'string') return value === null ? null : slot.codec?.parse(value);
      return this.metamodel.vocabulary.withKey(value as { key: string }, Ecore.EEnumLiteral).name;
    });
  }
}

/** The rank of a literal of the attribute that a search sorts by. */
export function cutOf(slot: Slot | undefined, literal: string): number {
  if (slot === undefined || isText(slot) || slot.codec?.kind === 'decimal')
    refuse('only a search that is sorted by a number or a date has cuts');
  return literal === '' ? -Number.MAX_VALUE : Number(sortRankOf(slot, slot.codec?.parse(literal)));
}

function refuse(reason: string): never {
  throw new RepositoryError('invalid', `The search cannot be made: ${reason}.`);
}
