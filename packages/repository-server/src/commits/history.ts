import { type Collision, Footprint, type Meanings, type Proposal } from '@emfkit/repository/internal';
import type { Queries } from '../database/database.js';
import { type CommitRow, type Log, patchIn } from '../store/log.js';
import type { View } from '../store/view.js';

/**
 * The first commit of another writer since a proposal's base that conflicts with the proposal. `more` are further
 * commits after those of the view.
 */
export async function firstCollision(
  queries: Queries,
  log: Log,
  view: View,
  meanings: Meanings,
  writer: string,
  { base, patch }: Proposal,
  more: readonly CommitRow[] = [],
): Promise<{ commit: CommitRow; collision: Collision } | null> {
  let footprint: Footprint | undefined;
  for (let seen = base; ;) {
    const rows =
      seen < view.revision ? await log.after(queries, view, seen) : more.filter(({ revision }) => revision > seen);
    for (const commit of rows) {
      seen = commit.revision;
      if (writer !== '' && commit.writer === writer) continue;
      const collision = (footprint ??= new Footprint(patch, meanings)).collisionWith(
        await patchIn(queries, view, commit),
      );
      if (collision !== null) return { commit, collision };
    }
    if (rows.length === 0) return null;
  }
}
