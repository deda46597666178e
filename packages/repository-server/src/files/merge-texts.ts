/** The three-way merge of whole listings, which imports, `PUT`s and the merges of branches share. */
import { CompareError, type Conflict, merge, type MergeResult } from '@emfkit/compare';
import { Ecore, type Resource } from '@emfkit/ecore';
import { RepositoryError } from '@emfkit/repository';
import { pathOfURI, ROOT } from '@emfkit/repository/internal';
import { type Listing, type Text, withUsers } from '../store/checkpoints.js';
import type { Arbiter } from './arbiter.js';
import { objectsIn } from './by-key.js';
import { Folder } from './folder.js';
import { HiddenValues } from './hidden-values.js';
import type { Shelf } from './shelf.js';

export type Three<T> = Readonly<Record<'base' | 'ours' | 'theirs', T>>;

/** The result has the side of each conflict that the arbiter picks. */
export async function mergeTexts(listings: Three<Listing>, shelf: Shelf, arbiter: Arbiter): Promise<Listing> {
  const { base, ours, theirs } = listings;
  const differ = (one: Listing, other: Listing) => (path: string) => one.get(path)?.digest !== other.get(path)?.digest;
  const all = [...new Set([...base.keys(), ...ours.keys(), ...theirs.keys()])];
  const changed = all.filter(differ(base, theirs)).filter(differ(ours, theirs));
  const listing = new Map(ours);

  // New files can be taken as they are, unless we have changed something that they may refer to.
  const wasModel = (path: string): boolean => (ours.get(path) ?? base.get(path))?.keys !== undefined;
  const isSimple = !changed.some(wasModel) && !all.some(differ(base, ours));
  const their = changed.length === 0 || isSimple ? null : await Folder.open(theirs, shelf);
  const looksLikeModel = (await their?.models()) ?? new Set();
  await their?.load(changed.filter((path) => looksLikeModel.has(path) || wasModel(path)));
  const models = changed.filter((path) => wasModel(path) || (their?.files.has(path) && !ours.has(path)));
  for (const path of changed.filter((each) => !models.includes(each))) {
    const digests = [base, ours, theirs].map((each) => each.get(path)?.digest);
    if (!differ(base, ours)(path) || arbiter.sideOfFile(path, digests) === 'theirs')
      put(listing, path, theirs.get(path));
  }
  if (their === null || models.length === 0) return listing;

  const broken = models.find((path) => their.unreadable.has(path));
  if (broken !== undefined)
    throw new RepositoryError('invalid', their.unreadable.get(broken) as string, { files: [broken] });
  const folders = { base: await Folder.open(base, shelf), ours: await Folder.open(ours, shelf), theirs: their };
  const merger = new FolderMerge(folders, models, arbiter);
  await merger.run();
  for (const [path, text] of merger.texts()) put(listing, path, text);
  return listing;
}

function put(listing: Map<string, Text>, path: string, text: Text | undefined): void {
  if (text === undefined) listing.delete(path);
  else listing.set(path, text);
}

/** Merges the model files that they have changed, together with those that these refer to. */
class FolderMerge {
  #paths: string[] = [];

  constructor(
    private readonly folders: Three<Folder>,
    private readonly changed: readonly string[],
    private readonly arbiter: Arbiter,
  ) {}

