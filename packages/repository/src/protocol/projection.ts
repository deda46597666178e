/** Reduces a patch to the changes that concern a session which holds only some objects. */
import type { Patch, PatchChange, PatchFeature, PatchPlace, PatchValue } from '@emfkit/ecore-change';
import { definesModels } from '@emfkit/ecore-change/internal';
import type { Meanings } from './collisions.js';
import { pathOfName } from './paths.js';
import { keyOfFile } from './snapshot.js';

/**
 * If a patch names at most this many objects, the objects that it creates inside held ones are sent in full. A larger
 * patch only names them.
 */
const SMALL = 1000;

/** What a session holds. */
export interface Holder {
  /** Whether it holds an object, or a file by the key of `keyOfFile`. */
  holds(key: string): boolean;
  readonly meanings: Meanings;
  /** Whether it wants all objects that are created inside those it holds, however many there are. */
  readonly wantsCreations?: boolean;
}

/** What is left of a patch. */
export interface Projection {
  readonly patch: Patch;
  /** What the patch creates. The session holds that afterwards. */
  readonly created: readonly string[];
  /**
   * The objects that the patch changes and the session does not hold, which are the new containers of held objects. The
   * session must load them first.
   */
  readonly lacking: readonly string[];
}

/** Keeps the changes of the held objects. Created and omitted objects still appear as values. */
export function project(patch: Patch, holder: Holder): Projection {
  const { objects, changes } = patch;
  const created = new Set(changes.flatMap((change) => (isCreation(change) ? subjectOf(patch, change) : [])));
  const gained = new Set(
    objects.flatMap(({ key, class: name }) => (created.has(key!) && definesModels(name) ? key! : [])),
  );
  // An object cannot be left out and still be named if its class does not exist yet.
  const wantsCreations = holder.wantsCreations || objects.length <= SMALL || gained.size > 0;
  /** What must be kept with each object. */
  const companions = new Map<string, string[]>();
  const tie = (key: string, companion: string): unknown =>
    companions.get(key)?.push(companion) ?? companions.set(key, [companion]);
  for (const change of changes) {
    eachEntering(patch, change, (owner, feature, key) => {
      if (wantsCreations && created.has(key)) tie(owner, key);
      if (mayContain(holder.meanings, feature)) tie(key, owner);
    });
  }
  const open = [...gained, ...[...companions.keys()].filter((key) => holder.holds(key))];
  const isKept = (key: string): boolean => gained.has(key) || holder.holds(key);
  for (const key of open) {
    for (const companion of companions.get(key) ?? []) {
      if (isKept(companion)) continue;
      gained.add(companion);
      open.push(companion);
    }
  }

  const kept = changes.flatMap((change): PatchChange[] => {
    if (change.kind !== 'move') return isKept(subjectOf(patch, change)) ? [change] : [];
    const { value, from, to } = change;
    const [leaves, enters] = [from, to].map((place) => isKept(ownerOf(patch, place)));
    if (leaves === enters) return leaves ? [change] : [];
    return [leaves ? { kind: 'remove', values: [value], from } : { kind: 'add', values: [value], to }];
  });
  return {
    patch:
      kept.every((change, i) => change === changes[i]) && kept.length === changes.length ? patch : compact(patch, kept),
    created: [...created].filter(isKept),
    lacking: [...gained].filter((key) => !created.has(key)),
  };
}

/** The key of the object or the file that has a place. */
export function ownerOf({ objects }: Patch, place: PatchPlace | { object: number } | { file: string }): string {
  return 'file' in place ? keyOfFile(pathOfName(place.file)) : (objects[place.object].key as string);
}

/** The key of the object that a value is or has, unless that is outside the repository. */
export function keyIn({ objects }: Patch, value: PatchValue | readonly [] | undefined): string | undefined {
  const plain = typeof value === 'object' && value !== null && 'feature' in value ? value.value : value;
  return typeof plain === 'number' ? objects[plain].key : undefined;
}

/** The values that a change removes or adds, not counting neighbours. */
export function valuesOf(change: PatchChange): readonly (PatchValue | readonly [] | undefined)[] {
  if ('features' in change) return change.features.flatMap(({ values }) => values);
  if (change.kind === 'set') return [change.before, change.after];
  return change.kind === 'move' ? [change.value] : 'values' in change ? change.values : [];
}

function isCreation({ kind }: PatchChange): boolean {
  return kind === 'create' || kind === 'createFile';
}

function subjectOf(patch: Patch, change: PatchChange): string {
  return ownerOf(patch, 'to' in change ? change.to : 'from' in change ? change.from : change);
}

/** Calls `visit` for each object that a change puts somewhere. The feature is null for the roots of a file. */
function eachEntering(
  patch: Patch,
  change: PatchChange,
  visit: (owner: string, feature: PatchFeature | null, key: string) => void,
): void {
  const enter = (feature: PatchFeature | null, values: ReturnType<typeof valuesOf>): void => {
    for (const value of values) {
      const key = keyIn(patch, value);
      const isEntry = typeof value === 'object' && value !== null && 'feature' in value;
      if (key !== undefined) visit(subjectOf(patch, change), isEntry ? value.feature : feature, key);
    }
  };
  if (change.kind === 'create') for (const { feature, values } of change.features) enter(feature, values);
  else if (change.kind === 'set') enter(change.feature, [change.after]);
  else if ('to' in change) enter('file' in change.to ? null : change.to.feature, valuesOf(change));
}

/** An unknown feature is assumed to be a containment. At worst, that keeps more than is needed. */
function mayContain(meanings: Meanings, name: PatchFeature | null): boolean {
  return name === null || (meanings.featureNamed(name) as { containment?: boolean } | undefined)?.containment !== false;
}

/** Some changes of a patch, with only the objects that they name. */
function compact({ objects }: Patch, changes: readonly PatchChange[]): Patch {
  const positions = new Map<number, number>();
  const renumber = (value: unknown, name?: string): unknown => {
    if (typeof value === 'number' && name !== 'index')
      return positions.get(value) ?? positions.set(value, positions.size).size - 1;
    if (Array.isArray(value)) return value.map((each) => renumber(each));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, renumber(each, key)]));
  };
  const renumbered = renumber(changes) as PatchChange[];
  return { version: 1, objects: Array.from(positions.keys(), (position) => objects[position]), changes: renumbered };
}
