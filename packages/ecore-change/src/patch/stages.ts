/**
 * Splits a patch that changes both a metamodel and its models, since neither version of the metamodel fits all of its
 * values.
 */
import { ECORE_URI } from '@emfkit/ecore/internal';
import type { Patch, PatchChange, PatchClass, PatchPlace, PatchValue } from './patch.js';

/** Ecore's classes that models use too, and that define nothing by themselves. */
const NEUTRAL: ReadonlySet<string> = new Set(['EAnnotation', 'EStringToStringMapEntry', 'EObject']);
const PREFIX = `${ECORE_URI}#//`;

/** Whether a patch names one of Ecore's own classes. */
export function isEcoreClass(name: PatchClass): boolean {
  return typeof name === 'string' && name.startsWith(PREFIX);
}

/** Whether the instances of a class are packages, classifiers, features or other parts that make up a metamodel. */
export function definesModels(name: PatchClass): boolean {
  return isEcoreClass(name) && !NEUTRAL.has((name as string).slice(PREFIX.length));
}

/**
 * The changes in three stages: values leave the models, the metamodel changes, and values enter the models. Null if the
 * patch changes only one of the two.
 */
export function stagesOf({ objects, changes }: Patch): PatchChange[][] | null {
  const subjects = changes.flatMap(subjectsOf).map((position) => objects[position].class);
  if (!subjects.some(definesModels) || subjects.every(isEcoreClass)) return null;

  const [leaving, defining, entering]: PatchChange[][] = [[], [], []];
  const isEcore = (value: PatchValue): boolean => typeof value === 'number' && isEcoreClass(objects[value].class);
  const stageAt = (place: PatchPlace, values: readonly PatchValue[], otherwise: PatchChange[]): PatchChange[] =>
    ('file' in place ? values.every(isEcore) : isEcore(place.object)) ? defining : otherwise;
  for (const change of changes) {
    if ('object' in change && isEcore(change.object)) defining.push(change);
    else if (change.kind === 'delete' || change.kind === 'createFile') leaving.push(change);
    else if (change.kind === 'add') stageAt(change.to, change.values, entering).push(change);
    else if (change.kind === 'remove') stageAt(change.from, change.values, leaving).push(change);
    else if (change.kind === 'set') {
      const { before, after, ...where } = change;
      if (before !== undefined) leaving.push({ ...where, before });
      if (after !== undefined) entering.push({ ...where, after });
    } else if (change.kind === 'move') {
      const { value, from, to } = change;
      const [source, target] = [stageAt(from, [value], leaving), stageAt(to, [value], entering)];
      // An object that only changes its position must stay, or the other end of its reference would lose its order.
      if (source === target || (typeof value === 'number' && isSameList(from, to))) target.push(change);
      else {
        source.push({ kind: 'remove', values: [value], from });
        target.push({ kind: 'add', values: [value], to });
      }
    } else entering.push(change);
  }
  return [leaving, defining, entering];
}

/** The positions of the objects whose values a change is about. */
export function subjectsOf(change: PatchChange): number[] {
  if ('object' in change) return [change.object];
  const places = ['from' in change ? change.from : null, 'to' in change ? change.to : null];
  return places.flatMap((place) => (place !== null && 'object' in place ? place.object : []));
}

function isSameList(from: PatchPlace, to: PatchPlace): boolean {
  const [one, other] = [from, to].map((place) => ('file' in place ? place.file : [place.object, place.feature]));
  return JSON.stringify(one) === JSON.stringify(other);
}
