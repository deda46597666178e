/** Reads some objects for a lazy session, with their containers, and more of what lies below them. */
import { groupBy } from '@emfkit/ecore/internal';
import {
  type Edge,
  eachKeyIn,
  eachKeyWithin,
  isDivisible,
  keyOfFile,
  nameOfText,
  type Portion,
  type PortionRequest,
  SHORT_LIST,
  type StoredObject,
} from '@emfkit/repository/internal';
import type { Metamodel } from '../commits/metamodel.js';
import { among, type SQL, sql } from '../database/sql.js';
import { fromSource, valueIn } from '../store/rows.js';
import { SLICE, type Slices } from './slices.js';

interface Row {
  readonly file: string;
  readonly class: string;
  readonly container: string;
  readonly isRoot: boolean;
  readonly id: string;
  readonly data: string;
}

/** Once a portion has this many references for each object that it may have, no more long lists are sent completely. */
const REFERENCES_FOR_EACH = 4;

export class PortionReader {
  readonly #rows = new Map<string, Row>();
  readonly #objects = new Map<string, StoredObject>();
  readonly #long: [string, string][] = [];
  readonly #places: Edge[] = [];
  #references = 0;

  constructor(
    private readonly slices: Slices,
    private readonly metamodel: Metamodel,
  ) {}

  async read({ keys, children, named, ahead, follows }: PortionRequest): Promise<Portion> {
    await this.#readRows([...keys, ...children, ...named]);
    const unplaced = [...keys];
    const others: string[] = [];
    let room = ahead;
    for (let level = [...keys, ...children]; level.length > 0;) {
      const edges = await this.#readObjects(level, ahead);
      level = [];
      for (const [source, , target] of edges) (this.#isIn(source, target) ? level : others).push(target);
      const isBelow = level.length > 0;
      if (!isBelow && follows) level = others.splice(0).filter((key) => !this.metamodel.objects.has(key));
      level = [...new Set(level)].filter((key) => !this.#objects.has(key)).slice(0, room);
      room -= level.length;
      if (!isBelow) for (const key of level) unplaced.push(key);
    }
    // A child may be the root of a file too, which the client cannot know.
    for (const key of this.#objects.keys()) if (this.#rows.get(key)?.isRoot) unplaced.push(key);
    await this.#readContainers(unplaced);
    const classes = [...this.#rows].filter(([key]) => !this.#objects.has(key));
    return {
      objects: [...this.#objects.values()],
      long: this.#long,
      places: this.#places,
      classes: classes.map(([key, row]) => [key, row.class]),
      metamodels: this.#metamodels(),
    };
  }

  #isIn(owner: string, key: string): boolean {
    const row = this.#rows.get(key);
    return row !== undefined && (row.container === owner || (row.isRoot && keyOfFile(row.file) === owner));
  }

  /** The container of an object, and its file if it is a root. */
  #ownersOf(key: string): string[] {
    const row = this.#rows.get(key);
    return row === undefined ? [] : [row.container || [], row.isRoot ? keyOfFile(row.file) : []].flat();
  }

  async #readContainers(keys: readonly string[]): Promise<void> {
    const seen = new Set<string>();
    for (let level = keys; level.length > 0;) {
      const fresh = level.filter((key) => seen.size < seen.add(key).size);
      const pairs = fresh.flatMap((key) => this.#ownersOf(key).map((owner) => [owner, key]));
      const byOwner = groupBy(pairs, ([owner]) => owner);
      level = [...byOwner.keys()];
      await this.#readRows(level);
      await this.#readObjects(level, 0);
      for (const [owner, own] of byOwner) await this.#readPlaces(owner, new Set(own.map(([, key]) => key)));
    }
  }

  async #readPlaces(owner: string, children: Set<string>): Promise<void> {
    const { class: name, values } = this.#objects.get(owner) as StoredObject;
    const kind = this.metamodel.kindOf(name);
    const note = (feature: string, target: string): void => {
      const { slot } = kind.feature(nameOfText(feature));
      if ((slot.containment || kind.sample === null) && children.delete(target))
        this.#places.push([owner, feature, target]);
    };
    for (const feature in values)
      for (const value of values[feature])
        if (typeof value === 'object' && value !== null && 'object' in value) note(feature, value.object);
    if (children.size === 0) return;
    const condition = sql`${among('target', [...children])} and ${fromSource(owner)}`;
    for (const [feature, target] of await this.slices.rows('emf_references', 'feature, target', condition))
      note(feature, target);
  }

  async #readRows(keys: readonly string[]): Promise<void> {
    const missing = [...new Set(keys)].filter((key) => !this.#rows.has(key));
    for (let start = 0; start < missing.length; start += SLICE) {
      const condition = among('key', missing.slice(start, start + SLICE));
      const rows = await this.slices.rows('emf_objects', 'key, file, class, container, root, id, data', condition);
      for (const [key, file, name, container, root, id, data] of rows)
        this.#rows.set(key, { file, class: name, container, isRoot: Number(root) === 1, id, data });
    }
  }

  /**
   * Adds some objects whose rows are known, and gives their references. While there is room, lists of up to `ahead`
   * values come whole.
   */
  async #readObjects(keys: readonly string[], ahead: number): Promise<Edge[]> {
    const fresh = keys.filter((key) => this.#rows.has(key) && !this.#objects.has(key));
    for (const key of fresh) {
      const { class: name, container, id, data } = this.#rows.get(key) as Row;
      this.#objects.set(key, {
        key,
        class: name,
        container: container || null,
        id: id === '' ? null : (JSON.parse(id) as string),
        values: JSON.parse(data) as StoredObject['values'],
      });
    }
    const edges: Edge[] = [];
    for (const rows of await this.#readLists(fresh.sort(), ahead)) {
      const [[source, feature]] = rows;
      const { values } = this.#objects.get(source) as StoredObject;
      values[feature] = rows.map(([, , , target, value]) => valueIn({ target, value }));
      for (const [, , , target] of rows) if (target !== '') edges.push([source, feature, target]);
    }
    await this.#readRows(edges.map(([, , target]) => target));
    return edges;
  }

