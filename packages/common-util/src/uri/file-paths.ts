import { decode, encode } from './escaping.js';
import { formatPath, hasPath, NO_PARTS, parseParts, type Parts } from './parts.js';

/** Whose conventions a file path follows. */
export interface FilePathOptions {
  /** Backslashes separate folders, and `C:` is a drive. By default true in Node on Windows, and false elsewhere. */
  readonly windows?: boolean;
}

/** How to read a path in a workspace or plug-in. */
export interface PlatformPathOptions extends FilePathOptions {
  /** True by default. Pass false for a path that is escaped already; `?`, `#` and `\` are escaped even then. */
  readonly encode?: boolean;
}

function isWindows(options: FilePathOptions): boolean {
  return options.windows ?? (globalThis as { process?: { platform?: string } }).process?.platform === 'win32';
}

function splitPath(path: string, options: FilePathOptions): string[] {
  return path.split(isWindows(options) ? /[/\\]/ : '/');
}

/** A `file:` URI for an absolute path, and a relative URI for a relative one. */
export function fileParts(path: string, options: FilePathOptions): Parts {
  const segments = splitPath(path, options).map((segment) => encode(segment, 'segment'));
  if (isWindows(options) && /^[a-z]:$/i.test(segments[0])) segments.unshift('');
  // A first folder that ends in a colon would read as a device, which only a drive letter should.
  if (segments[0] === '' && segments[1]?.length > 2) segments[1] = segments[1].replace(/:$/, '%3A');
  if (segments.length > 1 && segments[0] === '') return parseParts(`file:${segments.join('/')}`);
  segments[0] = segments[0].replaceAll(':', '%3A');
  return parseParts(segments.join('/'));
}

/** The path that a file URI names. */
export function formatFilePath(parts: Parts, options: FilePathOptions): string | null {
  if (!hasPath(parts) && parts.device === null && !parts.authority) return null;
  const server = parts.authority ? `//${parts.authority}${parts.device === null ? '' : '/'}` : '';
  const path = server + (parts.device ?? '') + formatPath(parts);
  return decode(isWindows(options) ? path.replaceAll('/', '\\') : path);
}

/** A `platform:/resource` or `platform:/plugin` URI. */
export function platformParts(area: 'resource' | 'plugin', path: string, options: PlatformPathOptions): Parts {
  const segments = splitPath(path, options);
  if (segments.length > 1 && segments[0] === '') segments.shift();
  const escaped = segments.map((segment) =>
    options.encode === false
      ? segment.replace(/[?#\\]/g, (separator) => encode(separator, 'segment'))
      : encode(segment, 'segment'),
  );
  return { ...NO_PARTS, scheme: 'platform', hasAbsolutePath: true, segments: [area, ...escaped] };
}
