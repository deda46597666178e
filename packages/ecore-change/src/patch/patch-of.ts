import type { URI } from '@emfkit/common-util';
import {
  type EEnumLiteral,
  type EObject,
  type EStructuralFeature,
  ModelError,
  Resource,
  ResourceSet,
} from '@emfkit/ecore';
import { checkOptions, describeValue } from '@emfkit/ecore/internal';
import {
  CONTENTS,
  isAbsent,
  itemsOf,
  labelOf,
  objectStateOf,
  RESOURCES,
  rewound,
  rewoundValues,
  type Slot,
  type State,
  stateOf,
  type Step,
} from '@emfkit/ecore/internal/storage';
import { type ChangeRecord, stepsOf } from '../change-record.js';
import { isPlacement, tiesOf } from './carry-out.js';
import { contentOf, isPatched } from './file-content.js';
import { FormerMetamodel } from './former-metamodel.js';
import type { Patch } from './patch.js';
import { baseOf, PATCH_OPTIONS, type PatchOptions } from './patch-options.js';
import { PatchWriter } from './patch-writer.js';
import { relativeTo, Side } from './side.js';

/**
 * The patch of what a record did to a resource or a resource set. Call it while the model is as the record left it, or
 * it throws a `ModelError` with the code `stale`. Edits that cancel each other out, and features that are not saved,
 * leave no trace.
 */
export function patchOf(scope: Resource | ResourceSet, record: ChangeRecord, options: PatchOptions = {}): Patch {
  if (!(scope instanceof Resource || scope instanceof ResourceSet)) {
    throw new TypeError(`patchOf takes a resource or a resource set first, not ${describeValue(scope)}.`);
  }
  checkOptions('patchOf', options, PATCH_OPTIONS);
  const steps = stepsOf(record);
  const base = baseOf(scope, options);
  const touched = touchedBy(steps);
  const isCovered = (resource: State): boolean => resource.notifier === scope || resource.container?.notifier === scope;
  const insideNow = (): Set<State> => new Set([...touched.keys()].filter((state) => isInside(state, isCovered)));

  const featuresAt = (state: State): Set<EStructuralFeature> =>
    new Set([...(touched.get(state) ?? [])].map(({ feature }) => feature));

  const present = insideNow();
  const metamodel = options.keys
    ? FormerMetamodel.of(steps, scope instanceof Resource ? scope.resourceSet : scope)
    : null;
  const past: Past = { metamodel, ids: new Map(), contents: new Map(), created: new Set(), deleted: new Set() };
  const former = rewoundValues(
    steps,
    () => {
      const inside = insideNow();
      past.deleted = onlyIn(inside, present, touched, metamodel);
      for (const state of new Set([...inside, ...past.deleted]))
        remember(past, state, past.deleted.has(state) ? undefined : featuresAt(state));
      return inside;
    },
    refuseStale,
  );
  past.created = onlyIn(present, former, touched);

  const nameOf = (resource: Resource): string | undefined => {
    if (resource === scope) return '';
    const state = stateOf(resource);
    return isCovered(state) || past.deleted.has(state) ? relativeTo(base, resource.uri) : undefined;
  };
  const writer = new PatchWriter({
    before: new FormerSide(nameOf, base, past, steps),
    after: new Side((resource) => (isCovered(stateOf(resource)) ? nameOf(resource) : undefined), base),
    formerOf: (state) => (past.created.has(state) ? undefined : state),
    latterOf: (state) => (past.deleted.has(state) ? undefined : state),
    keys: options.keys,
  });
  for (const state of new Set([...former, ...past.deleted, ...past.created])) {
    const [was, is] = [!past.created.has(state), !past.deleted.has(state)];
    const { notifier } = state;
    if (notifier instanceof Resource) writer.file(was ? notifier : undefined, is ? notifier : undefined);
    else if (was && is) writer.compare(state, state, featuresAt(state));
    else if (is) writer.create(state);
    else writer.delete(state);
  }
  return writer.finish();
}

/** What was different before the record. Resources count as created and deleted too. */
interface Past {
  readonly metamodel: FormerMetamodel | null;
  readonly ids: Map<State, string | undefined>;
  readonly contents: Map<State, Map<Slot, readonly unknown[] | undefined>>;
  created: ReadonlySet<State>;
  deleted: ReadonlySet<State>;
}

/** The model before a record. */
class FormerSide extends Side {
  constructor(
    nameOf: Side['nameOf'],
    base: URI | null,
    private readonly past: Past,
    private readonly steps: readonly Step[],
  ) {
    super(nameOf, base);
  }

  override slotsOf(state: State): readonly Slot[] {
    return this.past.metamodel?.slotsOf(state) ?? super.slotsOf(state);
  }

  override literalOf(slot: Slot, name: string): EEnumLiteral | undefined {
    return this.past.metamodel?.literalOf(slot, name) ?? super.literalOf(slot, name);
  }

