import { type EList, type TreeIterator, URI } from '@emfkit/common-util';
import { STATE } from '../basics/state-key.js';
import { addDelegates, type Delegate } from '../facts/delegates.js';
import { noteEdit } from '../facts/version.js';
import { parseURI } from '../formats/uris.js';
import { listOf } from '../objects/lists.js';
import { ContentIterator } from '../objects/navigation.js';
import { Observable } from '../objects/observable.js';
import {
  CONTENT_START,
  type ContentDescription,
  type ContentHandler,
  ContentHandlerRegistry,
  type ContentProperty,
} from '../resource/content-handler.js';
import type { Format } from '../resource/format.js';
import { IOError } from '../resource/problems.js';
import { Resource } from '../resource/resource.js';
import { setHooks } from '../resource/set-hooks.js';
import { type ReadOptions, tooLarge, type URIHandler } from '../resource/uri-handler.js';
import { HOLDER_LAYOUT } from '../store/layout.js';
import { RESOURCES } from '../store/slot.js';
import { State, stateOf } from '../store/state.js';
import type { DynamicEObject } from '../types/e-object.js';
import type { EPackage } from '../types/metamodel.js';
import { checkOptions } from '../basics/options.js';
import { checkTimeZone } from '../values/index.js';
import { addressOf } from './address.js';
import { Bindings } from './bindings.js';
import { Loading, type LoadOptions } from './loading.js';
import { PackageRegistry } from './package-registry.js';
import { URIMap } from './uri-map.js';

/** The options of a resource set. Nothing is registered globally, so formats and handlers must be given here. */
export interface ResourceSetOptions {
  /** The file formats, such as `xmi`. There are none by default. */
  readonly formats?: readonly Format[];
  /** The handlers that read and write files. The first one that can handle a URI is used. */
  readonly uriHandlers?: readonly URIHandler[];
  /** Packages that are in no file of the set, such as those of `definePackage`. */
  readonly packages?: Iterable<EPackage>;
  /** The delegates, such as `ocl`, that give the set's packages their derived features, operations and constraints. */
  readonly delegates?: readonly Delegate[];
  /** The initial entries of `uriMap`. */
  readonly uriMap?: Readonly<Record<string, string | URL | URI>>;
  /** Content handlers in addition to those of the formats. At the same priority, these are asked first. */
  readonly contentHandlers?: readonly ContentHandler[];
  /**
   * The time zone in which dates are written, and in which dates without a zone are read: an IANA name or an offset. By
   * default `UTC`.
   */
  readonly timeZone?: string;
  /** A larger file is refused. By default 500 million bytes. */
  readonly maxFileSize?: number;
}

/** Resources that refer to each other, and the means to read and write them. */
export class ResourceSet extends Observable {
  /** The formats that it was given. */
  readonly formats: readonly Format[];
  /** The handlers that it was given. It reads and writes through no others. */
  readonly uriHandlers: readonly URIHandler[];
  /** The zone in which dates are read and written. */
  readonly timeZone: string;
  /** The packages that it knows, by `nsURI`. */
  readonly packages = new PackageRegistry(this);
  /** Where the files behind URIs really are. */
  readonly uriMap = new URIMap(
    (location) => this.toURI(location),
    () => {
      this.#keys.clear();
      this.#changed('values');
    },
  );
  /** The handlers that recognise a file whose extension does not tell its format. */
  readonly contentHandlers = new ContentHandlerRegistry();
  /** @internal */
  readonly bindings = new Bindings(this);
  readonly #maxFileSize: number;
  /** What `keyOf` has answered, by the text of the URI. */
  readonly #keys = new Map<string, string>();
  /** The first `#indexed` resources, by the keys of their files. */
  readonly #byKey = new Map<string, Resource>();
  #indexed = 0;

