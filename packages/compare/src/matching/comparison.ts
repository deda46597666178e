import type { Resource } from '@emfkit/ecore';
import { match } from './match.js';
import { Half } from './matching.js';
import { changedObjects } from '../versions/changed.js';
import { Reader } from '../versions/reader.js';
import { versionsOf } from '../versions/versions-of.js';

/** Two versions whose objects are matched, and the objects that may differ, in the order of the files. */
export interface Comparison {
  readonly before: Reader;
  readonly after: Reader;
  readonly changed: readonly number[];
}

export function comparisonOf(caller: string, olds: readonly Resource[], nows: readonly Resource[]): Comparison {
  const [old, now] = versionsOf(caller, olds, nows).map((version) => new Half(version));
  match(old, now);
  let count = old.version.size;
  const identities = now.partners.map((partner) => (partner < 0 ? count++ : partner));
  const before = new Reader(
    old.version,
    old.partners.map((_, number) => number),
    count,
  );
  const after = new Reader(now.version, identities, count);
  return { before, after, changed: [...changedObjects(before, after)] };
}
