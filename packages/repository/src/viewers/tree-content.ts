import {
  type DynamicEObject,
  type EReference,
  type FeatureMapEntry,
  isEObject,
  NotLoadedError,
  Resource,
} from '@emfkit/ecore';
import { checkOptions, hasValues } from '@emfkit/ecore/internal';
import { CONTENTS, isFeatureSet, type Slot, type State, stateOf, valuesOf } from '@emfkit/ecore/internal/storage';
import type { ChildrenRequest, ContentProvider } from '@emfkit/viewers';
import { groupByPeriod, type GroupByPeriodOptions, type PeriodUnit, splitIntoPeriods } from '@emfkit/viewers/periods';
import type { OpenSession } from '../session/open-session.js';
import type { Session } from '../session/session.js';
import { DateShelf, ListShelf, type Shelf } from './shelves.js';

/** How to group children into folders by a date. */
export interface Periods extends GroupByPeriodOptions {
  /** The name of the date attribute. Children without a date come after the folders. */
  readonly date: string;
  /** The length of each folder's period. Several units give nested folders. */
  readonly units: PeriodUnit | readonly PeriodUnit[];
}

/** How a lazy tree splits long lists up. */
export interface TreeContentOptions {
  /**
   * The most children that a list or a folder shows. Longer lists are split into ranges, and too many ranges into
   * larger ones. By default 100.
   */
  readonly folderSize?: number;
  /** Groups the children in a containment by calendar period. */
  readonly periods?: (parent: DynamicEObject, containment: EReference) => Periods | undefined;
}

/**
 * A virtual folder in a lazy tree, which groups some children of an object or a file. It keeps its identity for as long
 * as it has children.
 */
export class LazyFolder {
  /** The text of its row. */
  readonly label: string = '';
  /** The number of children in it, including those in its subfolders. */
  readonly count: number = 0;

  /** Its label, which is what a tree shows by default. */
  toString(): string {
    return this.label;
  }
}

/**
 * The children of a folder: a range of a `Shelf`. If `depth` is 0 or more, the range has yet to be split by the unit at
 * that depth.
 */
interface Stretch {
  readonly shelf: Shelf;
  readonly from: number;
  readonly to: number;
  /** Where the numbers of its ranges start. */
  readonly origin: number;
  readonly periods?: Periods;
  readonly depth: number;
}

/**
 * The structure of a session's files and objects, for a `TreeViewer` whose input is one of them. It loads only the rows
 * of what is expanded, and follows all edits and commits. Its elements are objects and `LazyFolder`s.
 */
export function treeContent(session: Session, options: TreeContentOptions = {}): ContentProvider<unknown> {
  checkOptions('treeContent', options, { folderSize: 'number', periods: 'function' });
  const { folderSize = 100 } = options;
  if (!Number.isInteger(folderSize) || folderSize < 2 || folderSize > 1000)
    throw new RangeError(`The folderSize of treeContent must be a whole number from 2 to 1000, not ${folderSize}.`);
  return new LazyContent(session as OpenSession, folderSize, options.periods);
}

class LazyContent implements ContentProvider<unknown> {
  readonly #stretches = new WeakMap<LazyFolder, Stretch>();
  readonly #folders = new WeakMap<object, Map<string, LazyFolder>>();
  /** The functions that unpin the children that each parent shows. */
  readonly #pins = new Map<unknown, () => void>();
  #observers = 0;

  constructor(
    private readonly session: OpenSession,
    private readonly size: number,
    private readonly periodsOf: TreeContentOptions['periods'],
  ) {}

