/** Replays a session's pending edits on top of the commits of others. */
import type { EObject } from '@emfkit/ecore';
import { invertPatch, type Patch, type PatchChange, PatchError, patchOf } from '@emfkit/ecore-change';
import { definesModels, performPatch, recordOf, subjectsOf } from '@emfkit/ecore-change/internal';
import { Edit, runEdit, stateOf, type Step, Watcher, withLoaded } from '@emfkit/ecore/internal/storage';
import { RepositoryError } from '../protocol/repository-error.js';
import { pathOfName } from '../protocol/paths.js';
import type { Replica } from './replica.js';

/** An edit that the server has not yet logged. */
export interface Overlay {
  /** The patch as it was first made. */
  readonly patch: Patch;
  /** The patch as it is currently applied to the model, or null while it does not fit. */
  shown: Patch | null;
}

/** Applies a patch that is known to fit. */
export function follow(replica: Replica, patch: Patch): void {
  const inner = withinFiles(replica, patch);
  if (inner.changes.length === 0) return;
  delivering(replica, (onMade) =>
    runEdit((edit) => {
      const { models, patchOptions } = replica;
      const options = { ...patchOptions, referrersOf: () => [] };
      const assign = withLoaded(stateOf(models), () => performPatch(edit, models, inner, options));
      edit.onMade = () => (assign(), onMade());
    }),
  );
}

/**
 * Runs an edit that must take effect whatever its observers do. They may not add edits to it, or the replica would
 * diverge from its branch.
 */
function delivering(replica: Replica, edit: (onMade: () => void) => void): void {
  const guard = new Watcher({
    before({ cause, steps }) {
      if (cause !== 'edit' || steps.every(({ isTouch, slot }) => isTouch || slot?.feature?.transient)) return;
      const hint = 'Make the change in a trigger, which runs where the edit is first made.';
      throw new RepositoryError('forbidden', `An observer cannot edit while the repository changes the model. ${hint}`);
    },
  });
  try {
    edit(() => guard.watch(stateOf(replica.models)));
  } catch (error) {
    if (!guard.isActive) throw error;
    replica.onError(error);
  } finally {
    guard.dispose();
  }
}

/**
 * Reverts the overlays `before`, applies some patches, and applies again those overlays of `after` that still fit. It
 * first rehearses all this without notifications, and then makes the net change as one edit. So objects keep their
 * identity, and observers see no intermediate state.
 */
export function rebase(
  replica: Replica,
  before: readonly Overlay[],
  patches: readonly Patch[],
  after: readonly Overlay[],
): void {
  const { models, keys, patchOptions } = replica;
  const backwards = before.flatMap(({ shown }) => (shown === null ? [] : invertPatch(shown))).reverse();
  const all = [...backwards, ...patches, ...after.map(({ patch }) => patch)];
  // The objects that an overlay deletes had no referrers when it was made, so only objects changed since can refer to
  // them.
  const changed = new Set(
    all.flatMap(({ objects, changes }) => changes.flatMap(subjectsOf).map((i) => objects[i].key)),
  );
  const suspects = (): EObject[] => [...changed].flatMap((key) => keys.objectWith(key as string) ?? []);
  const inner = new Map(all.map((patch) => [patch, withinFiles(replica, patch)]));

  const edits: Edit[] = [];
  const rehearse = (patch: Patch, mayRefer: (() => EObject[]) | null): Step[] => {
    const edit = new Edit('edit');
    let isAsked = false;
    const referrersOf = mayRefer ? (): EObject[] => (isAsked ? [] : ((isAsked = true), mayRefer())) : undefined;
    try {
      performPatch(edit, models, inner.get(patch) as Patch, { ...patchOptions, referrersOf })();
      edit.sync();
    } catch (error) {
      edit.takeBack();
      throw error;
    }
    edits.push(edit);
    return edit.steps;
  };
  const described = (steps: Step[]): Patch => patchOf(models, recordOf(steps, []), patchOptions);

  let net: Patch | null;
  const shown = new Map<Overlay, Patch | null>(before.map((overlay) => [overlay, null]));
  const rehearseAll = (): Patch | null => {
    for (const patch of [...backwards, ...patches]) rehearse(patch, () => []);
    for (const overlay of after) {
      const count = edits.length;
      // For an overlay that was not applied, any commit since then may have added a referrer, so all objects are
      // searched.
      const result = unlessRefused(() => described(rehearse(overlay.patch, overlay.shown && suspects)));
      if (result === null) edits.splice(count).at(0)?.takeBack();
      shown.set(
        overlay,
        result && { ...result, changes: [...overlay.patch.changes.filter(isOfFile), ...result.changes] },
      );
    }
    return unlessRefused(() => described(edits.flatMap(({ steps }) => steps)));
  };
  try {
    net = withLoaded(stateOf(models), rehearseAll);
  } finally {
    for (const edit of edits.toReversed()) edit.takeBack();
  }
  for (const [overlay, patch] of shown) overlay.shown = patch;
  // There is no patch from a state that has a dangling reference, so the recorded steps are replayed instead.
  if (net === null)
    delivering(replica, (onMade) =>
      recordOf(
        edits.flatMap(({ steps }) => steps),
        [],
      ).apply({ onMade }),
    );
  else follow(replica, net);
}

/** Whether a patch only sets data of objects that no overlay names, so that it can be applied before or after them. */
export function passes({ objects, changes }: Patch, overlays: readonly Overlay[]): boolean {
  const shown = overlays.flatMap((overlay) => overlay.shown ?? []);
  if (shown.length === 0) return true;
  if (!changes.every(isOfData) || [{ objects }, ...shown].some(namesMetamodel)) return false;
  const keys = new Set(objects.map(({ key }) => key));
  return shown.every((patch) => patch.objects.every(({ key }) => !keys.has(key)));
}

export function isOfData(change: PatchChange): boolean {
  return change.kind === 'set' && typeof change.before !== 'number' && typeof change.after !== 'number';
}

export function namesMetamodel({ objects }: Pick<Patch, 'objects'>): boolean {
  return objects.some((object) => object.key !== undefined && definesModels(object.class));
}

/** Whether two patches have the same changes, in whatever order they list them and their objects. */
export function areAlike(one: Patch, other: Patch): boolean {
  if (one.changes.length !== other.changes.length) return false;
  const theirs = new Set(other.changes.map((change) => textOf(other, change)));
  return one.changes.every((change) => theirs.has(textOf(one, change)));
}

function textOf({ objects }: Patch, change: PatchChange): string {
  const text = (value: unknown, name?: string): string => {
    if (typeof value === 'number' && name !== 'index') return `#${objects[value].key ?? objects[value].href}`;
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const isList = Array.isArray(value);
    const parts = Object.entries(value).map(([key, each]) => (isList ? text(each) : `${key}:${text(each, key)}`));
    return `(${(isList && name !== 'features' ? parts : parts.sort()).join()})`;
  };
  return text(change);
}

export function isOfFile(change: PatchChange): change is PatchChange & { kind: 'createFile' | 'deleteFile' } {
  return change.kind === 'createFile' || change.kind === 'deleteFile';
}

/**
 * A resource must keep its identity while its file is deleted and created again. So it is opened here, and the session
 * closes it.
 */
function withinFiles(replica: Replica, patch: Patch): Patch {
  const ofFiles = patch.changes.filter(isOfFile);
  for (const { file } of ofFiles) replica.open(pathOfName(file));
  return ofFiles.length === 0 ? patch : { ...patch, changes: patch.changes.filter((change) => !isOfFile(change)) };
}

function unlessRefused<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof PatchError) return null;
    throw error;
  }
}
