import { checkOptionsOrIndex } from '../options.js';
import { checkPart, type HierarchicalParts, hierarchicalParts, opaqueParts } from './checks.js';
import {
  decode,
  encode,
  type EncodeOptions,
  type EncodeURIOptions,
  encodeWhole,
  type URIComponent,
} from './escaping.js';
import {
  fileParts,
  type FilePathOptions,
  formatFilePath,
  platformParts,
  type PlatformPathOptions,
} from './file-paths.js';
import { InvalidURIError } from './invalid-uri-error.js';
import { formatParts, hasPath, parseParts, type Parts } from './parts.js';
import {
  type DeresolveOptions,
  deresolveParts,
  replacePrefixParts,
  type ResolveOptions,
  resolveParts,
} from './resolution.js';
import { URIView } from './uri-view.js';

const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/**
 * An immutable URI or relative reference, with the semantics of EMF: unlike a `URL` it keeps its text as written, and
 * knows devices, archives and `platform:` paths. URIs are not interned, so compare them with `equals`, and key maps by
 * their text. A call that is refused throws an `InvalidURIError`.
 */
export class URI extends URIView {
  #text: string | undefined;
  /** The same URI without its fragment, or null if it has none. */
  readonly #document: URI | null;

  private constructor(parts: Parts, text?: string, document: URI | null = null, fragment: string | null = null) {
    super(parts, fragment);
    this.#text = text;
    this.#document = document;
  }

  /**
   * Reads `text`, converting only the scheme to lower case. The first `#` starts the fragment. An archive URI must have
   * `!/`.
   */
  static parse(text: string): URI {
    const hash = text.indexOf('#');
    if (hash >= 0) return URI.parse(text.slice(0, hash)).appendFragment(text.slice(hash + 1));
    const parts = parseParts(text);
    return new URI(parts, text.startsWith(parts.scheme ?? '') ? text : undefined);
  }

  /** Reads `text` after escaping the characters that are not allowed anywhere in a URI, such as spaces. */
  static parseUnescaped(text: string, options: EncodeURIOptions = {}): URI {
    checkOptionsOrIndex('URI.parseUnescaped', options, {
      keepEscapes: 'boolean',
      fragmentAt: ['none', 'first', 'last'],
    });
    return URI.parse(encodeWhole(text, options));
  }

  /** A `file:` URI for an absolute path. A relative path gives a relative URI: no working folder is consulted. */
  static file(path: string, options: FilePathOptions = {}): URI {
    checkOptionsOrIndex('URI.file', options, { windows: 'boolean' });
    return new URI(fileParts(path, options));
  }

  /** The URI of `/project/path` in an Eclipse workspace. */
  static platformResource(path: string, options: PlatformPathOptions = {}): URI {
    checkOptionsOrIndex('URI.platformResource', options, { windows: 'boolean', encode: 'boolean' });
    return new URI(platformParts('resource', path, options));
  }

  /** The URI of `/plug-in/path` in an Eclipse installation. */
  static platformPlugin(path: string, options: PlatformPathOptions = {}): URI {
    checkOptionsOrIndex('URI.platformPlugin', options, { windows: 'boolean', encode: 'boolean' });
    return new URI(platformParts('plugin', path, options));
  }

  /** A URI that is not hierarchical, such as `urn:isbn:1`. */
  static opaque(scheme: string, opaquePart: string, fragment: string | null = null): URI {
    return new URI(opaqueParts(scheme, opaquePart)).appendFragment(fragment);
  }

  /** Puts a hierarchical URI together. The parts are checked, not escaped. */
  static hierarchical(parts: HierarchicalParts): URI {
    return new URI(hierarchicalParts(parts)).appendFragment(parts.fragment ?? null);
  }

  /**
   * Escapes the characters that are not allowed in `component`. As in EMF, characters from U+00A0 up stay as they are.
   */
  static encode(text: string, component: URIComponent, options?: EncodeOptions): string {
    checkOptionsOrIndex('URI.encode', options, { keepEscapes: 'boolean' });
    return encode(text, component, options);
  }

  /** Undoes escapes as UTF-8, and never throws: other bytes are read as Latin-1, and a stray `%` stays. */
  static decode(text: string): string {
    return decode(text);
  }

  /** What this reference means in the document at `base`, which must be absolute and hierarchical. */
  resolve(base: URI, options: ResolveOptions = {}): URI {
    checkOptionsOrIndex('resolve', options, { preserveRootParents: 'boolean' });
    if (typeof base === 'string') throw new TypeError('The base must be a URI. Make one with URI.parse.');
    if (base.isRelative || !base.isHierarchical) {
      throw new InvalidURIError(
        `Cannot resolve '${this.toString()}' against '${base.toString()}', which is not absolute and hierarchical.`,
      );
    }
    return this.isRelative ? this.derive(resolveParts(this.parts, base.parts, options)) : this;
  }

