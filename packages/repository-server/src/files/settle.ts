import type { Patch } from '@emfkit/ecore-change';
import { NAMING_FILES } from '@emfkit/project/internal';
import { Replica } from '@emfkit/repository/internal';
import type { Queries } from '../database/database.js';
import { type Listing, type Text, withUsers } from '../store/checkpoints.js';
import { Reading } from '../store/reading.js';
import type { View } from '../store/view.js';
import { compareByKey } from './by-key.js';
import { loadBoth } from './checkout.js';
import { Folder } from './folder.js';
import type { Shelf } from './shelf.js';

/** New texts, with the change of the model that they imply. */
export interface Settled {
  readonly listing: Listing;
  /** The files whose text has changed. */
  readonly files: readonly string[];
  /** The patch that brings the rows into agreement with the texts. */
  readonly patch: Patch;
  /** Why each changed file that looks like a model is kept only as bytes. */
  readonly unreadable: readonly string[];
}

/** The files that determine where other files are found. */
const GUIDES = [...NAMING_FILES, 'plugin.xml', 'emfkit.json', '.gitignore'];

/**
 * Parses new texts, along with all files whose meaning they may change, and compares them with the rows of `view`,
 * whose texts are `old`. So the rows always agree with what a later reading of the checkpoint will give.
 */
export async function settle(queries: Queries, view: View, old: Listing, now: Listing, shelf: Shelf): Promise<Settled> {
  const files = [...new Set([...old.keys(), ...now.keys()])]
    .filter((path) => old.get(path)?.digest !== now.get(path)?.digest)
    .sort();
  const folder = await Folder.open(now, shelf);
  const models = await folder.models();
  const comesOrGoes = (path: string): boolean => old.has(path) !== now.has(path);
  const concernsAll = files.some(
    (path) => GUIDES.some((name) => `/${path}`.endsWith(`/${name}`)) || (/\.ecore$/i.test(path) && comesOrGoes(path)),
  );
  const open = [...old].flatMap(([path, { isOpen }]) => (isOpen ? path : []));
  const due = concernsAll
    ? [...models, ...old.keys()]
    : [...withUsers(old, files), ...(files.some((path) => models.has(path)) ? open : [])];

  const [replica, source] = [new Replica(), new Reading(queries, view)];
  const stored = new Set(await source.files());
  await loadBoth(
    folder,
    replica,
    source,
    stored,
    due.filter((path) => models.has(path) || stored.has(path)),
  );
  const patch = compareByKey(replica, folder, folder);
  const listing = new Map<string, Text>(now);
  for (const path of folder.unreadable.keys()) listing.set(path, { digest: (now.get(path) as Text).digest });
  for (const path of folder.files.keys()) listing.set(path, folder.describe(path, (now.get(path) as Text).digest));
  return { listing, files, patch, unreadable: files.flatMap((path) => folder.unreadable.get(path) ?? []) };
}
