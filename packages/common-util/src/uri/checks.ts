import { InvalidURIError } from './invalid-uri-error.js';
import { isArchiveScheme, NO_PARTS, type Parts } from './parts.js';

/** The parts of a hierarchical URI, already escaped. */
export interface HierarchicalParts {
  /** Without its colon. A URI that has none is relative. */
  readonly scheme?: string | null;
  /** What follows `//`. For an archive scheme, the archive's URI and a `!`. */
  readonly authority?: string | null;
  /** A drive, with its colon. */
  readonly device?: string | null;
  /** The segments of the path, which is absolute. Without them the URI has no path. */
  readonly segments?: readonly string[];
  /** What follows `?`. */
  readonly query?: string | null;
  /** What follows `#`. */
  readonly fragment?: string | null;
}

const RULES = {
  scheme: [/^[^:/?#]*$/, "it may not contain ':', '/', '?' or '#'"],
  'opaque part': [/^[^/#][^#]*$/, "it may not be empty, start with '/' or contain '#'"],
  authority: [/^[^/?#]*$/, "it may not contain '/', '?' or '#'"],
  'archive authority': [/^[^#]+!$/, "it must be a URI without a fragment, followed by '!'"],
  device: [/^[^/?#]*:$/, "it must end in ':', and may not contain '/', '?' or '#'"],
  segment: [/^[^/?#]*$/, "it may not contain '/', '?' or '#'; URI.encode escapes them"],
  'file extension': [/^[^/?#]*$/, "it may not contain '/', '?' or '#'"],
  query: [/^[^#]*$/, "it may not contain '#'"],
} as const;

/** Throws if `value` would not read back as the same part. An absent part passes. */
export function checkPart(part: keyof typeof RULES, value: string | null): void {
  const [pattern, rule] = RULES[part];
  if (value !== null && !pattern.test(value)) throw new InvalidURIError(`'${value}' is no valid ${part}: ${rule}.`);
}

/** The checked parts of an opaque URI. */
export function opaqueParts(scheme: string, opaquePart: string): Parts {
  if (scheme == null) throw new InvalidURIError('An opaque URI needs a scheme.');
  if (isArchiveScheme(scheme)) throw new InvalidURIError(`A URI with the scheme '${scheme}' cannot be opaque.`);
  checkPart('scheme', scheme);
  checkPart('opaque part', opaquePart);
  return { ...NO_PARTS, scheme: scheme.toLowerCase(), opaquePart };
}

/** The checked parts of a hierarchical URI. */
export function hierarchicalParts(given: HierarchicalParts): Parts {
  const { scheme = null, authority = null, device = null, segments, query = null } = given;
  const isArchive = isArchiveScheme(scheme);
  checkPart('scheme', scheme);
  checkPart(isArchive ? 'archive authority' : 'authority', isArchive ? (authority ?? '') : authority);
  checkPart('device', device);
  for (const segment of segments ?? []) checkPart('segment', segment);
  checkPart('query', query);
  if (isArchive && device !== null) throw new InvalidURIError('An archive URI cannot have a device.');
  if (!segments && (isArchive || (scheme !== null && authority === null && device === null))) {
    throw new InvalidURIError(`This '${scheme}' URI needs a path. Pass segments: [] for the root.`);
  }
  return {
    scheme: scheme?.toLowerCase() ?? null,
    opaquePart: null,
    authority,
    device,
    hasAbsolutePath: segments !== undefined,
    segments: [...(segments ?? [])],
    query,
  };
}
