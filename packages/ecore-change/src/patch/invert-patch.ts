import { checkPatch } from './check-patch.js';
import type { Patch, PatchChange } from './patch.js';

/** The patch that undoes another. It needs no model. Throws a `PatchError` if the patch is malformed. */
export function invertPatch(patch: Patch): Patch {
  checkPatch(patch);
  return { version: 1, objects: patch.objects.map(swapped), changes: patch.changes.map(inverseOf) };
}

function inverseOf(change: PatchChange): PatchChange {
  switch (change.kind) {
    case 'create':
    case 'delete':
      return { ...change, kind: change.kind === 'create' ? 'delete' : 'create' };
    case 'createFile':
    case 'deleteFile':
      return { ...change, kind: change.kind === 'createFile' ? 'deleteFile' : 'createFile' };
    case 'set':
    case 'setID':
      return swapped(change);
    case 'add':
      return { kind: 'remove', values: change.values, from: change.to };
    case 'remove':
      return { kind: 'add', values: change.values, to: change.from };
    case 'move':
      return { ...change, from: change.to, to: change.from };
  }
}

function swapped<T extends { readonly before?: unknown; readonly after?: unknown }>({ before, after, ...rest }: T): T {
  return {
    ...rest,
    ...(after !== undefined && { before: after }),
    ...(before !== undefined && { after: before }),
  } as T;
}
