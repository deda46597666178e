import { invertPatch, type Patch } from '@emfkit/ecore-change';

/** A state of a model: the patches that lead to it from the file as it was read. */
export type Version = readonly Patch[];

/** The patches that lead from one version to another, going back to where the two diverge and forward from there. */
export function patchesBetween(from: Version, to: Version): Patch[] {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).reverse().map(invertPatch), ...to.slice(shared)];
}