  /** The rows of each list of some objects. It reads only the start of a long list, and skips the rest. */
  async #readLists(sources: string[], ahead: number): Promise<string[][][]> {
    // The limit never grows, so a list that was cut short still counts as long.
    const longest = (): number => Math.max(SHORT_LIST, this.#references < ahead * REFERENCES_FOR_EACH ? ahead : 0);
    const lists: string[][][] = [];
    const read = (condition: SQL, limit: number): Promise<string[][]> =>
      this.slices.rows('emf_references', 'source, feature, rank, target, value', condition, {
        by: 'source, feature, rank',
        limit,
      });
    const isLong = ([[source, feature]]: string[][], length: number): boolean => {
      if (length <= longest()) return false;
      const kind = this.metamodel.kindOf((this.#rows.get(source) as Row).class);
      return isDivisible(kind.feature(nameOfText(feature)).slot);
    };
    /** Returns the last list if the page was full, since that list may continue on the next page. */
    const take = async (condition: SQL, limit: number): Promise<string[] | undefined> => {
      const rows = await read(condition, limit);
      const found = [...groupBy(rows, ([source, feature]) => `${source}\t${feature}`).values()];
      const last = rows.length === limit ? found[found.length - 1] : undefined;
      for (let more = last; more && last && !isLong(last, last.length);) {
        const [source, feature, rank] = last[last.length - 1];
        const size = last.length > longest() ? SLICE : longest() + 1 - last.length;
        more = await read(sql`source = ${source} and feature = ${feature} and rank > ${rank}`, size);
        for (const row of more) last.push(row);
        if (more.length < size) break;
      }
      for (const list of found) {
        if (isLong(list, list.length)) {
          this.#long.push([list[0][0], list[0][1]]);
        } else {
          lists.push(list);
          this.#references += list.length;
        }
      }
      return last?.[0];
    };
    while (sources.length > 0) {
      let last = await take(among('source', sources), Math.min(sources.length * 8, 4 * SLICE) + SHORT_LIST);
      sources = last === undefined ? [] : sources.slice(sources.indexOf(last[0]) + 1);
      while (last !== undefined) last = await take(sql`source = ${last[0]} and feature > ${last[1]}`, 2 * SHORT_LIST);
    }
    return lists;
  }

  #metamodels(): string[] {
    const { files } = this.metamodel;
    const defining = this.metamodel.definingFiles;
    const found = new Set<string>();
    const use = (key: string): void => void (files.has(key) && found.add(files.get(key) as string));
    for (const name of new Set(Array.from(this.#rows.values(), (row) => row.class)))
      eachKeyWithin(nameOfText(name), use);
    for (const { file } of this.#rows.values()) found.add(file);
    for (const object of this.#objects.values()) eachKeyIn(object, use);
    return [...found].filter((file) => defining.has(file));
  }
}
