import { InvalidURIError } from './invalid-uri-error.js';

/** A URI without its fragment, taken apart. An opaque URI has only a scheme and an opaque part. */
export interface Parts {
  readonly scheme: string | null;
  readonly opaquePart: string | null;
  readonly authority: string | null;
  readonly device: string | null;
  readonly hasAbsolutePath: boolean;
  readonly segments: readonly string[];
  readonly query: string | null;
}

/** The parts of the empty URI. */
export const NO_PARTS: Parts = {
  scheme: null,
  opaquePart: null,
  authority: null,
  device: null,
  hasAbsolutePath: false,
  segments: [],
  query: null,
};

/** Whether the authority of URIs with this scheme is itself a URI, that of an archive. */
export function isArchiveScheme(scheme: string | null): boolean {
  return scheme !== null && /^(?:jar|zip|archive)$/i.test(scheme);
}

/** Whether there is a path, if only an empty one. `http://host` and opaque URIs have none. */
export function hasPath(parts: Parts): boolean {
  return parts.hasAbsolutePath || (parts.opaquePart === null && parts.authority === null && parts.device === null);
}

/** Takes apart a URI that has no fragment. */
export function parseParts(text: string): Parts {
  const schemeEnd = text.search(/[:/?]/);
  const scheme = text[schemeEnd] === ':' ? text.slice(0, schemeEnd).toLowerCase() : null;
  let rest = scheme === null ? text : text.slice(schemeEnd + 1);
  const take = (length: number): string => {
    const taken = rest.slice(0, length);
    rest = rest.slice(length);
    return taken;
  };

  let authority: string | null = null;
  let device: string | null = null;
  if (isArchiveScheme(scheme)) {
    const separator = rest.lastIndexOf('!/');
    if (separator < 0) throw new InvalidURIError(`The archive URI '${text}' needs '!/' after the archive's own URI.`);
    authority = take(separator + 1);
  } else {
    if (scheme !== null && !rest.startsWith('/')) return { ...NO_PARTS, scheme, opaquePart: rest };
    if (rest.startsWith('//')) authority = take(segmentEnd(rest, 2)).slice(2);
    if (rest.startsWith('/') && rest[segmentEnd(rest, 1) - 1] === ':') device = take(segmentEnd(rest, 1)).slice(1);
  }

  const queryStart = rest.indexOf('?');
  const query = queryStart < 0 ? null : rest.slice(queryStart + 1);
  const hasAbsolutePath = rest.startsWith('/');
  const path = rest.slice(hasAbsolutePath ? 1 : 0, queryStart < 0 ? undefined : queryStart);
  const segments = path === '' ? [] : path.split('/');
  return { scheme, opaquePart: null, authority, device, hasAbsolutePath, segments, query };
}

function segmentEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && text[end] !== '/' && text[end] !== '?') end++;
  return end;
}

/** The segments with their slashes. */
export function formatPath({ hasAbsolutePath, segments }: Parts): string {
  return (hasAbsolutePath ? '/' : '') + segments.join('/');
}

/** The authority as it stands in a URI, or the empty text. */
export function formatAuthority({ scheme, authority }: Parts): string {
  if (authority === null) return '';
  return isArchiveScheme(scheme) ? authority : `//${authority}`;
}

/** The text of a URI without its fragment. */
export function formatParts(parts: Parts): string {
  const { scheme, opaquePart, device, query } = parts;
  if (opaquePart !== null) return `${scheme}:${opaquePart}`;
  const start = (scheme === null ? '' : `${scheme}:`) + formatAuthority(parts) + (device === null ? '' : `/${device}`);
  return start + formatPath(parts) + (query === null ? '' : `?${query}`);
}

/** Whether `prefix` is what `segments` start with. */
export function startsWith(segments: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((segment, index) => segment === segments[index]);
}

/** Splits `user@host:port`. The colons of an IPv6 address in brackets belong to the host. */
export function splitAuthority(parts: Parts): Record<'userInfo' | 'host' | 'port', string | null> {
  const { authority } = parts;
  if (authority === null || isArchiveScheme(parts.scheme)) return { userInfo: null, host: null, port: null };
  const at = authority.indexOf('@');
  const server = authority.slice(at + 1);
  const colon = server.indexOf(':', server.indexOf(']') + 1);
  return {
    userInfo: at < 0 ? null : authority.slice(0, at),
    host: colon < 0 ? server : server.slice(0, colon),
    port: colon < 0 ? null : server.slice(colon + 1),
  };
}
