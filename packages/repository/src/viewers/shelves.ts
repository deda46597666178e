/** The children in one feature as a sequence, of which a tree shows one range at a time. */
import type { DynamicEObject, EClass, EObject, EReference } from '@emfkit/ecore';
import { nameOfFeature } from '@emfkit/ecore-change/internal';
import { layoutOf, readFeature, type Slot, type State } from '@emfkit/ecore/internal/storage';
import type { EList } from '@emfkit/common-util';
import type { Matches, Search, SearchPage } from '../protocol/portions.js';
import { searchOf } from '../session/find.js';
import type { OpenSession } from '../session/open-session.js';

/** An ordered sequence of children. */
export interface Shelf {
  length(signal: AbortSignal): Promise<number>;
  slice(from: number, to: number, signal: AbortSignal): Promise<DynamicEObject[]>;
}

/** The children in the order of their list. */
export class ListShelf implements Shelf {
  constructor(
    private readonly session: OpenSession,
    private readonly state: State,
    private readonly slot: Slot,
  ) {}

  length(signal: AbortSignal): Promise<number> {
    return this.session.read(() => this.#list.length, { signal });
  }

  slice(from: number, to: number, signal: AbortSignal): Promise<DynamicEObject[]> {
    return this.session.read(() => this.#list.slice(from, to), { signal });
  }

  get #list(): EList<DynamicEObject> {
    return readFeature(this.state, this.slot) as EList<DynamicEObject>;
  }
}

/**
 * The children sorted by a date, those without one first. The server sorts them once, and then answers from that
 * result.
 */
export class DateShelf implements Shelf {
  readonly #type: EClass;

  constructor(
    private readonly session: OpenSession,
    private readonly state: State,
    private readonly reference: EReference,
    private readonly date: string,
  ) {
    this.#type = reference.eReferenceType as EClass;
    if (layoutOf(this.#type).slotNamed(date)?.codec?.kind !== 'date')
      throw new TypeError(
        `The children in ${reference.name} cannot be put in periods by '${date}', which is no date of ${this.#type.name}.`,
      );
  }

  async length(signal: AbortSignal): Promise<number> {
    return (await this.#page({ offset: 0, limit: 0 }, signal)).total as number;
  }

  async slice(from: number, to: number, signal: AbortSignal): Promise<DynamicEObject[]> {
    return (await this.#page({ offset: from, limit: to - from }, signal)).rows;
  }

  async dateAt(index: number, signal: AbortSignal): Promise<Date | null> {
    const [child] = await this.slice(index, index + 1, signal);
    return child ? this.session.read(() => child.eGet(this.date) as Date | null, { signal }) : null;
  }

  /** For each date: how many come before it. For null: how many have none. */
  async countsBefore(dates: readonly (Date | null)[], signal: AbortSignal): Promise<readonly number[]> {
    const codec = layoutOf(this.#type).slotNamed(this.date)?.codec;
    const cuts = dates.map((date) => (date === null ? '' : (codec?.print(date) as string)));
    return (await this.#page({ offset: 0, limit: 0, cuts }, signal)).before as number[];
  }

  #page(page: Omit<SearchPage, 'count'>, signal: AbortSignal): Promise<Matches & { rows: DynamicEObject[] }> {
    const { session, state, reference } = this;
    const search = (): Search => {
      const feature = nameOfFeature(state, reference, session.keys);
      const operands = [session.keyOf(state.notifier as EObject) ?? []].flat();
      const where = [{ feature, isInverse: true, operator: 'eq', operands } as const];
      return { ...searchOf(session.keys, { type: this.#type, sort: this.date }), where };
    };
    return session.search(search, { ...page, count: true }, signal);
  }
}
