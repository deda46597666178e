/** Compares and merges the edited project with other versions of it. */
import type { URI } from '@emfkit/common-util';
import { compare, type Conflict, type Difference, differences, merge, type MergeFile } from '@emfkit/compare';
import { IOError, type Problem, Resource } from '@emfkit/ecore';
import { applyPatch } from '@emfkit/ecore-change';
import type { ItemProviders } from '@emfkit/edit';
import { Losses, type OpenedProject } from '@emfkit/project/internal';
import { type Change, changeOf } from '../shared/changes.js';
import { isMetamodel } from '../shared/names.js';

/** What a merge has done. */
export interface Merged {
  /** The changes of both sides that are in no conflict. Their values are the base's, ours and theirs. */
  readonly changes: Change[];
  readonly conflicts: Conflict[];
}

/** A file of a version, or null if that lacks it. */
export function loadIfThere(version: OpenedProject, uri: URI): Promise<Resource | null> {
  return version.load(uri).catch((error: unknown) => {
    if (error instanceof IOError && error.code === 'notFound') return null;
    throw error;
  });
}

/**
 * Gives a version the metamodels that some edited ones now are, so that its models follow, and can be compared with ours
 * by the names of their classes and features. It gives what its models lose by that.
 */
export async function adoptMetamodels(version: OpenedProject, metamodels: readonly Resource[]): Promise<Problem[]> {
  const pairs = metamodels.flatMap((after) => {
    const before = version.models.getResource(after.uri);
    return before?.isLoaded ? { before, after } : [];
  });
  const patch = pairs.length === 0 ? null : compare(pairs);
  if (!patch?.changes.length) return [];
  const models = version.models.resources.filter((each) => each.isLoaded && !isMetamodel(each));
  const losses = new Losses();
  losses.note(Losses.layoutsIn(models));
  applyPatch(version.models, patch);
  const lost = losses.find(models);
  losses.accept(models);
  // Their texts are merged too, and so must have the new names.
  const texts = models
    .filter(({ errors }) => errors.length === 0)
    .map((model) => ({ model, content: model.serialize() }));
  version.journal.restart();
  for (const { model, content } of texts) await model.reload({ content, lenient: true });
  return lost;
}

/** The differences from one version of a file to another, where null is none. */
export function differencesOf(before: Resource | null, after: Resource | null): Difference[] {
  const { uri } = (before ?? after) as Resource;
  return differences(before ?? new Resource(uri), after ?? new Resource(uri));
}

/** Merges some files into ours, and says what each side had changed. */
export function mergeVersions(
  providers: ItemProviders,
  files: readonly MergeFile[],
  nameOf: (uri: URI) => string,
): Merged {
  if (files.length === 0) return { changes: [], conflicts: [] };
  // Our objects are worded before the merge changes them.
  const found = files.flatMap(({ base, ours, theirs }) =>
    [ours, theirs].flatMap((side, index) =>
      ((side ?? base) ? differencesOf(base, side) : []).map((difference) => ({
        difference,
        isOurs: index === 0,
        change: changeOf(providers, nameOf(ours.uri), difference),
      })),
    ),
  );
  const result = merge(files, { validate: false });
  const keyOf = (object: unknown, name: string | undefined): string => `${numberOf(object)} ${name}`;
  const numbers = new Map<unknown, number>();
  const numberOf = (object: unknown): number => numbers.get(object) ?? numbers.set(object, numbers.size).size - 1;
  const inConflict = new Set(
    result.conflicts.filter(({ kind }) => kind === 'value').map(({ object, feature }) => keyOf(object, feature?.name)),
  );

  const rows = new Map<unknown, Change & { values: string[] }>();
  for (const { difference, isOurs, change } of found) {
    const object = difference.object && result.counterpartOf(difference.object);
    const key = difference.kind === 'set' && object ? keyOf(object, difference.feature?.name) : change;
    if (inConflict.has(key as string)) continue;
    const row = rows.get(key) ?? { ...change, subject: object, values: [change.values[0], '', ''] };
    row.values[isOurs ? 1 : 2] = change.values[1];
    rows.set(key, row);
  }
  return { changes: [...rows.values()], conflicts: [...result.conflicts] };
}
