/** Fetches the data that a read is missing, and the data that it is likely to need next. */
import type { EClass, EObject } from '@emfkit/ecore';
import { nameOfClass, nameOfFeature } from '@emfkit/ecore-change/internal';
import { groupBy } from '@emfkit/ecore/internal';
import { CONTENTS, isAbsent, isInScope, replaceItems, type State, stateOf } from '@emfkit/ecore/internal/storage';
import type { ArgumentsOf, Method, ResultOf } from '../protocol/messages.js';
import { type Edge, OBJECTS_AT_ONCE, type PortionRequest, type StretchRequest } from '../protocol/portions.js';
import { type PlainValue, targetOf, textOfName } from '../protocol/snapshot.js';
import type { Builder } from '../replica/builder.js';
import { fill, noteEdges, topsAmong } from './filling.js';
import { type Holdings, isUnsavedEnd } from './holdings.js';
import type { PartialList } from './partial-list.js';
import type { Want } from './wants.js';

/** What a fetcher needs of its session, which stays at one revision while it works. */
export interface Surroundings {
  /** Adds the revision to the arguments. */
  call<M extends Method>(method: M, args: Omit<ArgumentsOf<M>, 'revision'>): Promise<ResultOf<M>>;
  loadWhole(paths: readonly string[]): Promise<void>;
  /** Runs `load` on the models as the revision has them, and `then` with the pending edits on top again. */
  attach(load: () => void, then: () => void): Promise<void>;
  /** Whether a pending edit changes more than data. */
  isRestructured(): boolean;
}

/** How many objects are fetched for a read's first miss. Each further miss fetches twice as many. */
const FIRST = 32;
/**
 * From this amount on, the read is treated as a traversal, and gets the contents and targets of what it has reached.
 */
const WALK = 256;
/** The most objects that are fetched at once. */
const MOST = 2 ** 18;

/** The number of objects whose remaining list values one call asks for. */
const HOLDERS_AT_ONCE = 100;

/** Does the loading for one `read`, whose function may have to run several times. */
export class Fetcher {
  #amount = FIRST / 2;
  /** The objects that were fetched for this read, and whose children may not be loaded yet. */
  #trail: State[] = [];
  /** For each list, the index of the read's last miss. */
  readonly #misses = new Map<PartialList, number>();

  constructor(
    private readonly holdings: Holdings,
    private readonly around: Surroundings,
  ) {}

  async meet(want: Want): Promise<void> {
    const amount = (this.#amount = this.#isJump(want) ? FIRST : Math.min(this.#amount * 2, MOST));
    const isWalk = amount >= WALK;
    const ahead = isWalk ? Math.min(amount, OBJECTS_AT_ONCE) : 0;
    if (want.kind === 'object')
      await this.#absent(this.#alike(want.state, amount), ahead, isWalk && want.state.container === null);
    else if (want.kind === 'values') await this.#values(want.list, want.index, amount, ahead);
    else if (want.kind === 'members') await this.#members(want.list, want.states);
    else if (want.kind === 'contents') await this.#contents(want.state, want.withTargets ?? false);
    else if (want.kind === 'referrers') await this.#referrers(want.states);
    else await this.#instances(want.eClass);
    if (isWalk && (want.kind === 'object' || want.kind === 'values')) await this.#descend(amount);
  }

  /** Loads the objects, or opens the files, with these keys. Keys that do not exist are skipped. */
  async load(keys: readonly string[]): Promise<void> {
    const missing = [...new Set(keys)].filter((key) => !this.holdings.holds(key));
    for (const some of batchesOf(missing)) await this.#portion({ keys: some });
  }

  /**
   * Whether a miss is far from the previous miss in the same list, which suggests random access and not a traversal.
   */
  #isJump(want: Want): boolean {
    if (want.kind !== 'values' || want.index === undefined) return false;
    const last = this.#misses.get(want.list);
    this.#misses.set(want.list, want.index);
    return last !== undefined && Math.abs(want.index - last) > 4 * Math.max(this.#amount, WALK);
  }

  /**
   * An absent object, plus absent objects of the same class that were named after or just before it. If it is a child,
   * so are they.
   */
  #alike(first: State, amount: number): State[] {
    const [before, after]: State[][] = [[], []];
    for (const state of this.holdings.absent) {
      if (state.layout !== first.layout || (state.container === null) !== (first.container === null)) continue;
      (state === first || after.length > 0 ? after : before).push(state);
      if (after.length === amount) break;
    }
    return [...new Set([first, ...after, ...before.reverse()])].slice(0, amount);
  }

  async #absent(states: readonly State[], ahead: number, follows = false): Promise<void> {
    const { holdings } = this;
    const isPlaced = ({ container }: State): boolean =>
      container !== null && isInScope(container, stateOf(holdings.replica.models));
    for (const batch of batchesOf(states)) {
      const some = batch.filter(isAbsent);
      const [keys, children] = [false, true].map((is) => this.#keysOf(some.filter((each) => isPlaced(each) === is)));
      if (some.length > 0) await this.#portion({ keys, children, ahead, follows });
      for (const state of some.filter(isAbsent)) {
        holdings.facts.gone.add(state);
        holdings.absent.delete(state);
      }
    }
  }

