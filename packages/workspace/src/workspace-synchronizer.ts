import type { URI } from '@emfkit/common-util';
import { Ecore, IOError, type LoadOptions, type Resource, type SaveOptions } from '@emfkit/ecore';
import {
  checkOptions,
  fileStamps,
  observeNotices,
  prepareReload,
  SavedPlaces,
  saveGuards,
} from '@emfkit/ecore/internal';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { watchInBatches } from './batches.js';
import type { WorkspaceDelegate } from './delegate.js';
import { Disk } from './disk.js';
import type { FileEvent, FileSubscription, FileWatcher } from './file-watcher.js';
import { locationOf, outermost } from './locations.js';
import { Reconciler, type SyncEvent } from './reconciler.js';
import { concerned, Surveyor } from './survey.js';
import { trackModifications } from './tracking.js';

/** What a synchronizer watches with, and how it reacts. */
export interface WorkspaceSynchronizerOptions {
  /** Where file events come from. It also says which files are in the workspace. */
  readonly watcher: FileWatcher;
  /** Overrides the default reactions, which are to reload a changed file and to unload a deleted or moved one. */
  readonly delegate?: WorkspaceDelegate;
  /**
   * The options for reloads. By default a file is read in the same format as before, and with locations if it had them.
   */
  readonly loadOptions?: Omit<LoadOptions, 'content' | 'signal'>;
  /** How many milliseconds without an event end a batch. By default 100. */
  readonly quietTime?: number;
  /**
   * How many more milliseconds a file may be missing or empty before it really counts as deleted or empty. By default
   * 300.
   */
  readonly graceTime?: number;
}

/** Keeps the loaded resources of a domain in sync with their files, and keeps saves from overwriting others' work. */
export class WorkspaceSynchronizer {
  /** Resolves once the watcher is running, and any earlier changes have been handled. */
  readonly ready: Promise<void>;
  readonly #options: WorkspaceSynchronizerOptions;
  readonly #disk: Disk;
  readonly #surveyor: Surveyor;
  readonly #reconciler: Reconciler;
  readonly #subscription: FileSubscription;
  readonly #life = new AbortController();
  readonly #stops: (() => void)[];
  readonly #listeners = new Set<(event: SyncEvent) => void>();
  #work: Promise<void> = Promise.resolve();
  #overwritten: Resource | null = null;

  /** Starts at once. Throws a `TypeError` if the domain has a synchronizer already. */
  constructor(
    /** The domain whose resources it follows. Disposing that disposes the synchronizer too. */
    readonly domain: TransactionalEditingDomain,
    options: WorkspaceSynchronizerOptions,
  ) {
    checkOptions('WorkspaceSynchronizer', options, {
      watcher: 'object',
      delegate: 'any',
      loadOptions: 'object',
      quietTime: 'number',
      graceTime: 'number',
    });
    const { resourceSet } = domain;
    if (saveGuards.has(resourceSet)) throw new TypeError('The domain has a synchronizer already. Dispose that first.');
    const { watcher, delegate = {}, loadOptions = {}, quietTime, graceTime = 300 } = options;
    checkOptions<typeof loadOptions>('loadOptions', loadOptions, {
      follow: 'boolean',
      lenient: 'boolean',
      locations: 'boolean',
      format: 'object',
    });
    const report = (error: unknown): void => this.#report(error);
    const tell = (event: SyncEvent): void => this.#tell(event);
    this.#options = options;
    this.#disk = new Disk(resourceSet);
    this.#surveyor = new Surveyor(this.#disk, graceTime, report);
    this.#reconciler = new Reconciler({ domain, delegate, loadOptions, signal: this.#life.signal, report, tell });

    const noting: FileWatcher = {
      contains: (uri) => watcher.contains(uri),
      watch: (onEvent, onError) =>
        watcher.watch((event) => {
          this.#surveyor.note(event);
          onEvent(event);
        }, onError),
    };
    const onBatch = (events: readonly FileEvent[]): Promise<void> => this.#enqueue(() => this.#process(events));
    this.#subscription = watchInBatches(noting, onBatch, { quietTime, onError: report });
    for (const resource of resourceSet.resources) new SavedPlaces(resource).enforce();
    saveGuards.set(resourceSet, (resource, write) =>
      notingPlaces(resource, () => this.#disk.write(resource, write, this.#overwritten === resource)),
    );
    this.#stops = [
      () => saveGuards.delete(resourceSet),
      () => resourceSet.resources.forEach((resource) => SavedPlaces.forget(resource)),
      trackModifications(domain),
      domain.observeLifecycle(({ kind }) => (kind === 'disposing' ? void this.dispose() : undefined)),
      observeNotices(resourceSet, ({ property, newValue, notifier }) => {
        if (property !== 'isLoaded' || newValue !== true) return;
        new SavedPlaces(notifier as Resource).enforce();
        // The event for a write during a load came while the resource was not loaded yet.
        this.#recheck(notifier as Resource);
      }),
    ];
    this.ready = this.#subscription.ready.then(() => this.refresh(), report);
  }

  /** The file of a resource, which need not exist. Null if it is outside the workspace, or is in an archive. */
  getFile(resource: Resource): URI | null {
    const uri = locationOf(resource);
    return !uri.isArchive && this.#options.watcher.contains(uri) ? uri : null;
  }

  /** Like `getFile`, but for an entry of an archive, at any depth, it is the outermost archive. */
  getUnderlyingFile(resource: Resource): URI | null {
    const uri = this.domain.resourceSet.uriMap.normalize(outermost(locationOf(resource)));
    return this.#options.watcher.contains(uri) ? uri : null;
  }