  async children(parent: unknown, { signal }: ChildrenRequest<unknown>): Promise<unknown[]> {
    const pins: (() => void)[] = [];
    const keep = (children: unknown[]): unknown[] => (
      pins.push(this.session.pin(children.filter(isEObject))),
      children
    );
    const release = (): void => pins.forEach((unpin) => unpin());
    try {
      const children = await this.#childrenOf(parent, keep, signal);
      this.#pins.get(parent)?.();
      if (this.#observers > 0) this.#pins.set(parent, release);
      else release();
      return children;
    } catch (error) {
      release();
      throw error;
    }
  }

  hasChildren(element: unknown): boolean {
    try {
      if (element instanceof Resource) return isFeatureSet(stateOf(element), CONTENTS);
      return !isEObject(element) || element.eClass().eAllContainments.some((each) => hasValues(element, each));
    } catch (error) {
      if (error instanceof NotLoadedError) return true;
      throw error;
    }
  }

  observeChildren(listener: () => void): () => void {
    const { session } = this;
    const stops = [
      session.models.observe(({ isTouch }) => isTouch || listener()),
      // A commit may put a child that is not loaded into another period.
      session.observe(({ kind }) => kind === 'commit' && this.periodsOf && listener()),
    ];
    this.#observers++;
    return () => {
      if (stops.length === 0) return;
      for (const stop of stops.splice(0)) stop();
      if (--this.#observers > 0) return;
      for (const unpin of this.#pins.values()) unpin();
      this.#pins.clear();
    };
  }

  async #childrenOf(
    parent: unknown,
    keep: (children: unknown[]) => unknown[],
    signal: AbortSignal,
  ): Promise<unknown[]> {
    if (parent instanceof LazyFolder)
      return keep(await this.#split(parent, '', this.#stretches.get(parent) as Stretch, signal));
    const { session } = this;
    const state = stateOf(parent as DynamicEObject);
    const children: unknown[] = [];
    for (const slot of parent instanceof Resource ? [CONTENTS] : state.layout.current().childSlots) {
      const isList = slot.many && !slot.isFeatureMap;
      const rows = isList ? this.#listIn(state, slot, signal) : session.read(() => childrenIn(state, slot), { signal });
      for (const row of keep(await rows)) children.push(row);
    }
    return children;
  }

  async #listIn(state: State, slot: Slot, signal: AbortSignal): Promise<unknown[]> {
    const { session } = this;
    const reference = slot.feature as EReference;
    const periods =
      slot === CONTENTS ? undefined : await session.read(() => this.periodsOf?.(state.object, reference), { signal });
    const shelf = periods
      ? new DateShelf(session, state, reference, periods.date)
      : new ListShelf(session, state, slot);
    const to = await shelf.length(signal);
    const [undated] = shelf instanceof DateShelf ? await shelf.countsBefore([null], signal) : [to];
    const dated = { shelf, from: undated, to, origin: 0, periods, depth: 0 };
    const rest = { shelf, from: 0, to: undated, origin: 0, depth: 0 };
    return [
      ...(await this.#split(state, slot.name, dated, signal)),
      ...(await this.#split(state, slot.name, rest, signal)),
    ];
  }

  /** The rows for a range. `name` distinguishes it from the other ranges of its owner. */
  async #split(owner: object, name: string, stretch: Stretch, signal: AbortSignal): Promise<unknown[]> {
    const { shelf, from, to, origin, periods, depth } = stretch;
    if (from >= to) return [];
    if (periods && depth < [periods.units].flat().length) return this.#periodsIn(owner, name, stretch, signal);
    if (to - from <= this.size) return shelf.slice(from, to, signal);
    let length = this.size;
    while (length * this.size < to - from) length *= this.size;
    return Array.from({ length: Math.ceil((to - from) / length) }, (_, i) => {
      const [start, end] = [from + i * length, Math.min(to, from + (i + 1) * length)];
      const label = `${(start - origin + 1).toLocaleString()} – ${(end - origin).toLocaleString()}`;
      return this.#folder(owner, `${name} ${start - origin} ${length}`, label, {
        shelf,
        from: start,
        to: end,
        origin,
        depth,
      });
    });
  }

  async #periodsIn(owner: object, name: string, stretch: Stretch, signal: AbortSignal): Promise<LazyFolder[]> {
    const { from, to, depth } = stretch;
    const shelf = stretch.shelf as DateShelf;
    const { units, latestFirst, firstDayOfWeek, locale, timeZone } = stretch.periods as Periods;
    const calendar = { firstDayOfWeek, locale, timeZone };
    const [first, last] = [await shelf.dateAt(from, signal), await shelf.dateAt(to - 1, signal)];
    // A commit arrived in between, and the tree is about to ask again.
    if (first === null || last === null || last < first) return [];
    const range = { start: first, end: new Date(last.getTime() + 1) };
    const starts = splitIntoPeriods(range, [units].flat()[depth], calendar).map(({ start }) => start);
    const bounds = [from, ...(await shelf.countsBefore(starts.slice(1), signal)), to];
    const foldersOf = groupByPeriod((date: Date) => date, units, calendar);
    const folders = starts.flatMap((start, i) => {
      if (bounds[i] >= bounds[i + 1]) return [];
      const { key, label } = foldersOf(start)[depth];
      const own = { ...stretch, from: bounds[i], to: bounds[i + 1], origin: bounds[i], depth: depth + 1 };
      return this.#folder(owner, `${name} ${key}`, label, own);
    });
    return latestFirst ? folders.reverse() : folders;
  }

  #folder(owner: object, key: string, label: string, stretch: Stretch): LazyFolder {
    const folders = this.#folders.get(owner) ?? new Map<string, LazyFolder>();
    const folder = Object.assign(folders.get(key) ?? new LazyFolder(), { label, count: stretch.to - stretch.from });
    this.#folders.set(owner, folders.set(key, folder));
    this.#stretches.set(folder, stretch);
    return folder;
  }
}

/** The child in a single containment, or those in a feature map. */
function childrenIn(state: State, slot: Slot): unknown[] {
  const valueIn = ({ feature, value }: FeatureMapEntry): unknown => (feature as EReference).containment && value;
  const values = valuesOf(state, slot).map((each) => (slot.isFeatureMap ? valueIn(each as FeatureMapEntry) : each));
  return values.filter((each) => isEObject(each) && stateOf(each).container === state);
}