  constructor(options: ResourceSetOptions = {}) {
    super();
    checkSetOptions(options);
    this[STATE] = new State(this, HOLDER_LAYOUT);
    this[STATE].views = { slot: RESOURCES, next: null, changed: (how) => this.#changed(how) };
    this.formats = options.formats ?? [];
    this.uriHandlers = options.uriHandlers ?? [];
    this.timeZone = options.timeZone ?? 'UTC';
    this.#maxFileSize = options.maxFileSize ?? 500_000_000;
    addDelegates(this, options.delegates ?? []);
    for (const ePackage of options.packages ?? []) this.packages.add(ePackage);
    for (const [from, to] of Object.entries(options.uriMap ?? {})) this.uriMap.set(from, to);
    const ofFormats = this.formats.flatMap((format) => format.contentHandlers ?? []);
    for (const handler of [...(options.contentHandlers ?? []), ...ofFormats]) this.contentHandlers.add(handler);
  }

  /** The live list of its resources. Removing one does not unload it. */
  get resources(): EList<Resource> {
    return listOf(this[STATE], RESOURCES);
  }

  /**
   * Loads a file, unless it is loaded. Rejects with an `IOError` if it cannot be read, and with a `LoadError` that has
   * all its errors if it has any.
   */
  async load(location: URI | URL | string, options: LoadOptions = {}): Promise<Resource> {
    return new Loading(this, options).run(this.toURI(location).trimFragment());
  }

  /** Adds an empty resource, which `save` will write to `location`. Throws if the set has one there already. */
  createResource(location: URI | URL | string): Resource {
    const resource = new Resource(this.toURI(location));
    this.checkFree(resource.uri, resource);
    this.resources.add(resource);
    return resource;
  }

  /** The resource at a location, or that of the package with this `nsURI`. It never reads a file. */
  getResource(location: URI | URL | string): Resource | null {
    const uri = this.toURI(location).trimFragment();
    const ePackage = (): EPackage | undefined =>
      this.packages.find(uri.toString()) ?? this.packages.find(this.uriMap.normalize(uri).toString());
    return this.#find(uri) ?? ePackage()?.eResource() ?? null;
  }

  /** The object that a URI with a fragment names, if it is loaded. */
  getEObject(uri: URI | URL | string): DynamicEObject | null {
    if (uri instanceof URI) {
      return setHooks.get(this)?.find(uri) ?? this.getResource(uri)?.getEObject(uri.fragment ?? '/') ?? null;
    }
    const [, location, fragment = '/'] = /^([^#]*)(?:#(.*))?$/s.exec(uri.toString()) as (string | undefined)[];
    return this.getResource(location ?? '')?.getEObject(fragment) ?? null;
  }

  /** The objects of all resources, depth first. One that is both a root and a child comes once, as the child. */
  allContents(): TreeIterator<DynamicEObject> {
    const roots = this.resources.flatMap((resource) => resource.contents.map(stateOf));
    return new ContentIterator(roots.filter((root) => root.container?.object.eResource()?.resourceSet !== this));
  }

  /** What the start of a file tells about it. By default all properties are looked for. */
  async describeContent(
    location: URI | URL | string,
    properties?: Iterable<ContentProperty>,
  ): Promise<ContentDescription> {
    const uri = this.toURI(location);
    return this.contentHandlers.describe(uri, await this.read(uri, { firstBytes: CONTENT_START }), properties);
  }

  /** The URI of a location. Text without a scheme is a path, and is resolved by the first handler that has `locate`. */
  toURI(location: URI | URL | string): URI {
    if (location instanceof URI) return location;
    const text = location.toString();
    if (/^[a-z][a-z\d+.-]+:/i.test(text)) return URI.parse(text.replace(/^file:\/\/\//, 'file:/'));
    return this.uriHandlers.find((handler) => handler.locate !== undefined)?.locate?.(text) ?? URI.parse(text);
  }

  override toString(): string {
    return 'ResourceSet';
  }

  /** @internal Throws if a resource other than `claimant` has a URI. */
  checkFree(uri: URI, claimant: Resource): void {
    if ((this.#find(uri) ?? claimant) === claimant) return;
    throw new IOError('exists', uri, 'The resource set has a resource with this URI already.');
  }

  /** @internal A text that is the same for all URIs that lead to one file. */
  keyOf(uri: URI | string): string {
    let key = this.#keys.get(uri.toString());
    if (key === undefined) {
      const parsed = typeof uri === 'string' ? parseURI(uri) : uri;
      const real = parsed && this.realURI(parsed);
      const handler = real && this.uriHandlers.find((each) => each.canHandle(real));
      key = real ? addressOf(handler?.identify?.(real) ?? real) : uri.toString();
      this.#keys.set(uri.toString(), key);
    }
    return key;
  }

  /** @internal Where a URI leads. As in Java, an absolute path that nothing maps is that of a file. */
  realURI(uri: URI): URI {
    const mapped = this.uriMap.normalize(uri);
    if (!mapped.isRelative || !mapped.hasAbsolutePath || mapped.authority !== null) return mapped;
    return this.uriMap.normalize(this.toURI(URI.decode(mapped.toString())));
  }

  /** @internal */
  loading(options: LoadOptions): Loading {
    return new Loading(this, options);
  }

  /** @internal */
  async read(uri: URI, options: ReadOptions): Promise<Uint8Array> {
    const maxBytes = options.firstBytes === undefined ? this.#maxFileSize : Infinity;
    const real = this.realURI(uri);
    const bytes = await this.#handlerFor(real).read(real, { ...options, maxBytes });
    if (bytes.length > maxBytes) throw tooLarge(uri, maxBytes);
    return bytes;
  }

  /** @internal */
  async write(uri: URI, bytes: Uint8Array, { signal }: { readonly signal?: AbortSignal }): Promise<void> {
    signal?.throwIfAborted();
    const real = this.realURI(uri);
    await this.#handlerFor(real).write(real, bytes, { signal });
  }

  /**
   * @internal The format whose signature the content has; else the one that claims the extension; else that of `hint`,
   * which is content or a format; else the default.
   */
  formatFor(uri: URI, hint?: Uint8Array | Format): Format {
    const start = hint !== undefined && !('read' in hint) ? hint : [];
    const signed = this.formats.find(({ signature }) => signature?.every((byte, i) => byte === start[i]));
    if (signed !== undefined) return signed;
    const extension = uri.fileExtension?.toLowerCase() ?? '';
    const claimed = this.formats.filter((format) => format.extensions.includes(extension));
    if (claimed.length === 1) return claimed[0];
    if (hint !== undefined && 'read' in hint) return claimed.length === 0 || claimed.includes(hint) ? hint : claimed[0];
    const type = hint && this.contentHandlers.describe(uri, hint, []).contentType;
    const candidates = claimed.length > 0 ? claimed : this.formats;
    const format =
      candidates.find((each) => type !== undefined && each.contentTypes?.includes(type)) ??
      claimed.at(0) ??
      this.formats.find((each) => each.isDefault);
    if (format !== undefined) return format;
    throw new IOError(
      'noFormat',
      uri,
      'No format of the resource set is for this file. Pass one, as in { formats: [xmi] }.',
    );
  }

  #handlerFor(uri: URI): URIHandler {
    const handler = this.uriHandlers.find((each) => each.canHandle(uri));
    if (handler !== undefined) return handler;
    const hint =
      this.uriHandlers.length === 0
        ? 'Pass one, as in { uriHandlers: [fileSystem] }'
        : 'Map it with uriMap, or pass a handler';
    throw new IOError('noHandler', uri, `No handler of the resource set is for this URI. ${hint}.`);
  }

  #find(uri: URI): Resource | undefined {
    for (const { resources } = this; this.#indexed < resources.length; this.#indexed++) {
      const resource = resources.get(this.#indexed);
      const key = this.keyOf(resource.uri);
      if (!this.#byKey.has(key)) this.#byKey.set(key, resource);
    }
    return this.#byKey.get(this.keyOf(uri));
  }

  /** Called when the resources or their URIs change. Appending an empty resource invalidates nothing. */
  #changed(how: string): void {
    if (how === 'append' && this.resources.length === this.#indexed + 1 && this.resources.at(-1)?.contents.length === 0)
      return;
    this.#byKey.clear();
    this.#indexed = 0;
    noteEdit(this);
  }
}

function checkSetOptions(options: ResourceSetOptions): void {
  checkOptions('ResourceSet', options, {
    formats: 'list',
    uriHandlers: 'list',
    packages: 'list',
    delegates: 'list',
    uriMap: 'object',
    contentHandlers: 'list',
    timeZone: 'string',
    maxFileSize: 'number',
  });
  const { formats, uriHandlers, timeZone } = options;
  const given: unknown[] = [...(formats ?? []), ...(uriHandlers ?? [])];
  const maker = given.find((each) => typeof each === 'function');
  if (maker) throw new TypeError(`${maker.name} is a function. Give the resource set what it returns.`);
  if (timeZone) checkTimeZone(timeZone);
}