  async run(): Promise<void> {
    const { base, ours, theirs } = this.folders;
    const paths = new Set(this.changed);
    for (let size = 0; size < paths.size;) {
      size = paths.size;
      for (const folder of [base, theirs]) {
        await folder.load(paths);
        for (const path of folder.files.keys()) paths.add(path);
      }
    }
    // Our other files that refer to these are loaded too, so that their references follow moved objects.
    await ours.load([...paths, ...withUsers(ours.listing, this.changed)]);
    this.#paths = [...paths].sort();

    const isMetamodel = (path: string): boolean =>
      [base, ours, theirs].every(
        ({ files }) => files.get(path)?.contents.every((root) => Ecore.EPackage.isInstance(root)) ?? true,
      );
    const metamodels = this.#paths.filter(isMetamodel);
    const areAlike = metamodels.every(
      (path) => new Set([base, ours, theirs].map(({ listing }) => listing.get(path)?.digest)).size === 1,
    );
    if (areAlike) return this.#merge(this.#paths.filter((path) => !isMetamodel(path)));
    // All versions of the models are brought to the merged metamodels first, so that they use the same names for
    // classes and features.
    const hidden = new HiddenValues(this.folders);
    this.#merge(metamodels);
    const all = [...ours.files.keys()].filter(isMetamodel);
    for (const folder of [base, theirs]) folder.become(ours, all);
    hidden.check(this.changed);
    this.#merge(this.#paths.filter((path) => !isMetamodel(path)));
  }

  /** The files that may have another text now. Undefined stands for one that is deleted. */
  texts(): Map<string, Text | undefined> {
    const { base, ours, theirs } = this.folders;
    const texts = new Map<string, Text | undefined>();
    for (const path of this.#paths) {
      const isDeleted = !ours.listing.has(path)
        ? base.listing.has(path)
        : base.listing.has(path) && !theirs.listing.has(path);
      if (isDeleted && ours.files.get(path)?.contents.length === 0) texts.set(path, undefined);
    }
    // A file that only their side has changed is written from their text, so that it keeps their exact bytes.
    const onlyTheirs = this.changed.filter(
      (path) => !texts.has(path) && theirs.listing.has(path) && this.#isUntouched(path),
    );
    if (onlyTheirs.length > 0) theirs.become(ours);
    const concerned = withUsers(ours.listing, this.changed);
    for (const path of ours.files.keys()) {
      if (!texts.has(path) && concerned.has(path))
        texts.set(path, (onlyTheirs.includes(path) ? theirs : ours).write(path));
    }
    return texts;
  }

  #isUntouched(path: string): boolean {
    const { base, ours } = this.folders;
    return base.listing.get(path)?.digest === ours.listing.get(path)?.digest;
  }

  #merge(paths: readonly string[]): void {
    const { base, ours, theirs } = this.folders;
    if (paths.length === 0) return;
    const files = paths.map((path) => ({
      base: base.files.get(path) ?? null,
      ours: ours.resourceAt(path),
      theirs: theirs.files.get(path) ?? null,
    }));
    let result: MergeResult;
    try {
      result = merge(files, { prefer: this.arbiter.usual, validate: false });
      // Settling one conflict can bring up another, which then joins the list.
      for (const conflict of result.conflicts) {
        const [path, { kind, object }] = [pathIn(conflict), conflict];
        if (kind === 'text' && this.#isUntouched(path)) continue;
        const key = object && [ours, theirs, base].map(({ keys }) => keys.knownKeyOf(object)).find(Boolean);
        this.arbiter.settle(path, conflict, key ?? '');
      }
    } catch (cause) {
      if (!(cause instanceof CompareError)) throw cause;
      throw new RepositoryError('invalid', cause.message.replaceAll(ROOT.toString(), ''));
    }
    for (const folder of [theirs, base])
      this.#shareKeys(
        folder,
        paths.flatMap((path) => folder.files.get(path) ?? []),
        result,
      );
  }

  /**
   * A matched object gets our key, and an object that only their side had keeps its key, so that a later merge
   * recognises it.
   */
  #shareKeys({ keys }: Folder, resources: readonly Resource[], result: MergeResult): void {
    const own = this.folders.ours.keys;
    for (const { object } of resources.flatMap(objectsIn)) {
      const counterpart = result.counterpartOf(object);
      const key = counterpart && (own.knownKeyOf(counterpart) ?? keys.keyOf(object));
      if (!counterpart || !key) continue;
      if (own.knownKeyOf(counterpart) !== key) own.assign(counterpart, key);
      if (keys.knownKeyOf(object) !== key) keys.assign(object, key);
    }
  }
}

function pathIn({ resource }: Conflict): string {
  return pathOfURI(resource.uri) ?? '';
}
