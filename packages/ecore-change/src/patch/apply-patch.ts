import { type CrossReferenceIndex, type EObject, LiteralError, ModelError, Resource, ResourceSet } from '@emfkit/ecore';
import { InvalidURIError, ListError } from '@emfkit/common-util';
import { checkOptions, describeValue } from '@emfkit/ecore/internal';
import {
  CONTENTS,
  type Edit,
  END,
  IDStep,
  insertValues,
  labelOf,
  removeValues,
  resourceOf,
  RESOURCES,
  runEdit,
  type Slot,
  slotLabel,
  type State,
  stateOf,
  takeOut,
} from '@emfkit/ecore/internal/storage';
import { carryOut } from './carry-out.js';
import { checkPatch } from './check-patch.js';
import { isPatched } from './file-content.js';
import { checkWhereabouts, type Result } from './whereabouts.js';
import type { Patch, PatchChange, PatchFeature, PatchPlace } from './patch.js';
import { misfit } from './patch-error.js';
import { PATCH_OPTIONS, type PatchOptions } from './patch-options.js';
import { PatchReader } from './patch-reader.js';
import { SlotPlan } from './slot-plan.js';
import { stagesOf } from './stages.js';

/** How to apply a patch. */
export interface ApplyPatchOptions extends PatchOptions {
  /** Finds the references to the objects that the patch deletes. Without it, such a patch has to search the model. */
  readonly index?: CrossReferenceIndex;
}

/**
 * Makes the changes of a patch, as one edit, which a recorder or a command can undo. If the patch is malformed, or the
 * model is not as it expects, it throws a `PatchError` and changes nothing.
 */
export function applyPatch(target: Resource | ResourceSet, patch: Patch, options: ApplyPatchOptions = {}): void {
  if (!(target instanceof Resource || target instanceof ResourceSet)) {
    throw new TypeError(`applyPatch takes a resource or a resource set, not ${describeValue(target)}.`);
  }
  checkOptions('applyPatch', options, { ...PATCH_OPTIONS, index: 'object' });
  checkPatch(patch);
  if (patch.changes.length === 0) return;
  const { index } = options;
  const referrersOf = index && ((deleted: EObject) => index.referencesTo(deleted).map(({ object }) => object));
  runEdit((edit) => {
    edit.onMade = performPatch(edit, target, patch, { ...options, referrersOf });
  });
}

/** How to perform a patch. */
export interface PerformOptions extends PatchOptions {
  /** The objects that may refer to one that the patch deletes. Without it, all are searched. */
  readonly referrersOf?: (deleted: EObject) => readonly EObject[];
}

/** Makes the steps of a well-formed patch in an edit. Returns the function that tells `keys` of the new objects. */
export function performPatch(
  edit: Edit,
  target: Resource | ResourceSet,
  patch: Patch,
  options: PerformOptions,
): () => void {
  const { keys, referrersOf } = options;
  const reader = new PatchReader(target, patch, options);
  refusing(() => {
    const stages = keys && stagesOf(patch);
    if (stages) reader.findAll();
    const results = (stages ?? [patch.changes]).map((changes) => new Plan(reader, changes).perform(edit, referrersOf));
    checkWhereabouts(edit, reader, {
      cut: results.flatMap(({ cut }) => cut),
      made: results.flatMap(({ made }) => made),
      deleted: new Set(results.flatMap(({ deleted }) => [...deleted])),
      referrers: referrersOf && results.flatMap(({ referrers }) => referrers ?? []),
    });
  });
  return () => {
    for (const [position, { object }] of reader.created) {
      const { key } = patch.objects[position];
      if (key !== undefined) keys?.assign?.(object, key);
    }
  };
}

/** Runs an action, and reports any refusal by the model as a `PatchError`. */
function refusing<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const isRefusal = [ModelError, LiteralError, ListError, InvalidURIError].some((type) => error instanceof type);
    if (!isRefusal) throw error;
    return misfit((error as Error).message, error);
  }
}

/** All that a patch or one stage of it does to a model, worked out before anything changes. */
class Plan {
  readonly #slots = new Map<State, Map<Slot, SlotPlan>>();
  readonly #ids = new Map<State, string | null>();
  readonly #created: State[] = [];
  readonly #deleted = new Set<State>();
  readonly #deletedFiles = new Set<Resource>();
  readonly #outcomes;