  /** A reference to this URI from the document at `base`. It is this URI itself when they have too little in common. */
  deresolve(base: URI, options: DeresolveOptions = {}): URI {
    checkOptionsOrIndex('deresolve', options, {
      preserveRootParents: 'boolean',
      relativePath: ['shorter', 'always', 'never'],
    });
    if (this.isRelative || !this.isHierarchical || !base.isHierarchical || this.scheme !== base.scheme) return this;
    if (this.isArchive && this.authority !== base.authority) return this;
    return this.derive(deresolveParts(this.parts, base.parts, options));
  }

  /** Sets the fragment, replacing any other. Null removes it. */
  appendFragment(fragment: string | null): URI {
    const document = this.trimFragment();
    return fragment === null ? document : new URI(this.parts, undefined, document, fragment);
  }

  /** This URI without its fragment. Allocates nothing. */
  trimFragment(): URI {
    return this.#document ?? this;
  }

  /** Sets the query, replacing any other. Null removes it. An opaque URI stays as it is. */
  appendQuery(query: string | null): URI {
    checkPart('query', query);
    return this.isHierarchical ? this.derive({ ...this.parts, query }) : this;
  }

  /** This URI without its query. The fragment stays. */
  trimQuery(): URI {
    return this.query === null ? this : this.appendQuery(null);
  }

  /** Adds an escaped segment to the path. As in EMF, the empty segment of a trailing slash stays before it. */
  appendSegment(segment: string): URI {
    return this.appendSegments([segment]);
  }

  /** Adds escaped segments to the path. An opaque URI stays as it is. */
  appendSegments(segments: readonly string[]): URI {
    for (const segment of segments) checkPart('segment', segment);
    if (!this.isHierarchical) return this;
    const hasAbsolutePath = this.hasAbsolutePath || !hasPath(this.parts);
    return this.derive({ ...this.parts, hasAbsolutePath, segments: this.parts.segments.concat(segments) });
  }

  /** Takes up to `count` segments off the end of the path. Query and fragment stay. */
  trimSegments(count: number): URI {
    const { segments } = this.parts;
    if (count < 1 || segments.length === 0) return this;
    return this.derive({ ...this.parts, segments: segments.slice(0, -count) });
  }

  /**
   * Adds a dot and the escaped `extension` to the last segment, unless that is empty or missing. As in EMF, a slash in
   * it starts another segment, and is refused only where there is no name to extend.
   */
  appendFileExtension(extension: string): URI {
    const name = this.lastSegment;
    checkPart('file extension', name ? extension.replaceAll('/', '') : extension);
    if (!name) return this;
    const segments = this.parts.segments.slice(0, -1).concat(`${name}.${extension}`.split('/'));
    return this.derive({ ...this.parts, segments });
  }

  /** Takes the last dot, and what follows it, off the last segment. */
  trimFileExtension(): URI {
    const name = this.lastSegment ?? '';
    const dot = name.lastIndexOf('.');
    return dot < 0 ? this : this.derive({ ...this.parts, segments: this.parts.segments.with(-1, name.slice(0, dot)) });
  }

  /** This URI moved from one folder to another, or null if it is not in the first. Both must be `isPrefix`. */
  replacePrefix(oldPrefix: URI, newPrefix: URI): URI | null {
    for (const prefix of [oldPrefix, newPrefix]) {
      if (prefix.isPrefix) continue;
      throw new InvalidURIError(`'${prefix.toString()}' is no prefix: it must end in '/', with no query or fragment.`);
    }
    const parts = replacePrefixParts(this.parts, oldPrefix.parts, newPrefix.parts);
    return parts && this.derive(parts);
  }

  /** The decoded path of the file, or null unless `isFile`. Query and fragment are left out. */
  toFilePath(options: FilePathOptions = {}): string | null {
    checkOptionsOrIndex('toFilePath', options, { windows: 'boolean' });
    return this.isFile ? formatFilePath(this.parts, options) : null;
  }

  /** The `/project/path` of a platform URI, decoded unless you say otherwise, or null unless `isPlatform`. */
  toPlatformPath(options: { readonly decode?: boolean } = {}): string | null {
    checkOptionsOrIndex('toPlatformPath', options, { decode: 'boolean' });
    if (!this.isPlatform) return null;
    const path = `/${this.parts.segments.slice(1).join('/')}`;
    return options.decode === false ? path : decode(path);
  }

  /** Whether both have the same text. Nothing is normalised. */
  equals(other: URI | null | undefined): boolean {
    return this.toString() === other?.toString();
  }

  /** The text, which is worked out once. */
  override toString(): string {
    return (this.#text ??= this.#document ? `${this.#document.toString()}#${this.fragment}` : formatParts(this.parts));
  }

  /** The text, so that `JSON.stringify` writes a string. */
  toJSON(): string {
    return this.toString();
  }

  /** Makes `console.log` show the text. */
  [INSPECT](): string {
    return `URI(${this.toString()})`;
  }

  /** A URI of `parts` and this one's fragment. */
  private derive(parts: Parts): URI {
    // A lone empty segment leaves no trace in the text, and URIs with the same text must have the same parts.
    const isRoot = parts.segments.length === 1 && parts.segments[0] === '';
    return new URI(isRoot ? { ...parts, segments: [] } : parts).appendFragment(this.fragment);
  }
}
