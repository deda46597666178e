import type { URI } from '@emfkit/common-util';
import { runEdit } from '../change/edit.js';
import { END, insertValues } from '../change/list-edits.js';
import {
  digestOf,
  type FileStamp,
  fileStamps,
  locatedMetamodels,
  type PreparedReload,
} from '../resource/file-stamps.js';
import type { Format, ParsedDocument } from '../resource/format.js';
import { IOError, LoadError, placeOf, type Problem } from '../resource/problems.js';
import { Resource } from '../resource/resource.js';
import { setHooks } from '../resource/set-hooks.js';
import { RESOURCES } from '../store/slot.js';
import { stateOf } from '../store/state.js';
import { checkOptions } from '../basics/options.js';
import type { ResourceSet } from './resource-set.js';

/** How to load a file. */
export interface LoadOptions {
  /** Whether to also load the files that it refers to, directly or indirectly. By default, yes. */
  readonly follow?: boolean;
  /** Keeps what can be read of a file with errors, and lists those in `resource.errors`, instead of rejecting. */
  readonly lenient?: boolean;
  /** Records the position of each object in the file, for `resource.locationOf`. */
  readonly locations?: boolean;
  /** The format to read with. By default it is chosen by the file's extension, or else by its content. */
  readonly format?: Format;
  /**
   * Content to read in place of the file. A string is used as it is, and an encoding that it declares applies only to
   * saving.
   */
  readonly content?: Uint8Array | ArrayBuffer | string;
  /** Aborting rejects the load. Files that have joined the set by then stay. */
  readonly signal?: AbortSignal;
}

/** One call of `load`, with all the files that it leads to. */
export class Loading {
  /** The keys of the files that were tried, so that cyclic references end. */
  readonly #tried = new Set<string>();
  readonly #unreadable = new Set<string>();
  readonly #attached = new Map<Resource, File>();

  constructor(
    private readonly set: ResourceSet,
    private readonly options: LoadOptions,
  ) {
    checkOptions('load', options, {
      follow: 'boolean',
      lenient: 'boolean',
      locations: 'boolean',
      format: 'object',
      content: 'any',
      signal: 'object',
    });
  }

  /** Loads the file that was asked for, into `reloaded` if that is given. */
  async run(uri: URI, reloaded?: Resource): Promise<Resource> {
    const { format, content, lenient, follow = true } = this.options;
    const present = this.set.getResource(uri);
    if (present !== null) locatedMetamodels.delete(present);
    if (present?.isLoaded && reloaded === undefined && content === undefined) {
      if (!lenient && present.errors.length > 0) throw new LoadError(present.errors);
      return present;
    }
    const file = this.#accepted(await this.#parse(uri, content, format));
    const resource = this.#attach(uri, file, reloaded ?? (content === undefined ? undefined : present));
    if (follow) await this.#finish([file]);
    return resource;
  }

  /** Parses the bytes of a resource's file. The caller decides when they replace the resource's content. */
  async prepare(resource: Resource, bytes: Uint8Array): Promise<PreparedReload> {
    const { uri } = resource;
    const { format, follow = true } = this.options;
    const file = this.#accepted(await this.#parse(uri, bytes, format));
    return {
      attach: () => void this.#attach(uri, { ...file, stamp: { ...file.stamp, uri } }, resource),
      follow: () => this.#finish(follow ? [file] : []),
    };
  }

