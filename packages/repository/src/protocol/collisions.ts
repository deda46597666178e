/**
 * Finds the conflicts that can be seen only by comparing a patch with the commits made since. Other conflicts show up
 * when a patch does not fit the model: it edits a deleted object, deletes an object that has gained a value, or makes a
 * cycle.
 */
import type { EClass, EStructuralFeature } from '@emfkit/ecore';
import type { Patch, PatchChange, PatchClass, PatchFeature, PatchPlace, PatchValue } from '@emfkit/ecore-change';
import { textOfName } from './snapshot.js';

/** Looks up parts of the metamodel, as far as it is known. */
export interface Meanings {
  classNamed(name: PatchClass): EClass | undefined;
  featureNamed(name: PatchFeature): EStructuralFeature | undefined;
}

/** What two patches conflict over. `object` is a position in our patch. */
export interface Collision {
  readonly kind: 'value' | 'order' | 'id' | 'default';
  readonly object: number | null;
  readonly feature: PatchFeature | null;
}

type Assignment = PatchChange & { kind: 'set' | 'setID' };

/** What a patch depends on. Check it against each commit that was made since the patch's base. */
export class Footprint {
  readonly #assignments = new Map<string, Assignment>();
  readonly #departures = new Map<string, PatchChange & { from: PatchPlace }>();
  readonly #ids = new Map<string, number>();

  constructor(
    private readonly patch: Patch,
    private readonly meanings: Meanings,
  ) {
    for (const change of patch.changes) {
      if (change.kind === 'set' || change.kind === 'setID') this.#assignments.set(slotOf(patch, change), change);
      if (change.kind === 'move') this.#departures.set(entryOf(patch, change.from, change.value), change);
      if (change.kind === 'remove')
        for (const value of change.values) this.#departures.set(entryOf(patch, change.from, value), change);
    }
    for (const [id, object] of this.#idsIn(patch)) this.#ids.set(id, object);
  }

  collisionWith(theirs: Patch): Collision | null {
    for (const change of theirs.changes) {
      const collision = this.#collisionAt(theirs, change);
      if (collision !== null) return collision;
    }
    for (const [id] of this.#ids.size > 0 ? this.#idsIn(theirs) : []) {
      const object = this.#ids.get(id);
      if (object !== undefined) return { kind: 'id', object, feature: null };
    }
    return null;
  }

  #collisionAt(theirs: Patch, change: PatchChange): Collision | null {
    if (change.kind === 'move') {
      const ours = this.#departures.get(entryOf(theirs, change.from, change.value));
      // Two moves to other lists may be the same move. If they are not, the object ends up in two places, which is
      // found later.
      if (ours === undefined || (leavesList(this.patch, ours) && leavesList(theirs, change))) return null;
      const place = ours.from;
      return 'file' in place ? { kind: 'order', object: null, feature: null } : { ...place, kind: 'order' };
    }
    if (change.kind !== 'set' && change.kind !== 'setID') return null;
    const ours = this.#assignments.get(slotOf(theirs, change));
    if (ours !== undefined && !goTogether(ours, change))
      return { kind: 'value', object: ours.object, feature: 'feature' in ours ? ours.feature : null };
    const { key } = theirs.objects[change.object];
    const changesDefault = change.kind === 'set' && change.feature === 'defaultValueLiteral' && key !== undefined;
    return changesDefault ? this.#relianceOnDefault({ key }) : null;
  }

  /** Finds an object for which our patch relies on the default value of a feature. */
  #relianceOnDefault(name: PatchFeature): Collision | null {
    const feature = this.meanings.featureNamed(name);
    const isIt = (other: PatchFeature): boolean => textOfName(other) === textOfName(name);
    for (const change of feature ? this.patch.changes : []) {
      const unsets = change.kind === 'set' && change.after === undefined && isIt(change.feature);
      const leavesUnset =
        change.kind === 'create' &&
        !change.features.some((each) => isIt(each.feature)) &&
        this.meanings.classNamed(this.patch.objects[change.object].class)?.eAllStructuralFeatures.includes(feature!);
      if (unsets || leavesUnset) return { kind: 'default', object: change.object, feature: name };
    }
    return null;
  }

  /** The `xmi:id`s and the values of ID attributes that a patch gives, each with its object. */
  *#idsIn({ changes }: Patch): Generator<[id: string, object: number]> {
    const isID = (name: PatchFeature): boolean => (this.meanings.featureNamed(name) as { iD?: boolean })?.iD === true;
    for (const change of changes) {
      const isAssigned = change.kind === 'setID' || (change.kind === 'set' && isID(change.feature));
      if (isAssigned && typeof change.after === 'string') yield [change.after, change.object];
      if (change.kind !== 'create') continue;
      if (change.id !== undefined) yield [change.id, change.object];
      for (const { feature, values } of change.features)
        if (typeof values[0] === 'string' && isID(feature)) yield [values[0], change.object];
    }
  }
}

/**
 * Whether two assignments are compatible: both unset the value, one concerns an empty list, or they edit a multi-line
 * text differently. Whether the edits of the text merge is decided later.
 */
function goTogether(ours: Assignment, theirs: Assignment): boolean {
  if ([ours.before, ours.after].some(Array.isArray)) return true;
  if (ours.after === undefined && theirs.after === undefined) return true;
  return typeof ours.before === 'string' && ours.before.includes('\n') && ours.after !== theirs.after;
}

function leavesList(patch: Patch, change: PatchChange): boolean {
  return change.kind === 'move' && entryOf(patch, change.from, null) !== entryOf(patch, change.to, null);
}

function slotOf({ objects }: Patch, change: Assignment): string {
  return `${objects[change.object].key} ${'feature' in change ? textOfName(change.feature) : ''}`;
}

function entryOf({ objects }: Patch, place: PatchPlace, value: PatchValue): string {
  const list = 'file' in place ? place.file : `${objects[place.object].key} ${textOfName(place.feature)}`;
  const named = (_: string, each: unknown): unknown =>
    typeof each === 'number' ? [objects[each].key ?? objects[each].href] : each;
  return `${list} ${JSON.stringify(value, named)}`;
}