  async #values(list: PartialList, index: number | undefined, amount: number, ahead: number): Promise<void> {
    if (index !== undefined) {
      const start = Math.max(0, index - Math.min(amount, OBJECTS_AT_ONCE) / 4);
      // Pending edits shift the indexes, so the first piece may miss. A later and larger one does not.
      for (let done = 0; done < amount && this.holdings.lists.has(list); done += OBJECTS_AT_ONCE)
        await this.#stretch(list, done === 0 ? start : index, index, Math.min(amount, OBJECTS_AT_ONCE), ahead);
    }
    while (index === undefined && this.holdings.lists.has(list))
      await this.#stretch(list, 0, 0, OBJECTS_AT_ONCE, ahead);
  }

  /** Loads up to `limit` values from about `start` on, within the first gap that ends after `index`. */
  async #stretch(list: PartialList, start: number, index: number, limit: number, ahead: number): Promise<void> {
    const { holdings, around } = this;
    const { feature, slot } = list;
    const gaps = list.isPlaced ? list.gaps() : [];
    const gap = gaps.find((each) => each.start + each.size > index) ?? gaps.at(-1);
    const skipped = gap ? Math.max(0, Math.min(start - gap.start, gap.size - limit)) : 0;
    // Two gaps are adjacent if the values between them were removed. The server counts from the last value before the
    // whole run of gaps.
    const first = gaps.findLast(
      (each, i) => each.start <= gap!.start && each.state.position - 1 !== gaps[i - 1]?.state.position,
    );
    const after = first?.start ? holdings.keyOf(list.items[first.state.position - 1]) : undefined;
    const isExact = gap !== undefined && !around.isRestructured() && (first!.start === 0 || after !== undefined);
    const stored = (): string[] => list.items.flatMap((item) => holdings.keyOf(item) ?? []);
    const request: Omit<StretchRequest, 'source' | 'feature'> = isExact
      ? { after, offset: gap.start - first!.start + skipped, limit: Math.min(limit, gap.size - skipped) }
      : {
          offset: gap ? Math.max(0, gap.start + skipped - limit / 8) : start,
          limit,
          members: [...new Set([...list.known, ...stored()])],
        };
    const source = holdings.keyOf(list.state.notifier) as string;
    const { values, length = 0, members = [] } = await around.call('list', { source, feature, ...request });
    const missing = values.flatMap((value) => targetOf(value) ?? []).filter((key) => !holdings.holds(key));
    const place = (builder: Builder): void => {
      const items = values.map((value) => builder.valueOf(slot, value as PlainValue));
      if (isExact) return list.fill(gap.state, skipped, items);
      const all = new Map<number, unknown>(members.map(([key, at]) => [at, holdings.stateWith(key)?.notifier]));
      items.forEach((item, i) => all.set(request.offset + i, item));
      list.place(
        length,
        [...all].sort(([a], [b]) => a - b),
      );
    };
    await this.#portion({ [slot.containment ? 'children' : 'keys']: missing, ahead }, place);
  }

  async #members(list: PartialList, states: readonly State[]): Promise<void> {
    const { holdings } = this;
    const keys = this.#keysOf(states);
    const edges = await this.#edgesTo(keys, holdings.keyOf(list.state.notifier));
    await this.#attach(() => {
      noteEdges(holdings, edges);
      for (const key of keys) list.known.add(key);
    });
  }

  async #contents(top: State, withTargets: boolean): Promise<void> {
    const earlier = this.#trail;
    this.#trail = [];
    this.holdings.eachLoadedIn(top, (state) => this.#trail.push(state));
    await this.#descend(Infinity, withTargets, (state) => state.layout.eClass === null || isInScope(state, top));
    this.#trail = earlier;
  }

  /** Loads what the objects in `#trail` are missing, level by level, until about `amount` objects have arrived. */
  async #descend(amount: number, withTargets = false, isWanted = (_: State) => true): Promise<void> {
    const { holdings } = this;
    const listsOf = (state: State): PartialList[] =>
      holdings.listsOf(state).filter(({ slot }) => withTargets || slot.containment || slot === CONTENTS);
    for (const end = holdings.objects.size + amount; this.#trail.length > 0 && holdings.objects.size < end;) {
      const room = Math.min(end - holdings.objects.size, OBJECTS_AT_ONCE);
      const [absent, holders]: State[][] = [[], []];
      let passed = 0;
      for (; passed < this.#trail.length && absent.length < room && holders.length < HOLDERS_AT_ONCE; passed++) {
        const state = this.#trail[passed];
        if (!isWanted(state)) continue;
        for (const each of holdings.absentIn(state, withTargets)) absent.push(each);
        if (listsOf(state).length > 0) holders.push(state);
      }
      // Those with partial lists stay first until the lists are whole.
      this.#trail = holders.concat(this.#trail.slice(passed));
      if (absent.length > 0) await this.#absent(absent, room);
      else if (holders.length > 0) await this.#lists(holders.flatMap(listsOf), room);
    }
  }

  /**
   * Fetches the owners of some lists again, with the complete lists if they are not too long. If that completes none,
   * it loads a piece of the first list.
   */
  async #lists(lists: readonly PartialList[], room: number): Promise<void> {
    const children = this.#keysOf([...new Set(lists.map(({ state }) => state))]).filter((key) => !key.startsWith('/'));
    const mayFit = lists.length > 1 && !lists[0].isPlaced;
    if (mayFit) await this.#portion({ children, ahead: room });
    if (lists.every((list) => this.holdings.lists.has(list))) await this.#stretch(lists[0], 0, 0, room, room);
  }

  async #referrers(tops: readonly State[]): Promise<void> {
    const { holdings } = this;
    const { referred } = holdings.facts;
    // Code that asks for an object's referrers is usually about to delete it, and will ask about its contents next.
    const targets = new Set(tops);
    const given = new Set<State | null>(tops);
    for (const top of tops)
      if (!given.has(top.container))
        holdings.eachLoadedIn(
          top,
          (state) => void (targets.size < tops.length + OBJECTS_AT_ONCE && targets.add(state)),
        );
    for (const some of batchesOf([...targets].filter((state) => !referred.has(state)))) {
      const edges = await this.#edgesTo(this.#keysOf(some));
      await this.load(edges.map(([source]) => source));
      await this.#attach(() => {
        noteEdges(holdings, edges);
        const byTarget = groupBy(edges, ([, , target]) => target);
        for (const state of some) {
          this.#fillUnsavedEnds(state, byTarget.get(holdings.keyOf(state.notifier) as string) ?? []);
          referred.add(state);
        }
      });
    }
  }

  #fillUnsavedEnds(state: State, edges: readonly Edge[]): void {
    const { holdings } = this;
    for (const slot of holdings.objects.has(state) ? state.layout.current().slots.filter(isUnsavedEnd) : []) {
      const sources = edges.flatMap(([key, feature]): EObject[] => {
        const source = holdings.stateWith(key) as State;
        const isOfIt = source.layout.eClass !== null && source.layout.slotOf(slot.opposite!) !== undefined;
        return isOfIt && textOfName(nameOfFeature(source, slot.opposite!, holdings.replica.keys)) === feature
          ? [source.object]
          : [];
      });
      replaceItems(state, slot, sources);
    }
  }

  async #instances(eClass: EClass): Promise<void> {
    const { holdings, around } = this;
    const type = nameOfClass(eClass, holdings.replica.keys);
    // Loading the referrers may open more files, which have to be searched too.
    for (let searched = -1; searched < holdings.files.size;) {
      const files = Array.from(holdings.files.values(), ({ path }) => path);
      searched = files.length;
      for (let offset = 0, total = 1; offset < total; offset += OBJECTS_AT_ONCE) {
        const page = { offset, limit: OBJECTS_AT_ONCE, count: true };
        const found = await around.call('find', { search: { type, where: [], files }, ...page });
        await this.load(found.keys);
        total = found.total as number;
      }
    }
    await this.#attach(() => holdings.facts.classes.add(eClass));
  }

  async #edgesTo(keys: readonly string[], source?: string): Promise<Edge[]> {
    const pages: Edge[][] = [];
    for (let after: readonly string[] | null | undefined; after !== null;) {
      const { edges, next } = await this.around.call('referrers', { keys, source, after });
      pages.push(edges);
      after = next;
    }
    return pages.flat();
  }

  async #portion(request: Partial<PortionRequest>, place?: (builder: Builder) => void): Promise<void> {
    const { holdings, around } = this;
    const portion = await around.call('objects', {
      keys: [],
      children: [],
      named: [],
      ahead: 0,
      follows: false,
      ...request,
    });
    await around.loadWhole(portion.metamodels);
    let arrived: State[] = [];
    await this.#attach(
      () => (arrived = fill(holdings, portion, place)),
      () => arrived,
    );
    for (const state of arrived) this.#trail.push(state);
  }

  #attach(load: () => unknown, arrived: () => State[] = () => []): Promise<void> {
    const { holdings } = this;
    return this.around.attach(load, () => holdings.announce('arrived', topsAmong(arrived())));
  }

  #keysOf(states: readonly State[]): string[] {
    return states.flatMap(({ notifier }) => this.holdings.keyOf(notifier) ?? []);
  }
}

function batchesOf<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / OBJECTS_AT_ONCE) }, (_, i) =>
    items.slice(i * OBJECTS_AT_ONCE, (i + 1) * OBJECTS_AT_ONCE),
  );
}
