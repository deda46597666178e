import { objectKeys } from '@emfkit/compare/internal';
import type { EObject, Resource } from '@emfkit/ecore';
import { fileStamps } from '@emfkit/ecore/internal';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { isMetamodel } from '../shared/names.js';

/** Knows which object of its file each of ours was, so that a comparison with that file need not guess. */
export class Origins {
  /** The objects of a resource in the order of its file, noted just before the first edit. */
  readonly #noted = new WeakMap<Resource, { readonly digest: string; readonly objects: readonly EObject[] }>();

  constructor(private readonly domain: TransactionalEditingDomain) {
    domain.observeLifecycle(({ kind, transaction }) => kind === 'started' && !transaction.isReadOnly && this.#note());
  }

  /**
   * Tells comparisons which objects are one, for each of our files and the version that its edits start from. An edited
   * metamodel may order the objects of its models otherwise, so with one among them, only metamodels are told.
   */
  declare(files: readonly { readonly ours: Resource; readonly base: Resource | null }[]): void {
    const keys = new Map<EObject, string>();
    const metamodels = files.filter(({ ours }) => isMetamodel(ours));
    for (const [file, { ours, base }] of (metamodels.length > 0 ? metamodels : files).entries()) {
      const noted = this.#noted.get(ours);
      const theirs = base && noted?.digest === fileStamps.get(base)?.digest ? [...base.allContents()] : [];
      if (theirs.length !== noted?.objects.length) continue;
      for (const objects of [noted.objects, theirs])
        objects.forEach((each, index) => keys.set(each, `${file} ${index}`));
    }
    for (const { ours, base } of files)
      for (const each of [ours, base]) if (each) objectKeys.set(each, (object) => keys.get(object));
  }

  #note(): void {
    const { domain } = this;
    const resources = domain.resourceSet.resources.filter((each) => each.isLoaded && !domain.isReadOnly(each));
    if (resources.some((each) => each.isModified && isMetamodel(each))) return;
    for (const resource of resources) {
      const digest = fileStamps.get(resource)?.digest;
      const noted = this.#noted.get(resource);
      const isCurrent = noted?.digest === digest && noted?.objects.at(0) === resource.contents.at(0);
      if (digest !== undefined && !isCurrent && !resource.isModified)
        this.#noted.set(resource, { digest, objects: [...resource.allContents()] });
    }
  }
}