  /** Checks all files now, without waiting for events. Do not await it within a transaction. */
  refresh(): Promise<void> {
    return this.#enqueue(() => this.#check(this.#watched().filter(cameFromFile)));
  }

  /**
   * Saves a resource as it is once no transaction is open. Like `resource.save()`, it rejects with a `ConflictError` if
   * the file has changed since it was loaded, unless `overwrite` is set.
   */
  async save(resource: Resource, options: SaveOptions & { readonly overwrite?: boolean } = {}): Promise<void> {
    checkOptions('save', options, {
      format: 'object',
      to: 'any',
      force: 'boolean',
      signal: 'object',
      overwrite: 'boolean',
    });
    const start = (): { saving: Promise<void> } => {
      // A save reaches the guard synchronously, before it returns its promise.
      this.#overwritten = options.overwrite ? resource : null;
      const saving = resource.save(options);
      this.#overwritten = null;
      return { saving };
    };
    await (
      await this.domain.readAsync(start, { signal: options.signal })
    ).saving;
    this.#noteIfClean();
  }

  /**
   * Reloads a resource from its file once no transaction is open, and discards unsaved edits. If that fails, the old
   * objects stay.
   */
  async reload(resource: Resource): Promise<void> {
    const { uri, content } = await this.#disk.look(resource);
    if (content === null) throw new IOError('notFound', uri, 'There is no such file.');
    const reload = await prepareReload(resource, content.bytes, this.#options.loadOptions ?? {});
    await this.domain.readAsync((transaction) => transaction.run(() => reload.attach()));
    await reload.follow();
    this.#noteIfClean();
  }

  /** Calls `listener` with the outcome of each change to a file. Returns the function that stops it. */
  observe(listener: (event: SyncEvent) => void): () => void {
    const entry = (event: SyncEvent): void => listener(event);
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /**
   * Stops at once, drops what is queued, and checks no later save. The promise resolves when the watcher has closed.
   */
  async dispose(): Promise<void> {
    if (this.#life.signal.aborted) return;
    this.#life.abort();
    this.#listeners.clear();
    for (const stop of this.#stops) stop();
    const closing = this.#subscription.dispose();
    try {
      this.#options.delegate?.dispose?.();
      await closing;
    } catch (error) {
      this.domain.onError(error);
    }
  }

  #watched(): Resource[] {
    return this.domain.resourceSet.resources.filter(
      (resource) => resource.isLoaded && fileStamps.has(resource) && this.getUnderlyingFile(resource) !== null,
    );
  }

  #enqueue(job: () => Promise<void>): Promise<void> {
    this.#work = this.#work
      .then(() => (this.#life.signal.aborted ? undefined : job()))
      .catch((error: unknown) => this.#report(error));
    return this.#work;
  }

  #recheck(resource: Resource): void {
    if (!cameFromFile(resource) || this.getUnderlyingFile(resource) === null) return;
    void this.#enqueue(() => this.#check([resource]));
  }

  async #process(events: readonly FileEvent[]): Promise<void> {
    await this.#check(concerned(this.#watched(), events));
    this.#surveyor.forget(events);
  }

  /** Metamodels go first, since models are read against them. Instances of discarded classes are then read again. */
  async #check(resources: readonly Resource[]): Promise<void> {
    const findings = await this.#surveyor.findingsFor(resources);
    const ofMetamodels = findings.filter(({ change }) => change.kind === 'changed' && isMetamodel(change.resource));
    const others = findings.filter((finding) => !ofMetamodels.includes(finding));
    await this.#reconciler.reconcile(ofMetamodels);
    const known = new Set(findings.map(({ change }) => change.resource));
    const outdated =
      ofMetamodels.length === 0 ? [] : this.#watched().filter((each) => !known.has(each) && isOutdated(each));
    for (const sighting of await this.#surveyor.lookAt(outdated)) {
      if (sighting.content !== null)
        others.push({ sighting, change: { kind: 'changed', resource: sighting.resource } });
    }
    await this.#reconciler.reconcile(others);
  }

  #noteIfClean(): void {
    const { commandStack, resourceSet } = this.domain;
    if (commandStack.isDirty && !resourceSet.resources.some(({ isModified }) => isModified)) commandStack.markSaved();
  }

  #tell(event: SyncEvent): void {
    if (event.outcome === 'reloaded' || event.outcome === 'unloaded') this.#noteIfClean();
    for (const listener of [...this.#listeners]) {
      try {
        listener(event);
      } catch (error) {
        this.#report(error);
      }
    }
  }

  /** Work that is cut short by `dispose` is not reported as a failure. */
  #report(error: unknown): void {
    const { signal } = this.#life;
    const isOfDisposal =
      signal.aborted && (error === signal.reason || (error as Error | null)?.cause === signal.reason);
    if (!isOfDisposal) this.domain.onError(error);
  }
}

function cameFromFile(resource: Resource): boolean {
  return resource.uri.equals(fileStamps.get(resource)?.uri);
}

function isMetamodel(resource: Resource): boolean {
  return resource.contents.some((root) => Ecore.EPackage.isInstance(root));
}

function isOutdated(resource: Resource): boolean {
  for (const object of resource.allContents()) if (object.eClass().eIsProxy()) return true;
  return false;
}

/**
 * Runs a write of a resource as it is now. Once the write has succeeded, the current places of its objects are recorded
 * as the saved ones.
 */
async function notingPlaces(resource: Resource, write: () => Promise<void>): Promise<void> {
  const places = new SavedPlaces(resource);
  try {
    await write();
    places.enforce();
  } catch (error) {
    places.dispose();
    throw error;
  }
}
