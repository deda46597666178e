import type { EObject, Resource } from '@emfkit/ecore';
import { RepositoryError, type Session } from '@emfkit/repository';
import { pathOfURI, uriOfPath } from '@emfkit/repository/internal';
import type { FileStore } from '../shared/file-store.js';

/** The files of a branch. Whatever is done to them is one commit. */
export class BranchStore implements FileStore {
  readonly caution = undefined;
  #paths: { readonly revision: number; readonly paths: readonly string[] } | null = null;

  constructor(
    private readonly session: Session,
    private readonly isPast: boolean,
    private readonly isLazy: boolean,
  ) {}

  get paths(): readonly string[] {
    const { revision } = this.session;
    if (this.#paths?.revision !== revision) this.#paths = { revision, paths: this.session.files };
    return this.#paths.paths;
  }

  get readOnlyReason(): string | null {
    const { user, status } = this.session;
    if (this.isPast) return 'The past is read-only.';
    return user.role === 'read'
      ? `The token ${user.name} may only read.`
      : status === 'online'
        ? null
        : 'That needs the server.';
  }

  pathOf({ uri }: Resource): string | null {
    return pathOfURI(uri);
  }

  resourceAt(path: string): Resource | null {
    return this.session.models.getResource(uriOfPath(path));
  }

  isUnsaved(): boolean {
    return false;
  }

  isCheap(paths: readonly string[]): boolean {
    return this.session.status === 'online' && paths.length <= 8;
  }

  load(path: string): Promise<Resource> {
    return this.session.load(path, { lazy: this.isLazy });
  }

  /** Any file of the branch may be one. A lazy session asks the server who refers to what. */
  async loadReferrers(): Promise<void> {
    if (!this.isLazy) await this.loadAll();
  }

  async loadAll(): Promise<void> {
    for (const path of this.paths) if (this.resourceAt(path) === null) await this.load(path);
  }

  create(path: string, root: EObject): Promise<Resource> {
    return this.#commit(`Create ${path}`, () => {
      const resource = this.session.models.createResource(uriOfPath(path));
      resource.contents.add(root);
      return resource;
    });
  }

  /** References name their targets by key, so they follow the roots into the new file. */
  move(moves: ReadonlyMap<Resource, string>): Promise<void> {
    const { models } = this.session;
    const label = [...moves]
      .map(([resource, path]) => `${this.pathOf(resource)} to ${path}`)
      .slice(0, 3)
      .join(', ');
    return this.#commit(`Move ${label}`, () => {
      for (const [resource, path] of moves) {
        models.createResource(uriOfPath(path)).contents.addAll(resource.contents.toArray());
        models.resources.remove(resource);
      }
    });
  }

  delete(resources: readonly Resource[], unlink: () => void): Promise<void> {
    return this.#commit(
      `Delete ${resources
        .slice(0, 3)
        .map((each) => this.pathOf(each))
        .join(', ')}`,
      () => {
        unlink();
        for (const each of resources) this.session.models.resources.remove(each);
      },
    );
  }

  observe(listener: () => void): void {
    this.session.observe(({ kind }) => kind !== 'peers' && listener());
  }

  #commit<T>(label: string, edits: () => T): Promise<T> {
    const reason = this.readOnlyReason;
    return reason === null
      ? this.session.transact(edits, { label })
      : Promise.reject(new RepositoryError('forbidden', reason));
  }
}
