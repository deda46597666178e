/** Compares two sets of live files whose objects have keys. They need not share a metamodel. */
import { type EObject, type FeatureMapEntry, type Resource, uriOf } from '@emfkit/ecore';
import type { Patch, PatchKeys } from '@emfkit/ecore-change';
import { contentOf, isPatched, nameOfClass, PatchWriter, Side } from '@emfkit/ecore-change/internal';
import { CONTENTS, type Layout, objectStateOf, type Slot, type State, stateOf } from '@emfkit/ecore/internal/storage';
import { type Keys, nameOfPath, randomText, ROOT } from '@emfkit/repository/internal';

/** Some files, with all that they refer to. */
export interface KeyedFiles {
  readonly files: ReadonlyMap<string, Resource>;
  readonly keys: Keys;
}

/** The objects that a file holds, in an order that depends only on its model. */
export function objectsIn(resource: Resource): State[] {
  const holding = new Map<Layout, readonly Slot[]>();
  const found: State[] = [];
  const open = (contentOf(stateOf(resource), CONTENTS) ?? []).map((root) => stateOf(root as EObject)).reverse();
  for (let state; (state = open.pop()) !== undefined;) {
    found.push(state);
    let slots = holding.get(state.layout);
    slots ??= state.layout
      .current()
      .slots.filter((slot) => isPatched(slot) && (slot.containment || slot.isFeatureMap))
      .reverse();
    holding.set(state.layout, slots);
    for (const slot of slots) {
      const items = contentOf(state, slot) ?? [];
      for (let i = items.length - 1; i >= 0; i--) {
        const child = objectStateOf(slot.isFeatureMap ? (items[i] as FeatureMapEntry).value : items[i]);
        const isHere =
          child?.container === state && (child.containment?.source ?? child.containment)?.feature === slot.feature;
        if (isHere && !child.isProxy && child.ownResource === null) open.push(child);
      }
    }
  }
  return found;
}

/** A side that names what is built in by its namespace, however its file spells the reference. */
class CanonicalSide extends Side {
  constructor({ files }: KeyedFiles) {
    const names = new Map([...files].map(([path, resource]) => [resource, nameOfPath(path)]));
    super((resource) => names.get(resource), ROOT);
  }

  override hrefOf(holder: State, value: State): string {
    const { object, isProxy } = this.targetOf(holder, value);
    const isBuiltIn = !isProxy && object.eResource()?.resourceSet === null;
    return isBuiltIn ? String(uriOf(object)) : super.hrefOf(holder, value);
  }
}

/** The patch from one to the other. If one key has two classes, the object in `yielding` gets a new key. */
export function compareByKey(before: KeyedFiles, after: KeyedFiles, yielding: KeyedFiles): Patch {
  const keys: PatchKeys = {
    keyOf: (object) => after.keys.keyOf(object) ?? before.keys.keyOf(object),
    objectWith: () => undefined,
  };
  const classes = new Map<Layout, string>();
  const classOf = ({ layout }: State): string => {
    if (!classes.has(layout))
      classes.set(layout, JSON.stringify(nameOfClass(layout.eClass, keys), ['key', 'namespace', 'name', 'base']));
    return classes.get(layout) as string;
  };
  const [olds, nows] = [before, after].map(({ files }) => [...files.values()].flatMap(objectsIn));
  const [formers, latters] = [new Map<State, State>(), new Map<State, State>()];
  const present = new Set(olds);
  for (const now of olds.length > 0 ? nows : []) {
    const old = objectStateOf(before.keys.objectWith(after.keys.keyOf(now.object) as string));
    if (old === undefined || !present.has(old)) continue;
    if (classOf(old) !== classOf(now)) yielding.keys.assign((yielding === before ? old : now).object, randomText(16));
    else {
      formers.set(now, old);
      latters.set(old, now);
    }
  }

  const writer = new PatchWriter({
    before: new CanonicalSide(before),
    after: new CanonicalSide(after),
    formerOf: (state) => formers.get(state),
    latterOf: (state) => latters.get(state),
    keys,
  });
  for (const path of new Set([...before.files.keys(), ...after.files.keys()]))
    writer.file(before.files.get(path), after.files.get(path));
  for (const now of nows) {
    const old = formers.get(now);
    if (old === undefined) writer.create(now);
    else writer.compare(old, now);
  }
  for (const old of olds) if (!latters.has(old)) writer.delete(old);
  return writer.finish();
}
