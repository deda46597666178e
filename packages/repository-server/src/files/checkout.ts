import { KEYS_AT_ONCE, Replica, type Source } from '@emfkit/repository/internal';
import type { Queries } from '../database/database.js';
import type { Listing, Text } from '../store/checkpoints.js';
import { type Inventory, inventoryOf } from '../store/inventory.js';
import { Reading } from '../store/reading.js';
import type { View } from '../store/view.js';
import { objectsIn } from './by-key.js';
import { Folder } from './folder.js';
import { Shelf } from './shelf.js';

/** The texts of one revision. It writes those that are stale when they are asked for, and keeps them. */
export class Checkout {
  /** The bytes of the files that it has written. */
  readonly made = new Map<string, Uint8Array>();
  readonly #written = new Map<string, Text>();

  static async of(queries: Queries, view: View): Promise<Checkout> {
    return new Checkout(queries, view, await inventoryOf(queries, view));
  }

  private constructor(
    private readonly queries: Queries,
    private readonly view: View,
    readonly inventory: Inventory,
  ) {}

  /** The texts of some files that exist. By default, of all. */
  async listing(paths: Iterable<string> = this.inventory.all): Promise<Listing> {
    const { checkpoint, stale, models } = this.inventory;
    const due = [...paths].filter((path) => stale.has(path) && models.has(path) && !this.#written.has(path));
    if (due.length > 0) await this.#write(due);
    return new Map([...paths].map((path) => [path, (this.#written.get(path) ?? checkpoint.listing.get(path)) as Text]));
  }

  /** Edits the text of the checkpoint until its model is that of the rows. */
  async #write(paths: readonly string[]): Promise<void> {
    const { queries, view } = this;
    const { checkpoint, stale, models } = this.inventory;
    const shelf = new Shelf(queries);
    const [folder, replica, source] = [
      await Folder.open(checkpoint.listing, shelf),
      new Replica(),
      new Reading(queries, view),
    ];
    await loadBoth(folder, replica, source, models, paths);
    // An object that came from another file brings its text from there.
    const newcomers = [...replica.files.values()]
      .flatMap(objectsIn)
      .map(({ object }) => replica.keys.keyOf(object) as string)
      .filter((key) => folder.keys.objectWith(key) === undefined);
    const origins: string[] = [];
    for (const revision of checkpoint.revision > 0 ? new Set([checkpoint.revision, checkpoint.basis]) : []) {
      for (let i = 0; i < newcomers.length; i += KEYS_AT_ONCE)
        origins.push(...(await new Reading(queries, view.at(revision)).locate(newcomers.slice(i, i + KEYS_AT_ONCE))));
    }
    await loadBoth(folder, replica, source, models, origins);
    folder.become(replica);
    for (const path of folder.files.keys()) {
      try {
        if (stale.has(path) && !this.#written.has(path)) this.#written.set(path, folder.write(path));
      } catch (error) {
        if (paths.includes(path)) throw error;
      }
    }
    for (const [digest, bytes] of shelf.fresh) this.made.set(digest, bytes);
  }
}

/** Loads some files as text and from rows, and then whatever either side has needed, until both have the same files. */
export async function loadBoth(
  folder: Folder,
  replica: Replica,
  source: Source,
  stored: ReadonlySet<string>,
  paths: Iterable<string>,
): Promise<void> {
  const wanted = new Set(paths);
  for (let size = 0; size < wanted.size;) {
    size = wanted.size;
    await folder.load(wanted);
    for (const path of folder.files.keys()) wanted.add(path);
    replica.attach(
      await replica.fetch(
        source,
        [...wanted].filter((path) => stored.has(path)),
      ),
    );
    for (const path of replica.files.keys()) wanted.add(path);
  }
}
