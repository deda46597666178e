/** Creates live objects from the rows that the server has sent. Like any load, this does not count as an edit. */
import { giveIDsLike } from '@emfkit/ecore-xmi/internal';
import { CONTENTS, isAbsent, replaceItems, resourceOf, type State } from '@emfkit/ecore/internal/storage';
import { groupBy } from '@emfkit/ecore/internal';
import type { Edge, Portion } from '../protocol/portions.js';
import { FILE, type PlainValue, ROOTS, targetOf } from '../protocol/snapshot.js';
import { Builder, type Outside } from '../replica/builder.js';
import type { Holdings } from './holdings.js';

/** Lets a builder name objects that are not loaded. `classes` has the class of each, as rows name it. */
export function outsideOf(holdings: Holdings, classes: ReadonlyMap<string, string>): Outside {
  return (key, classNamed) =>
    classes.has(key) ? holdings.name(key, () => classNamed(classes.get(key) as string)) : undefined;
}

/**
 * Loads the objects of a portion that are not loaded yet, and returns them. `place` adds to their lists the objects
 * that the portion itself does not place.
 */
export function fill(holdings: Holdings, portion: Portion, place?: (builder: Builder) => void): State[] {
  const { models, keys } = holdings.replica;
  const { true: old = [], false: fresh = [] } = Object.fromEntries(
    groupBy(portion.objects, ({ key }) => String(holdings.holds(key))),
  );
  const objects = fresh.filter((each) => each.class !== FILE);
  const files = fresh.filter((each) => each.class === FILE);
  for (const { key } of files) openFile(holdings, key.slice(1));
  const builder = new Builder(models, keys, objects, outsideOf(holdings, new Map(portion.classes)));
  const arrived = builder.createModels();
  for (const state of arrived) holdings.gain(state);
  const freshKeys = new Set(fresh.map(({ key }) => key));
  for (const [key, feature] of portion.long) {
    const state = freshKeys.has(key) ? holdings.stateWith(key) : undefined;
    if (state) holdings.divide(state, feature === ROOTS ? CONTENTS : builder.slotOf(state, feature), feature).start();
  }
  holdings.withLoaded(() => builder.buildModels());
  for (const { key, values } of files) {
    const resource = holdings.stateWith(key) as State;
    const roots = values[ROOTS]?.map((root) => builder.stateOf(targetOf(root) as string) as State);
    for (const root of roots ?? []) root.openExtras().resource = resource;
    if (roots)
      replaceItems(
        resource,
        CONTENTS,
        roots.map(({ notifier }) => notifier),
      );
  }
  place?.(builder);

  // The server may have sent all of a list that is only partly loaded here.
  const long = new Set(portion.long.map((names) => names.join('\t')));
  for (const { key, values } of old) {
    for (const list of holdings.listsOf(holdings.stateWith(key))) {
      const items = (values[list.feature] ?? []).map((each) => builder.valueOf(list.slot, each as PlainValue));
      if (!long.has(`${key}\t${list.feature}`)) list.place(items.length, [...items.entries()]);
    }
  }
  noteEdges(holdings, portion.places);
  return arrived;
}

/**
 * Stores the targets of some edges in the partial lists that they belong to. The targets must already exist, at least
 * as absent objects.
 */
export function noteEdges(holdings: Holdings, edges: readonly Edge[]): void {
  for (const own of groupBy(edges, ([source, feature]) => `${source}\t${feature}`).values()) {
    const [[source, feature]] = own;
    const list = holdings.listsOf(holdings.stateWith(source)).find((each) => each.feature === feature);
    const keys = new Set(own.flatMap(([, , target]) => (list?.known.has(target) === false ? target : [])));
    if (keys.size > 0) list?.unplace(Array.from(keys, (key) => holdings.stateWith(key)?.notifier));
  }
}

/** Those of some objects that are loaded and in a file, and whose container is not among them. */
export function topsAmong(states: readonly State[]): State[] {
  const all = new Set<State | null>(states);
  return states.filter((state) => !all.has(state.container) && !isAbsent(state) && resourceOf(state) !== null);
}

function openFile(holdings: Holdings, path: string): void {
  const { keys } = holdings.replica;
  const resource = holdings.replica.open(path);
  holdings.openFile(resource, path);
  giveIDsLike(resource, ({ object }) => keys.knownKeyOf(object) !== undefined);
}