  #accepted(file: File): File {
    const errors = file.problems.filter((problem) => problem.severity === 'error');
    if (errors.length > 0 && !this.options.lenient) throw new LoadError(errors);
    return file;
  }

  async #finish(files: File[]): Promise<void> {
    await this.#follow(files);
    const { set } = this;
    for (const [resource, { uri, references, problems }] of this.#attached) {
      if (this.#attached.size > 1) set.bindings.retry(resource);
      for (const other of setHooks.has(set) ? references : []) {
        const isMissing = !set.getResource(other)?.isLoaded && !this.#unreadable.has(set.keyOf(other));
        const message = isMissing ? setHooks.get(set)?.whyMissing(other) : null;
        if (message) problems.push({ severity: 'warning', code: 'missingFile', message, uri, line: 0, column: 0 });
      }
    }
  }

  /** Loads what some files refer to. One that is missing or has errors does not fail those that refer to it. */
  async #follow(files: File[]): Promise<void> {
    for (const file of files) {
      for (const uri of file.references) {
        const other = await this.#tryLoad(uri, file.problems, file.uri);
        if (other !== null) files.push(other);
      }
    }
  }

  async #tryLoad(named: URI, warnings: Problem[], referrer: URI): Promise<File | null> {
    // A resource needs an absolute URI, for its own references to be relative to.
    const uri = named.isRelative && named.hasAbsolutePath ? this.set.realURI(named) : named;
    if (this.set.getResource(uri)?.isLoaded || this.#tried.has(this.set.keyOf(uri))) return null;
    const warn = (code: string, what: string): void =>
      void warnings.push({
        severity: 'warning',
        code,
        message: `It refers to ${placeOf(uri)}, which ${what}`,
        uri: referrer,
        line: 0,
        column: 0,
      });
    try {
      const file = await this.#parse(uri);
      const first = file.problems.find((problem) => problem.severity === 'error');
      if (first !== undefined)
        warn('faultyReference', `has errors. The first, in line ${first.line}: ${first.message}`);
      this.#attach(uri, file);
      return file;
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      if (error.code === 'notFound' || error.code === 'noHandler') return null;
      warn('unreadableReference', `cannot be read. ${error.reason}`);
      this.#unreadable.add(this.set.keyOf(uri));
      return null;
    }
  }

  async #parse(uri: URI, given?: LoadOptions['content'], chosen?: Format): Promise<File> {
    const { set } = this;
    const { signal, locations = false } = this.options;
    this.#tried.add(set.keyOf(uri));
    signal?.throwIfAborted();
    const bytes = given === undefined ? await set.read(uri, { signal }) : bytesOf(given);
    const format = chosen ?? set.formatFor(uri, bytes);
    const problems: Problem[] = [];
    const load = async (needed: URI): Promise<Resource | null> => {
      const file = await this.#tryLoad(needed, problems, uri);
      if (file !== null) await this.#follow([file]);
      const resource = set.getResource(needed);
      if (file !== null && resource !== null) locatedMetamodels.add(resource);
      return resource?.isLoaded ? resource : null;
    };
    const document = await format.read(bytes, {
      uri,
      resourceSet: set,
      isText: typeof given === 'string',
      locations,
      signal,
      load,
    });
    signal?.throwIfAborted();
    const stamp = { uri: given === undefined ? uri : null, digest: digestOf(bytes) };
    const references = [...document.references];
    return { ...document, uri, format, stamp, references, problems: [...problems, ...document.problems] };
  }

  /**
   * The one synchronous step in which a file joins the set. If another load has added it first, that result is kept.
   */
  #attach(uri: URI, file: File, replaced?: Resource | null): Resource {
    let resource = replaced ?? this.set.getResource(uri);
    if (resource?.isLoaded && resource !== replaced) return resource;
    if (resource === null) {
      const added = (resource = new Resource(uri));
      added.unload();
      runEdit((edit) => insertValues(edit, stateOf(this.set), RESOURCES, END, [added]), 'load');
    }
    fileStamps.set(resource, file.stamp);
    const loaded = resource;
    resource.attach(file.format, file, () => this.set.bindings.loaded(loaded, file.references.length > 0));
    this.#attached.set(resource, file);
    return resource;
  }
}

function bytesOf(content: Uint8Array | ArrayBuffer | string): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content);
  return ArrayBuffer.isView(content) ? content : new Uint8Array(content);
}

interface File extends ParsedDocument {
  readonly uri: URI;
  readonly format: Format;
  readonly stamp: FileStamp;
  readonly references: readonly URI[];
  /** Grows as the files that it refers to are tried. */
  readonly problems: Problem[];
}
