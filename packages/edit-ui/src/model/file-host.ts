import { isEObject, type Resource } from '@emfkit/ecore';
import type { EditingDomain } from '@emfkit/edit';

/** What is looked for in files. */
export type Wanted = 'classes' | 'objects';

/** What a program knows of the files beyond those that are loaded. */
export interface FileHost {
  /** Called before something is looked for. It may load what is cheap to. */
  readonly prepare: (wanted: Wanted) => Promise<void>;
  /** What is left to load, or null if nothing is. */
  readonly more: (wanted: Wanted) => { readonly label: string; readonly load: () => Promise<void> } | null;
  /** Loads the files that refer to some. It gives nothing to wait for if they are loaded. */
  readonly loadReferrers: (resources: readonly Resource[]) => Promise<void> | undefined;
}

/** The host of each domain that has one. */
export const fileHosts = new WeakMap<EditingDomain, FileHost>();

/** Loads the files that may refer to some items. */
export function loadReferrersOf(domain: EditingDomain, items: readonly unknown[]): Promise<void> | undefined {
  const resources = new Set(items.flatMap((item) => (isEObject(item) && item.eResource()) || []));
  return fileHosts.get(domain)?.loadReferrers([...resources]);
}