  override contentOf(state: State, slot: Slot): readonly unknown[] | undefined {
    return this.past.contents.get(state)?.get(slot);
  }

  override idOf(state: State): string | undefined {
    return this.past.ids.get(state);
  }

  override holds(state: State): boolean {
    return this.past.deleted.has(state) || (!this.past.created.has(state) && super.holds(state));
  }

  override targetOf(holder: State, value: State): State {
    // A holder that was deleted has no resource through which its proxies could resolve.
    const bound = value.isProxy && objectStateOf(value.extras?.resolvedTo);
    return bound && !bound.isProxy && this.holds(bound) ? bound : super.targetOf(holder, value);
  }

  override hrefOf(holder: State, value: State): string {
    const hasMoved = this.past.created.has(this.targetOf(holder, value));
    return hasMoved ? rewound(this.steps, () => super.hrefOf(holder, value)) : super.hrefOf(holder, value);
  }

  override addressesOf(states: readonly State[]): string[] {
    const mayMoveOthers = ({ slot }: Step): boolean =>
      !slot?.codec || slot.isMeta || slot.isID || slot.name === 'name' || slot.isKey;
    const isAsBefore = !this.steps.some((step) => mayMoveOthers(step) || step.state.containment?.hasKeys);
    return isAsBefore ? super.addressesOf(states) : rewound(this.steps, () => super.addressesOf(states));
  }
}

/**
 * The objects and resources that some steps may have changed, brought into a file or taken out of one, with the slots.
 */
function touchedBy(steps: readonly Step[]): Map<State, Set<Slot>> {
  const touched = new Map<State, Set<Slot>>();
  const touch = (state: State): Set<Slot> =>
    touched.get(state) ?? (touched.set(state, new Set()).get(state) as Set<Slot>);
  for (const { state, slot } of steps) {
    if (slot === RESOURCES) continue;
    touch(state);
    if (slot !== null) touch(state).add(slot.source ?? slot);
  }
  // Whether a generic type is saved, or its plain form, depends on what it and the ones beside it hold.
  for (const [state, slots] of touched) {
    if (objectStateOf(state.notifier) === undefined) slots.add(CONTENTS);
    if (state.container !== null && state.layout.isEcore && state.layout.eClass?.name === 'EGenericType')
      touch(state.container);
    for (const slot of state.layout.slots) {
      if (slot.code?.isSet === undefined || !isPatched(slot)) continue;
      slots.add(slot);
      if (slot.containment)
        for (const child of itemsOf(state.get(slot))) if (child !== null) touch(stateOf(child as EObject));
    }
  }
  return touched;
}

/** Whether a resource is covered, or an object is saved with one that is. */
function isInside(state: State, isCovered: (resource: State) => boolean): boolean {
  if (state.notifier instanceof Resource) return isCovered(state);
  if (isAbsent(state)) return false;
  let current = state;
  for (; current.ownResource === null; current = current.container) {
    if (current.container === null || current.isProxy) return false;
    const containment = current.containment as Slot;
    const slot = containment.source ?? containment;
    if (!isPatched(slot) || (slot.code !== null && contentOf(current.container, slot) === undefined)) return false;
  }
  return isCovered(current.ownResource);
}

/** Those of `these` that `those` lacks, and all that is saved with them and has no steps of its own. */
function onlyIn(
  these: ReadonlySet<State>,
  those: ReadonlySet<State>,
  touched: ReadonlyMap<State, unknown>,
  metamodel: FormerMetamodel | null = null,
): Set<State> {
  const found = new Set([...these].filter((state) => !those.has(state)));
  for (const state of found) {
    for (const slot of slotsOf(state, metamodel)) {
      for (const tie of tiesOf(state, slot, contentOf(state, slot) ?? [])) {
        const { target } = tie;
        const isSavedHere = slot === CONTENTS ? !isAbsent(target) : target.ownResource === null && !target.isProxy;
        if (isPlacement(tie) && isSavedHere && !touched.has(target)) found.add(target);
      }
    }
  }
  return found;
}

function slotsOf(state: State, metamodel: FormerMetamodel | null): readonly Slot[] {
  if (state.notifier instanceof Resource) return [CONTENTS];
  return (metamodel?.slotsOf(state) ?? state.layout.current().slots).filter(isPatched);
}

function remember(past: Past, state: State, only?: ReadonlySet<EStructuralFeature>): void {
  const slots = slotsOf(state, past.metamodel).filter(({ feature }) => only?.has(feature) ?? true);
  past.ids.set(state, state.extras?.id ?? undefined);
  past.contents.set(state, new Map(slots.map((slot) => [slot, contentOf(state, slot)])));
}

function refuseStale({ state }: Step): never {
  throw new ModelError('stale', `The record gives no patch, because ${labelOf(state)} has changed since it was made.`);
}
