import { type DynamicEObject, type EClass, Ecore, isEObject, Resource } from '@emfkit/ecore';
import { valuesOfFeature } from '@emfkit/ecore/internal';
import type { Loader } from '@emfkit/edit-ui/internal';
import type { Session } from '@emfkit/repository';
import { LazyFolder, treeContent } from '@emfkit/repository/viewers';
import { type ContentProvider, type TableSource, TreePath } from '@emfkit/viewers';
import { isMetamodel } from '../shared/names.js';
import { Instances } from './instances.js';

/** A branch with more objects than this is opened lazily. */
const LARGE = 50_000;
/** A branch that takes the server more milliseconds than this to look through is large too. */
const PATIENCE = 3000;

/** Whether a branch has too many objects to load its files whole. */
export async function isLarge(session: Session): Promise<boolean> {
  const signal = AbortSignal.timeout(PATIENCE);
  const search = session.find({ type: Ecore.EObject, offset: LARGE, limit: 1, count: false, signal });
  return search.then(
    ({ rows }) => rows.length > 0,
    (error: unknown) => signal.aborted || Promise.reject(error),
  );
}

/** Lets an editor work on the lazy files of a session. Metamodels are whole, and show as their providers say. */
export class LazyLoader implements Loader {
  readonly content: ContentProvider<unknown>;

  constructor(private readonly session: Session) {
    const { providers } = session.domain;
    const lazy = treeContent(session);
    const isLazy = (row: unknown): boolean => {
      const file = isEObject(row) ? row.eResource() : row;
      return file instanceof LazyFolder || (file instanceof Resource && !isMetamodel(file));
    };
    this.content = {
      children: (row, request) => (isLazy(row) ? lazy.children(row, request) : providers.children(row)),
      hasChildren: (row, path) => (isLazy(row) ? (lazy.hasChildren?.(row, path) ?? true) : providers.hasChildren(row)),
      observeChildren: (listener) => lazy.observeChildren?.(listener) ?? (() => {}),
    };
  }

  read<T>(read: () => T): Promise<T> {
    return this.session.read(read);
  }

  isFolder(row: unknown): boolean {
    return row instanceof LazyFolder;
  }

  async pathTo(item: unknown): Promise<TreePath<unknown>> {
    const { models, domain } = this.session;
    const parent = domain.providers.parent(item);
    if (parent === models || parent === null) return new TreePath([item]);
    let path = await this.pathTo(parent);
    let index: number | undefined;
    for (const { signal } = new AbortController(); ;) {
      const rows = [...(await this.content.children(path.element, { path, signal }))];
      if (rows.includes(item) || !rows.some((row) => row instanceof LazyFolder)) return path.child(item);
      index ??= await this.read(() => positionOf(item as DynamicEObject));
      let folder: unknown;
      for (folder of rows) {
        const count = folder instanceof LazyFolder ? folder.count : 1;
        if (index < count) break;
        index -= count;
      }
      if (!(folder instanceof LazyFolder)) return path.child(item);
      path = path.child(folder);
    }
  }

  instancesOf(type: EClass): TableSource<unknown> | null {
    const isOfMetamodels = type.ePackage === Ecore.ePackage && type !== Ecore.EObject;
    return isOfMetamodels ? null : new Instances(this.session, type);
  }
}

/** Where an object is among all children of its container, or among the roots of its file. */
function positionOf(object: DynamicEObject): number {
  const [container, home] = [object.eContainer(), object.eContainmentFeature()];
  if (container === null) return (object.eResource() as Resource).contents.indexOf(object);
  let before = 0;
  for (const feature of container.eClass().eAllContainments.filter(({ derived }) => !derived)) {
    if (feature === home) return before + (feature.many ? container.eList(feature).indexOf(object) : 0);
    before += (feature.many ? container.eList(feature) : valuesOfFeature(container, feature)).length;
  }
  return before;
}
