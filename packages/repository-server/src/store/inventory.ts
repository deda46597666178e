import type { Queries } from '../database/database.js';
import { type Checkpoint, lastCheckpoint, withUsers } from './checkpoints.js';
import { filesChanged } from './log.js';
import { Reading } from './reading.js';
import type { View } from './view.js';

/** The files of a revision, as far as that can be told without reading any. */
export interface Inventory {
  readonly checkpoint: Checkpoint;
  /** The paths of the model files, and those of all files. */
  readonly models: ReadonlySet<string>;
  readonly all: ReadonlySet<string>;
  /** The files whose text may no longer be that of the checkpoint, since they or what they use have changed. */
  readonly stale: ReadonlySet<string>;
}

export async function inventoryOf(queries: Queries, view: View): Promise<Inventory> {
  const checkpoint = await lastCheckpoint(queries, view);
  const { listing, basis, revision } = checkpoint;
  const models = new Set(await new Reading(queries, view).files());
  const others = [...listing].flatMap(([path, { keys }]) => (keys === undefined ? path : []));
  const stale = withUsers(listing, await filesChanged(queries, view, basis, revision));
  return { checkpoint, models, all: new Set([...models, ...others]), stale };
}
