import type { URI } from '@emfkit/common-util';
import { IOError, type Problem, type Resource, type ResourceSet, SaveError, type SaveOptions } from '@emfkit/ecore';
import { digestOf, fileKeyOf, fileStamps, readFile, writeFile } from '@emfkit/ecore/internal';
import { isSchema } from '@emfkit/ecore-xmi/internal';
import type { ProjectFormats, Surroundings } from '../reading/project-format.js';
import { Losses } from './losses.js';
import { unloadedReferrers } from './referrers.js';

/** A file that is ready to be written. */
export interface Plan {
  readonly resource: Resource;
  readonly uri: URI;
  readonly bytes: Uint8Array;
  /** Where it was, if it has moved. */
  readonly former: URI | null;
}

/**
 * Saves the edits of a project so that every file keeps its meaning: it writes all files that have to change, or none.
 */
export class Saver {
  readonly #losses = new Losses();
  /**
   * For a file whose layout is not kept: what a save would have written before any edit. As long as a save would write
   * the same, the file is left alone.
   */
  readonly #baselines = new WeakMap<Resource, string>();
  /**
   * The resources whose referrers are loaded. A preview comes after each edit, and cannot search the project each time.
   */
  readonly #searched = new Set<Resource>();
  #running: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly models: ResourceSet,
    private readonly around: Surroundings,
    private readonly formats: ProjectFormats,
    private readonly load: (uri: URI) => Promise<unknown>,
  ) {}

  /**
   * Saves what has changed, and returns those resources. With `only`, other edited resources are saved too only if they
   * have to be.
   */
  save(options: SaveOptions, only?: Resource): Promise<Resource[]> {
    return this.#inTurn(() => this.#save(options, only));
  }

  /** What a save would write now, and the problems that would stop it. It loads the files that the edits concern. */
  preview(): Promise<{ plans: Plan[]; problems: Problem[] }> {
    return this.#inTurn(async () => {
      await this.#settle(true);
      const { edited } = this.around.journal();
      const mayDiffer = (each: Resource): boolean => this.#isUnsettled || edited.has(each) || !fileStamps.has(each);
      const problems: Problem[] = [];
      const plans = this.#loaded
        .filter(mayDiffer)
        .flatMap((each) => this.#plan(each, { force: true }, problems, false) ?? []);
      return { plans, problems };
    });
  }

  /**
   * The data that metamodel edits would drop, counting the edits since the last time that there was no loss or it was
   * accepted.
   */
  losses(): Promise<Problem[]> {
    return this.#inTurn(async () => {
      await this.#settle(true);
      const losses = this.#losses.find(this.#loaded);
      if (losses.length === 0) this.#losses.clear();
      return losses;
    });
  }

  /** As `losses`, but at once, so that an open transaction can ask. Null if `losses` has to load files first. */
  lossesNow(): Problem[] | null {
    const { metamodels } = this.around.journal();
    if ([...metamodels].some((each) => !this.#searched.has(each))) return null;
    this.#noteSaved([]);
    return this.#losses.find(this.#loaded);
  }

  /** Drops that data, and the references to objects that are in no file. */
  acceptLosses(): void {
    this.#losses.accept(this.#loaded.filter((each) => this.#isOwn(each.uri)));
    this.#losses.clear();
  }

  /** Has the next preview look for referring files again, as there may be new ones. */
  forgetReferrers(): void {
    this.#searched.clear();
  }

  get #loaded(): Resource[] {
    return this.models.resources.filter(({ isLoaded }) => isLoaded);
  }

  #inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = this.#running.then(job);
    this.#running = result.catch(() => {});
    return result;
  }

  /** Loads the files that refer to some resources. */
  async loadReferrers(resources: Iterable<Resource>): Promise<void> {
    const uris = await unloadedReferrers(this.models, this.around, this.formats, resources);
    await this.around.journal().batch(async () => {
      for (const uri of uris) await this.load(uri);
    });
  }

  async #save(options: SaveOptions, only?: Resource): Promise<Resource[]> {
    const journal = this.around.journal();
    const mayWait = only !== undefined && journal.unsettled.size === 0 && !this.#isUnsettled;
    await this.#settle();
    const resources = mayWait ? [only] : this.#loaded;
    if (options.force) this.#losses.accept(resources.filter((each) => this.#isOwn(each.uri)));
    const losses = options.force ? [] : this.#losses.find(resources);
    if (losses.length > 0) throw new SaveError(losses);
    await this.#settle();

    const problems: Problem[] = [];
    const plans = resources.flatMap(
      (each) => this.#plan(each, each === only ? options : { force: options.force }, problems, each === only) ?? [],
    );
    if (problems.length > 0) throw new SaveError(problems);
    const edited = resources.filter((each) => journal.edited.delete(each));
    try {
      await this.#write(plans, options);
    } catch (error) {
      for (const each of edited) journal.edited.add(each);
      throw error;
    }
    for (const each of edited) if (!journal.edited.has(each)) each.isModified = false;
    if (!mayWait) this.#isUnsettled = false;
    if (!mayWait) this.#losses.clear();
    this.#searched.clear();
    return plans.map(({ resource }) => resource);
  }

  /** Whether an earlier save has loaded files that need to change, and was then refused. */
  #isUnsettled = false;

  /** Loads each file that the edits so far concern, so that its references follow their targets. */
  async #settle(isPreview = false): Promise<void> {
    const journal = this.around.journal();
    for (let length = -1; journal.unsettled.size > 0 && length !== journal.length;) {
      length = journal.length;
      this.#isUnsettled = true;
      const due = [...journal.unsettled].filter((each) => !isPreview || !this.#searched.has(each));
      if (due.length > 0) await this.loadReferrers(due);
      for (const each of due) this.#searched.add(each);
    }
    if (journal.unsettled.size > 0) {
      this.#noteSaved(
        this.#loaded.filter(
          (each) => this.formats.isPlain(each) && !journal.edited.has(each) && !this.#baselines.has(each),
        ),
      );
    }
    journal.restart();
  }

  /** Notes what the classes saved before the journal's edits, and the baselines of some files. */
  #noteSaved(plain: readonly Resource[]): void {
    const journal = this.around.journal();
    if (plain.length === 0 && journal.metamodels.size === 0) return;
    const layouts = journal.metamodels.size > 0 ? Losses.layoutsIn(this.#loaded) : [];
    journal.asSaved(() => {
      this.#losses.note(layouts);
      for (const each of plain) if (each.errors.length === 0) this.#baselines.set(each, digestOf(each.serialize()));
    });
  }

  #plan(resource: Resource, options: SaveOptions, problems: Problem[], isAskedFor: boolean): Plan | undefined {
    const journal = this.around.journal();
    const { uri } = resource;
    const stamp = fileStamps.get(resource);
    const former = journal.formerPlaceOf(resource);
    const isDue = isAskedFor || journal.edited.has(resource) || former !== null || !stamp?.uri;
    // A file that could not be read has no references to update.
    const isUnread = resource.errors.some(({ code }) => /^(malformed|encoding|limitExceeded)/.test(code));
    if (
      !isDue &&
      (isUnread ||
        isSchema(uri) ||
        !this.#isOwn(uri) ||
        (this.formats.isPlain(resource) && !this.#baselines.has(resource)))
    )
      return undefined;
    try {
      const bytes = resource.serialize(options);
      const digest = digestOf(bytes);
      const isSame = digest === stamp?.digest || (!isDue && digest === this.#baselines.get(resource));
      if (isSame && former === null && stamp?.uri) return undefined;
      if (this.#isOwn(uri)) return { resource, uri, bytes, former: former && this.#isOwn(former) ? former : null };
      problems.push(problem(uri, 'readOnly', 'it has changed, but is not a file of the project'));
    } catch (error) {
      if (!(error instanceof SaveError)) throw error;
      problems.push(...error.problems);
    }
    return undefined;
  }

  async #write(plans: readonly Plan[], { force, signal }: SaveOptions): Promise<void> {
    const { models } = this;
    const [handler] = models.uriHandlers;
    const keyOf = (uri: URI): string => fileKeyOf(models, uri);
    const real = (uri: URI): URI => models.uriMap.normalize(uri);
    /** The current bytes at each location that is about to be written or deleted. */
    const olds = new Map<string, Uint8Array | null>();
    for (const uri of plans.flatMap(({ uri, former }) => (former ? [uri, former] : [uri]))) {
      const bytes = await readFile(models, uri).catch((error: unknown) => {
        if (error instanceof IOError && error.code === 'notFound') return null;
        throw error;
      });
      olds.set(keyOf(uri), bytes);
    }
    const vacated = new Set(plans.flatMap(({ former }) => (former ? keyOf(former) : [])));
    const conflicts = plans.flatMap(({ resource, uri, former }) => {
      const [stamp, old] = [fileStamps.get(resource), olds.get(keyOf(former ?? uri))];
      if (stamp?.uri && old && digestOf(old) !== stamp.digest)
        return problem(
          former ?? uri,
          'conflict',
          'the file has changed since it was loaded. Reload it, or pass force to replace it',
        );
      const isTaken = (former !== null || stamp === undefined) && olds.get(keyOf(uri)) && !vacated.has(keyOf(uri));
      return isTaken
        ? problem(uri, 'exists', 'there is such a file already. Load it, or pass force to replace it')
        : [];
    });
    if (conflicts.length > 0 && !force) throw new SaveError(conflicts);

    const undos: (() => Promise<unknown>)[] = [];
    const putBack = (uri: URI): Promise<void> | undefined => {
      const old = olds.get(keyOf(uri));
      return old ? handler.write(real(uri), old) : handler.delete?.(real(uri));
    };
    const written = new Set(plans.map(({ uri }) => keyOf(uri)));
    const emptied = plans.flatMap(({ former }) =>
      former && !written.has(keyOf(former)) && olds.get(keyOf(former)) ? former : [],
    );
    try {
      for (const { resource, uri, bytes } of plans) {
        const [stamp, { isModified }] = [fileStamps.get(resource), resource];
        await writeFile(resource, bytes, { signal });
        undos.push(async () => {
          if (stamp) fileStamps.set(resource, stamp);
          else fileStamps.delete(resource);
          resource.isModified ||= isModified;
          await putBack(uri);
        });
      }
      for (const uri of emptied) {
        await handler.delete?.(real(uri));
        undos.push(async () => putBack(uri));
      }
    } catch (error) {
      const failures = [];
      for (const undo of undos.reverse())
        failures.push(
          ...(await undo().then(
            () => [],
            (failure: unknown) => [failure],
          )),
        );
      if (failures.length === 0) throw error;
      throw new AggregateError(
        [error, ...failures],
        'The save failed, and some files could not be put back as they were.',
        { cause: error },
      );
    }
    for (const { resource, uri, bytes } of plans) {
      this.#baselines.set(resource, digestOf(bytes));
      await this.around.catalog.update(real(uri), bytes);
    }
    for (const uri of emptied) await this.around.catalog.update(real(uri), null);
  }

  #isOwn(uri: URI): boolean {
    return this.around.catalog.pathOf(this.models.uriMap.normalize(uri)) !== null;
  }
}

function problem(uri: URI, code: string, message: string): Problem {
  return { severity: 'error', code, message, uri, line: 0, column: 0 };
}
