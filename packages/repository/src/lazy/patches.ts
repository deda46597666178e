/**
 * Loads and checks what patches need from a partly loaded model, both for patches from the server and for those sent to
 * it.
 */
import { type EObject, uriOf } from '@emfkit/ecore';
import { type Patch, type PatchChange, PatchError, type PatchPlace, type PatchValue } from '@emfkit/ecore-change';
import { definesModels, isPatched, subjectsOf, Vocabulary } from '@emfkit/ecore-change/internal';
import { isAbsent, labelOf, type State } from '@emfkit/ecore/internal/storage';
import { keyIn, ownerOf, valuesOf } from '../protocol/projection.js';
import { eachKeyWithin, type PlainValue, ROOTS, textOfName } from '../protocol/snapshot.js';
import { Builder } from '../replica/builder.js';
import type { Holdings } from './holdings.js';
import type { PartialList } from './partial-list.js';

/** The parts of metamodels that a patch uses, and that are not loaded. */
export function unknownDefinitionsIn(holdings: Holdings, patch: Patch): string[] {
  const created = createdBy(patch);
  const found = new Set<string>();
  const use = (key: string): void => void (holdings.holds(key) || created.has(key) || found.add(key));
  for (const { key, class: name } of patch.objects) {
    eachKeyWithin(name, use);
    if (key !== undefined && definesModels(name)) use(key);
  }
  for (const value of patch.changes.flatMap(valuesOf)) {
    const isEntry = typeof value === 'object' && value !== null && 'feature' in value;
    if (isEntry) eachKeyWithin(value.feature, use);
    if (typeof value === 'object') eachKeyWithin((isEntry ? value.value : value) as PlainValue, use);
  }
  return [...found];
}

/** Whether a patch deletes an object of which some list is partial. `admit` must then run beneath the pending edits. */
export function deletesLongLists(holdings: Holdings, patch: Patch): boolean {
  return patch.changes.some(
    (change) => change.kind === 'delete' && holdings.listsOf(holdings.stateWith(ownerOf(patch, change))).length > 0,
  );
}

/**
 * Prepares the model for a projected patch, so that the patch applies to the loaded part as it would to the whole
 * model.
 */
export function admit(holdings: Holdings, patch: Patch): void {
  const { models, keys } = holdings.replica;
  const created = createdBy(patch);
  for (const key of created) {
    const former = holdings.stateWith(key);
    if (former && isAbsent(former)) holdings.gain(former);
  }
  const name = namer(holdings, patch);
  for (const value of patch.changes.flatMap(valuesOf)) if (!created.has(keyIn(patch, value) as string)) name(value);
  if (holdings.lists.size === 0) return;

  const builder = new Builder(models, keys, []);
  const itemOf = ({ slot }: PartialList, value: PatchValue): unknown =>
    name(value)?.notifier ?? builder.valueOf(slot, patch.objects[value as number] as PlainValue);
  const isStored = (list: PartialList, value: PatchValue): boolean => {
    const key = keyIn(patch, value);
    if (key !== undefined) return list.known.has(key);
    const uri = String(uriOf(itemOf(list, value) as EObject));
    return list.items.some((item) => holdings.keyOf(item) === undefined && String(uriOf(item as EObject)) === uri);
  };
  const leavers = new Map<PartialList, PatchValue[]>();
  for (const [change, list] of listsAt(holdings, patch, 'from'))
    leavers.set(list, (leavers.get(list) ?? []).concat(valuesOf(change) as PatchValue[]));
  for (const [list, values] of leavers) {
    const hidden = values.filter((value) => !isStored(list, value));
    if (hidden.length > 0) list.unplace(hidden.map((value) => itemOf(list, value)));
  }
  const entries = listsAt(holdings, patch, 'to');
  for (const [, list, { previous = [], next = [] }] of entries) {
    const isBesideKnown = (): boolean =>
      [previous[0], next[0]].some((each) => list.known.has(keyIn(patch, each) as string));
    if (previous.length > 0 && next.length > 0 && !isBesideKnown()) list.unplace();
  }
  for (const [change, list] of entries)
    for (const value of valuesOf(change)) if (keyIn(patch, value)) list.known.add(keyIn(patch, value) as string);

  for (const change of patch.changes) {
    const isEnd = change.kind === 'delete' || change.kind === 'deleteFile';
    for (const list of isEnd ? holdings.listsOf(holdings.stateWith(ownerOf(patch, change))) : []) {
      const rest =
        'features' in change ? change.features.find(({ feature }) => textOfName(feature) === list.feature) : undefined;
      const all = [...(rest?.values ?? []), ...(leavers.get(list) ?? [])];
      list.place(
        all.length,
        all.map((value, index) => [index, itemOf(list, value)]),
      );
    }
  }
}

/** Whether a patch that has been applied has given anything a value that is not loaded. */
export function namesAbsent(holdings: Holdings, patch: Patch): boolean {
  const keys = patch.changes.flatMap(valuesOf).flatMap((value) => keyIn(patch, value) ?? []);
  // A moved object takes its unloaded contents along.
  return patch.changes.some(({ kind }) => kind === 'move') || keys.some((key) => isAbsent(holdings.stateWith(key)));
}

