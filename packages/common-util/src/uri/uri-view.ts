import { formatAuthority, formatPath, hasPath, isArchiveScheme, type Parts, splitAuthority } from './parts.js';

/** The half of `URI` that answers questions about its parts. Parts are given as written, with their escapes. */
export abstract class URIView {
  protected constructor(
    /** All but the fragment. */
    protected readonly parts: Parts,
    /** What follows the first `#`, or null if there is none. */
    readonly fragment: string | null,
  ) {}

  /** The scheme in lower case, or null for a relative URI. */
  get scheme(): string | null {
    return this.parts.scheme;
  }

  /** What follows the scheme of a URI that is not hierarchical, such as `urn:isbn:1`. */
  get opaquePart(): string | null {
    return this.parts.opaquePart;
  }

  /** What follows `//`. For an archive URI, the archive's own URI and the `!` after it. */
  get authority(): string | null {
    return this.parts.authority;
  }

  /** What comes before `@` in the authority. */
  get userInfo(): string | null {
    return splitAuthority(this.parts).userInfo;
  }

  /** The authority without user and port. An archive URI has none. */
  get host(): string | null {
    return splitAuthority(this.parts).host;
  }

  /** The port, as text. */
  get port(): string | null {
    return splitAuthority(this.parts).port;
  }

  /** The drive with its colon, as in `file:/C:/models`. It is not among the segments. */
  get device(): string | null {
    return this.parts.device;
  }

  /** The segments of the path, frozen. A trailing slash makes the last one empty, but the root has none. */
  get segments(): readonly string[] {
    return Object.freeze(this.parts.segments);
  }

  /** The last segment, which is empty after a trailing slash. */
  get lastSegment(): string | null {
    return this.parts.segments.at(-1) ?? null;
  }

  /** The path without the device. `http://host` and opaque URIs have none. */
  get path(): string | null {
    return hasPath(this.parts) ? formatPath(this.parts) : null;
  }

  /** The path with the authority and the device before it. */
  get devicePath(): string | null {
    const { path, authority, device } = this;
    if (path === null) return null;
    return formatAuthority(this.parts) + (authority !== null && device !== null ? '/' : '') + (device ?? '') + path;
  }

  /** What follows the last dot of the last segment. */
  get fileExtension(): string | null {
    const name = this.lastSegment ?? '';
    const dot = name.lastIndexOf('.');
    return dot < 0 ? null : name.slice(dot + 1);
  }

  /** What follows `?`. */
  get query(): string | null {
    return this.parts.query;
  }

  /** Whether there is no scheme. A relative URI may still have an absolute path. */
  get isRelative(): boolean {
    return this.parts.scheme === null;
  }

  /** Whether the URI is relative, or its scheme is followed by a slash or an archive. */
  get isHierarchical(): boolean {
    return this.parts.opaquePart === null;
  }

  /** Whether the path starts with a slash. */
  get hasAbsolutePath(): boolean {
    return this.parts.hasAbsolutePath;
  }

  /** Whether there is a path, perhaps empty, that does not start with a slash. */
  get hasRelativePath(): boolean {
    return hasPath(this.parts) && !this.parts.hasAbsolutePath;
  }

  /** Whether the path is relative and has no segments. */
  get hasEmptyPath(): boolean {
    return this.hasRelativePath && this.parts.segments.length === 0;
  }

  /** Whether the last segment is empty. The root, which has no segments, does not count. */
  get hasTrailingPathSeparator(): boolean {
    return this.lastSegment === '';
  }

  /** Whether there is at most a fragment. */
  get isCurrentDocumentReference(): boolean {
    return this.hasEmptyPath && this.parts.query === null;
  }

  /** Whether the text is empty. */
  get isEmpty(): boolean {
    return this.isCurrentDocumentReference && this.fragment === null;
  }

  /** Whether the URI can name a file: it is a hierarchical `file:` URI, or a relative path without a query. */
  get isFile(): boolean {
    return this.isRelative
      ? this.hasRelativePath && this.query === null
      : this.isHierarchical && this.scheme === 'file';
  }

  /** Whether the URI is `platform:/` and at least two segments. */
  get isPlatform(): boolean {
    return this.scheme === 'platform' && this.authority === null && this.parts.segments.length >= 2;
  }

  /** Whether the URI is below `platform:/resource/`, an Eclipse workspace. */
  get isPlatformResource(): boolean {
    return this.isPlatform && this.parts.segments[0] === 'resource';
  }

  /** Whether the URI is below `platform:/plugin/`. */
  get isPlatformPlugin(): boolean {
    return this.isPlatform && this.parts.segments[0] === 'plugin';
  }

  /** Whether the scheme is `jar`, `zip` or `archive`. */
  get isArchive(): boolean {
    return isArchiveScheme(this.scheme);
  }

  /** Whether the URI ends in the slash of a folder, and so can be given to `replacePrefix`. */
  get isPrefix(): boolean {
    const isRoot = this.hasAbsolutePath && this.parts.segments.length === 0;
    return this.query === null && this.fragment === null && (isRoot || this.hasTrailingPathSeparator);
  }
}