  constructor(
    readonly reader: PatchReader,
    changes: readonly PatchChange[],
  ) {
    for (const change of changes) {
      if (change.kind === 'create') reader.create(change.object);
      if (change.kind === 'createFile') reader.createFile(change.file);
    }
    for (const change of changes) this.#read(change);
    this.#outcomes = [...this.#slots.values()].flatMap((plans) =>
      [...plans.values()].flatMap((plan) => plan.outcome() ?? []),
    );
  }

  perform(edit: Edit, referrersOf: PerformOptions['referrersOf']): Result {
    const { reader } = this;
    const set = stateOf(reader.target);
    const referrers = referrersOf && [...this.#deleted].flatMap(({ object }) => referrersOf(object));
    const files = [...reader.createdFiles.values()].filter(({ resourceSet }) => resourceSet === null);
    if (files.length > 0) insertValues(edit, set, RESOURCES, END, files);
    for (const [state, id] of this.#ids) edit.perform(new IDStep(state, state.extras?.id ?? null, id));
    for (const state of this.#created) {
      // A restored object may still be inside the container that it was deleted with, which stays deleted.
      const { container, containment } = state;
      if (
        container &&
        containment &&
        !this.#slots.get(container)?.has(containment.source ?? containment) &&
        resourceOf(container) === null
      )
        takeOut(edit, container, containment, state.notifier);
    }
    const ties = carryOut(edit, this.#outcomes);
    edit.sync();
    for (const file of this.#deletedFiles) {
      if (file.contents.length > 0)
        misfit(`it deletes ${file.uri.toString()}, which still has ${describeValue(file.contents.get(0))}`);
      removeValues(edit, set, RESOURCES, [reader.resources.indexOf(file)]);
    }
    return { ...ties, deleted: this.#deleted, referrers };
  }

  #read(change: PatchChange): void {
    const { reader } = this;
    switch (change.kind) {
      case 'create':
      case 'delete':
        return this.#readWhole(change);
      case 'set':
        return this.#planAt(change).set(change.before, change.after);
      case 'setID':
        this.#checkID(reader.subject(change.object), change.before);
        return void this.#ids.set(reader.subject(change.object), change.after ?? null);
      case 'add':
        return this.#planAt(change.to).add(change.values, change.to);
      case 'remove':
        return this.#planAt(change.from).remove(change.values, change.from);
      case 'move':
        this.#planAt(change.from).remove([change.value], change.from);
        return this.#planAt(change.to).add([change.value], change.to);
      case 'deleteFile':
        if (reader.target instanceof Resource) misfit('it deletes a file, so it needs a resource set');
        return void this.#deletedFiles.add(reader.file(change.file));
      case 'createFile':
    }
  }

  #readWhole({ kind, object, id, features }: PatchChange & { kind: 'create' | 'delete' }): void {
    const state = this.reader.subject(object);
    if (kind === 'create') this.#created.push(state);
    if (kind === 'delete') this.#deleted.add(state);
    else if ((id ?? null) !== (state.extras?.id ?? null)) this.#ids.set(state, id ?? null);
    for (const slot of state.layout.current().slots) {
      if (isPatched(slot) && state.get(slot) !== undefined) this.#planOf(state, slot).whole(kind);
    }
    for (const { feature, values } of features) this.#planAt({ object, feature }).whole(kind, values);
  }

  #checkID(state: State, expected: string | undefined): void {
    const [is, was] = [state.extras?.id, expected].map((id) => id ?? null);
    if (is !== was) misfit(`the id of ${labelOf(state)} is ${describeValue(is)}, not ${describeValue(was)}`);
  }

  #planAt(place: PatchPlace | { readonly object: number; readonly feature: PatchFeature }): SlotPlan {
    if ('file' in place) return this.#planOf(stateOf(this.reader.file(place.file)), CONTENTS);
    const state = this.reader.subject(place.object);
    const slot = this.reader.vocabulary.slot(state, place.feature);
    if (!isPatched(slot)) misfit(`${slotLabel(state, slot)} is not saved, or follows from other features`);
    return this.#planOf(state, slot);
  }

  #planOf(state: State, slot: Slot): SlotPlan {
    let plans = this.#slots.get(state);
    if (plans === undefined) this.#slots.set(state, (plans = new Map<Slot, SlotPlan>()));
    let plan = plans.get(slot);
    if (plan === undefined) plans.set(slot, (plan = new SlotPlan(this.reader, state, slot)));
    return plan;
  }
}