/** Marks the objects that a commit has added to lazy files as held, so that the server reports their changes. */
export function adopt(holdings: Holdings, patch: Patch): void {
  const gain = (key: string | undefined, withContents: boolean): void => {
    const state = key !== undefined && holdings.holds(key) ? holdings.stateWith(key) : undefined;
    if (state === undefined || holdings.objects.has(state)) return;
    if (withContents) holdings.eachLoadedIn(state, (each) => holdings.gain(each));
    else holdings.gain(state);
  };
  for (const change of patch.changes) {
    const changesFile =
      change.kind === 'move' || ('values' in change && 'file' in ('to' in change ? change.to : change.from));
    if (changesFile) for (const value of valuesOf(change)) gain(keyIn(patch, value), true);
  }
  for (const key of createdBy(patch)) gain(key, false);
}

/** Throws unless enough is loaded to apply the inverse of an earlier commit at the right positions. */
export function requireForUndo(holdings: Holdings, patch: Patch): void {
  const created = createdBy(patch);
  const name = namer(holdings, patch);
  const refuse = (state: State, what: string): never => {
    throw new PatchError('misfit', `A ${labelOf(state)} ${what}.`);
  };
  for (const key of created) {
    const state = holdings.stateWith(key);
    if (state && isAbsent(state) && holdings.absent.has(state)) refuse(state, 'that it would bring back exists again');
  }
  for (const value of [...patch.changes.flatMap(subjectsOf), ...patch.changes.flatMap(valuesOf)]) {
    const state = created.has(keyIn(patch, value) as string) ? undefined : name(value);
    if (state && holdings.facts.gone.has(state)) refuse(state, 'that it needs has been deleted');
    if (state) holdings.requireObject(state);
  }
  for (const end of ['from', 'to'] as const) {
    for (const [change, list, { previous = [], next = [] }] of listsAt(holdings, patch, end)) {
      const neighbours = end === 'to' && next.length > 0 ? [...previous, ...next] : [];
      const named = [...valuesOf(change), ...neighbours].filter((value) => !created.has(keyIn(patch, value) as string));
      holdings.requireMembers(
        list,
        named.flatMap((value) => name(value) ?? []),
      );
      if (neighbours.length > 0 && !list.isPlaced) holdings.lack(list, 0);
    }
  }
  requireDeleted(holdings, patch);
}

/** Throws unless a local patch has everything that the server needs to know. */
export function requireForCommit(holdings: Holdings, patch: Patch): void {
  requireDeleted(holdings, patch);
  for (const [, list, { previous = [], next = [] }] of listsAt(holdings, patch, 'to')) {
    const [before, after] = [previous[0], next[0]].map((value) => holdings.stateWith(keyIn(patch, value) ?? ''));
    const gap = before && after && list.isGap(before) && list.gaps().find(({ state }) => state === after);
    if (gap) holdings.lack(list, gap.start + Math.min(1, gap.size - 1));
  }
}

/** Throws unless all values of the deleted objects are loaded, since a patch has to list them. */
function requireDeleted(holdings: Holdings, patch: Patch): void {
  const deleted = patch.changes.flatMap((change) =>
    change.kind === 'delete' || change.kind === 'deleteFile' ? (holdings.stateWith(ownerOf(patch, change)) ?? []) : [],
  );
  const all = new Set<State | null>(deleted);
  for (const state of deleted) if (!all.has(state.container)) holdings.requireContents(state);
  for (const list of deleted.flatMap((state) => holdings.listsOf(state))) if (isPatched(list.slot)) holdings.lack(list);
}

/** Gives the object for a value of a patch, and makes an absent one if there is none. */
function namer(holdings: Holdings, patch: Patch): (value: ReturnType<typeof valuesOf>[number]) => State | undefined {
  const { models, keys } = holdings.replica;
  const vocabulary = new Vocabulary(models, () => [], keys);
  return (value) => {
    const key = keyIn(patch, value);
    const position = (typeof value === 'object' && value !== null && 'value' in value ? value.value : value) as number;
    return key === undefined ? undefined : holdings.name(key, () => vocabulary.eClass(patch.objects[position].class));
  };
}

function createdBy(patch: Patch): Set<string> {
  return new Set(patch.changes.flatMap((change) => (change.kind === 'create' ? ownerOf(patch, change) : [])));
}

/** The changes in which values leave or enter a partial list. */
function listsAt(holdings: Holdings, patch: Patch, end: 'from' | 'to'): [PatchChange, PartialList, PatchPlace][] {
  return patch.changes.flatMap((change): [PatchChange, PartialList, PatchPlace][] => {
    const place = (change as Partial<Record<typeof end, PatchPlace>>)[end];
    const feature = place && ('file' in place ? ROOTS : textOfName(place.feature));
    const list =
      place && holdings.listsOf(holdings.stateWith(ownerOf(patch, place))).find((each) => each.feature === feature);
    return list ? [[change, list, place]] : [];
  });
}
