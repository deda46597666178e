import type { Resource } from '@emfkit/ecore';
import type { State } from '@emfkit/ecore/internal/storage';
import type { Patch } from '@emfkit/ecore-change';
import { PatchWriter, Side } from '@emfkit/ecore-change/internal';
import { comparisonOf } from './versions/comparison.js';
import type { Reader } from './versions/reader.js';

/** The patch that turns one version of a file into another. Neither is changed. */
export function compare(before: Resource, after: Resource): Patch {
  const { before: old, after: now, changed } = comparisonOf('compare', [before], [after]);
  const sideOf = (file: Resource): Side => new Side((resource) => (resource === file ? '' : undefined), file.uri);
  const counterpart = (from: Reader, to: Reader) => (state: State) => to.stateOf(from.identityOf(state) ?? -1);
  const writer = new PatchWriter({
    before: sideOf(before),
    after: sideOf(after),
    formerOf: counterpart(now, old),
    latterOf: counterpart(old, now),
  });
  for (const object of changed) {
    const [was, is] = [old.stateOf(object), now.stateOf(object)];
    if (was?.notifier === before) writer.file(before, after);
    else if (was && is) writer.compare(was, is);
    else if (is) writer.create(is);
    else writer.delete(was as State);
  }
  return writer.finish();
}
