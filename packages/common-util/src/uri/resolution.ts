import { hasPath, type Parts, startsWith } from './parts.js';

/** How to resolve a relative URI. */
export interface ResolveOptions {
  /** Keep a `..` that would climb above the root. True by default; false drops it, as RFC 3986 does. */
  readonly preserveRootParents?: boolean;
}

/** How to make a URI relative. */
export interface DeresolveOptions extends ResolveOptions {
  /**
   * When to give a relative path instead of an absolute one: if it has fewer segments (the default), whenever there
   * is one (as Eclipse does when it saves), or never.
   */
  readonly relativePath?: 'shorter' | 'always' | 'never';
}

/** Fills in what the relative `reference` leaves to the absolute, hierarchical `base`. */
export function resolveParts(reference: Parts, base: Parts, { preserveRootParents = true }: ResolveOptions): Parts {
  const { scheme, authority, device } = base;
  const { segments, query } = reference;
  if (reference.authority !== null) return { ...reference, scheme };
  if (reference.device !== null) return { ...reference, scheme, authority };
  if (reference.hasAbsolutePath) return { ...reference, scheme, authority, device };
  if (segments.length === 0 && query === null) return base;
  if (segments.length === 0 && !base.hasAbsolutePath) return { ...base, query };
  const merged = [...base.segments.slice(0, -1), ...(segments.length > 0 ? segments : [''])];
  return { ...base, hasAbsolutePath: true, segments: collapse(merged, preserveRootParents), query };
}

/** Leaves out of `target` what resolving against `base`, which has the same scheme, puts back. */
export function deresolveParts(target: Parts, base: Parts, options: DeresolveOptions): Parts {
  const { preserveRootParents = true, relativePath = 'shorter' } = options;
  const isBare = (parts: Parts): boolean => parts.device === null && !hasPath(parts);
  if (target.authority !== base.authority || (isBare(target) && !isBare(base))) {
    // A reference cannot say that it has no authority, so only the whole URI leads to the target.
    return target.authority === null ? target : { ...target, scheme: null };
  }
  if (target.device !== base.device || (!hasPath(target) && hasPath(base))) {
    return { ...target, scheme: null, authority: null };
  }

  const absolute: Parts = { ...target, scheme: null, authority: null, device: null };
  if (relativePath === 'never') return absolute;
  const { segments, query } = target;
  const samePath =
    hasPath(target) === hasPath(base) &&
    segments.length === base.segments.length &&
    startsWith(segments, base.segments);
  if (samePath && query === base.query) return { ...absolute, hasAbsolutePath: false, segments: [], query: null };
  if (!hasPath(target) || isCollapsible(segments, preserveRootParents)) return absolute;

  const start = isCollapsible(base.segments, preserveRootParents)
    ? collapse(base.segments, preserveRootParents)
    : base.segments;
  const path = pathBetween(start.slice(0, -1), segments);
  if (path.length === 0 && query === null) path.push('.');
  if (relativePath === 'shorter' && path.length >= segments.length) return absolute;
  // Without the dot, a colon in the first segment would read as the end of a scheme.
  if (path[0]?.includes(':')) path.unshift('.');
  return { ...absolute, hasAbsolutePath: false, segments: path };
}

/** The segments that lead from the folder `start` to `end`. */
function pathBetween(start: readonly string[], end: readonly string[]): string[] {
  let shared = 0;
  while (shared < start.length && shared < end.length - 1 && start[shared] === end[shared]) shared++;
  const up = start.slice(shared).fill('..');
  const down = end.slice(shared);
  return down.length === 1 && down[0] === '' ? up : up.concat(down);
}

/** Removes `.`, `..` and empty segments. A path that ends in one of them names a folder, and ends in a slash. */
function collapse(segments: readonly string[], preserveRootParents: boolean): string[] {
  const result: string[] = [];
  let isFolder = false;
  for (const segment of segments) {
    isFolder = segment === '' || segment === '.' || segment === '..';
    if (!isFolder) result.push(segment);
    else if (segment !== '..') continue;
    else if (result.length > 0 && result.at(-1) !== '..') result.pop();
    else if (preserveRootParents) result.push(segment);
  }
  if (isFolder && result.length > 0) result.push('');
  return result;
}

/** Whether resolving would change these segments, so that no relative path leads to them as they are spelled. */
function isCollapsible(segments: readonly string[], preserveRootParents: boolean): boolean {
  return segments.some((segment, index) => {
    if (segment === '..') return !preserveRootParents || (index > 0 && segments[index - 1] !== '..');
    return segment === '.' || (segment === '' && index < segments.length - 1);
  });
}

/** Swaps the prefix `from` of `uri` for `to`, or gives null if `uri` does not start with it. */
export function replacePrefixParts(uri: Parts, from: Parts, to: Parts): Parts | null {
  const sameRoot =
    uri.opaquePart === null &&
    uri.scheme === from.scheme &&
    uri.authority === from.authority &&
    uri.device === from.device &&
    uri.hasAbsolutePath === from.hasAbsolutePath;
  const folders = from.segments.slice(0, -1);
  if (!sameRoot || uri.segments.length < from.segments.length || !startsWith(uri.segments, folders)) return null;
  return { ...to, segments: [...to.segments.slice(0, -1), ...uri.segments.slice(folders.length)], query: uri.query };
}
