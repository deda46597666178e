import type { URI } from '@emfkit/common-util';
import { Resource } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import type { State } from '@emfkit/ecore/internal/storage';
import type { Patch, PatchOptions } from '@emfkit/ecore-change';
import { PatchWriter, relativeTo, Side } from '@emfkit/ecore-change/internal';
import { comparisonOf } from './matching/comparison.js';
import type { Reader } from './versions/reader.js';

/** Two versions of one file. */
export interface CompareFile {
  /** The earlier version, or null for a file that is created. */
  readonly before: Resource | null;
  /** The later version, or null for a file that is deleted. */
  readonly after: Resource | null;
}

/** The patch that turns one version of a file into another. Neither is changed. */
export function compare(before: Resource, after: Resource): Patch;
/**
 * The patch that turns several files into their other versions, to be applied to their resource set with the same
 * `base`. It follows references and moves between them. Where the later versions are in another folder, `base` is
 * needed.
 */
export function compare(files: Iterable<CompareFile>, options?: Pick<PatchOptions, 'base'>): Patch;
export function compare(first: Resource | Iterable<CompareFile>, second?: Resource | PatchOptions): Patch {
  if (typeof first === 'object' && first !== null && Symbol.iterator in first)
    return compareFiles([...first], (second ?? {}) as PatchOptions);
  const files = [{ before: first, after: second as Resource }];
  return patchOf(files, () => '', [first?.uri, files[0].after?.uri]);
}

function compareFiles(files: readonly CompareFile[], options: Pick<PatchOptions, 'base'>): Patch {
  checkOptions('compare', options, { base: 'any' });
  if (!files.every((file) => (file?.before ?? file?.after) instanceof Resource))
    throw new TypeError('compare takes two resources, or a list of { before, after } that each have one at least.');
  const set = files.find((file) => file.before)?.before?.resourceSet;
  const base = options.base === undefined ? null : (set?.toURI(options.base) ?? new Resource(options.base).uri);
  const { before, after } = files.find((file) => file.before && file.after) ?? {};
  const afterBase =
    base && before && after ? base.deresolve(before.uri, { relativePath: 'always' }).resolve(after.uri) : base;
  const nameOf = (file: CompareFile): string =>
    file.before ? relativeTo(base, file.before.uri) : relativeTo(afterBase, (file.after as Resource).uri);
  return patchOf(files, nameOf, [base, afterBase]);
}

function patchOf(files: readonly CompareFile[], nameOf: (file: CompareFile) => string, bases: (URI | null)[]): Patch {
  const [olds, nows] = [
    files.map(({ before, after }) => (before === null && after ? new Resource(after.uri) : before)),
    files.map(({ before, after }) => (after === null && before ? new Resource(before.uri) : after)),
  ] as Resource[][];
  const { before, after, changed } = comparisonOf('compare', olds, nows);
  const sideOf = (resources: readonly Resource[], base: URI | null): Side => {
    const names = new Map(resources.map((resource, i) => [resource, nameOf(files[i])]));
    return new Side((resource) => names.get(resource), base);
  };
  const counterpart = (from: Reader, to: Reader) => (state: State) => to.stateOf(from.identityOf(state) ?? -1);
  const writer = new PatchWriter({
    before: sideOf(olds, bases[0]),
    after: sideOf(nows, bases[1]),
    formerOf: counterpart(after, before),
    latterOf: counterpart(before, after),
  });
  for (const file of files) writer.file(file.before ?? undefined, file.after ?? undefined);
  for (const object of changed) {
    const [was, is] = [before.stateOf(object), after.stateOf(object)];
    if (was?.notifier instanceof Resource) continue;
    if (was && is) writer.compare(was, is);
    else if (is) writer.create(is);
    else writer.delete(was as State);
  }
  return writer.finish();
}
