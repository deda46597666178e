/** The last checks of a patch: it has put each object where it says, and left no reference to one that is gone. */
import type { EObject } from '@emfkit/ecore';
import {
  type Edit,
  itemsOf,
  labelOf,
  objectStateOf,
  resourceOf,
  type State,
  stateOf,
  takeOut,
  walk,
} from '@emfkit/ecore/internal/storage';
import { isPlacement, type Tie, tiesOf } from './carry-out.js';
import { contentOf, isPatched } from './file-content.js';
import { misfit } from './patch-error.js';
import type { PatchReader } from './patch-reader.js';

/** What a patch has done. */
export interface Result {
  readonly cut: readonly Tie[];
  readonly made: readonly Tie[];
  readonly deleted: ReadonlySet<State>;
  /** Who referred to the deleted objects, if that is known. */
  readonly referrers?: readonly EObject[];
}

/** Call it when all steps are made. It also detaches deleted objects from the opposite ends that the patch left out. */
export function checkWhereabouts(edit: Edit, reader: PatchReader, { cut, made, deleted, referrers }: Result): void {
  const created = new Set(reader.created.values());
  for (const state of created) {
    if (!reader.covers(state)) misfit(`it creates ${labelOf(state)}, and puts it in no file`);
  }
  const checkLeaver = ({ target }: Tie): void => {
    if (deleted.has(target) || target.isProxy || resourceOf(target) !== null) return;
    misfit(`it takes ${labelOf(target)} out of its file without deleting it`);
  };
  for (const tie of cut)
    if (isPlacement(tie) && resourceOf(tie.state) !== null && !created.has(tie.state)) checkLeaver(tie);
  for (const tie of made) if (isPlacement(tie)) checkLeaver(tie);
  for (const state of deleted) {
    if (reader.covers(state)) misfit(`it deletes ${labelOf(state)}, and leaves it in its file`);
    for (const slot of state.layout.slots) {
      if (slot.codec !== null || slot.kind !== 'stored') continue;
      for (const tie of tiesOf(state, slot, contentOf(state, slot) ?? [])) {
        if (tie.reference.containment && isPatched(slot)) checkLeaver(tie);
        else if (!tie.reference.containment && tie.reference.opposite !== null && !deleted.has(tie.target))
          takeOut(edit, state, tie.reference, tie.target.notifier);
      }
    }
  }
  if (deleted.size === 0) return;
  const checkReferrer = (state: State): void => checkReferences(state, deleted);
  if (referrers === undefined)
    return walk(
      reader.resources.flatMap((each) => each.contents.toArray()),
      checkReferrer,
      true,
    );
  for (const state of new Set([...referrers.map(stateOf), ...made.map((tie) => tie.state)])) {
    if (reader.covers(state)) checkReferrer(state);
  }
}

function checkReferences(state: State, deleted: ReadonlySet<State>): void {
  for (const slot of state.layout.current().slots) {
    if (slot.codec !== null || slot.containment || state.get(slot) === undefined || !isPatched(slot)) continue;
    for (const item of itemsOf(state.get(slot))) {
      const value = objectStateOf(slot.isFeatureMap ? (item as { value: unknown }).value : item);
      const target = value?.extras?.resolvedTo ? stateOf(value.extras.resolvedTo) : value;
      if (target === undefined || !deleted.has(target)) continue;
      misfit(`it deletes ${labelOf(target)}, which ${slot.name} of ${labelOf(state)} still refers to`);
    }
  }
}
