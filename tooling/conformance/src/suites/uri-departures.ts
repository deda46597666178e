import { URI } from '@emfkit/common-util';
import type { UriCase } from './uri.js';

/** Whether Java deresolves to a reference that cannot lead back to the URI's authority. */
export function leavesAuthority({ op, uri = '', args, error }: UriCase): boolean {
  if (op !== 'deresolve' || error) return false;
  const [target, base] = [URI.parse(uri), URI.parse(args[0] as string)];
  if (target.isRelative || target.scheme !== base.scheme || !target.isHierarchical) return false;
  return target.authority !== base.authority && (target.authority === null || target.isArchive);
}

/** Whether Java's reference spells out a first segment that the base shares, although it was asked for the shorter path. */
export function missesSharedSegment({ op, uri = '', args, expect, error }: UriCase): boolean {
  if (op !== 'deresolve' || error || args[2] === false || typeof expect !== 'string') return false;
  const [target, base] = [URI.parse(uri), URI.parse(args[0] as string)];
  const [first] = target.segments;
  const areFolders = target.segments.length > 1 && base.segments.length > 1;
  if (!areFolders || target.authority !== base.authority || target.scheme !== base.scheme) return false;
  return first?.includes('%') && first === base.segments[0] && URI.parse(expect).segments.includes(first);
}

/** Whether Java loses the query while it replaces a prefix. */
export function dropsQuery({ op, uri = '', expect }: UriCase): boolean {
  if (op !== 'replacePrefix' || typeof expect !== 'string') return false;
  return URI.parse(uri).query !== null && URI.parse(expect).query === null;
}

/** Whether Java's answer shows that its pool gave it a URI with an empty segment that the text does not have. */
export function hasStraySegment({ op, uri, args, expect, error }: UriCase): boolean {
  if (error) return false;
  if (op === 'parse') {
    const { path, segments } = expect as { path: string | null; segments: string[] };
    return (path === '' || path === '/') && segments.length > 0;
  }
  if (uri === undefined || typeof expect !== 'string') return false;
  const receiver = URI.parse(uri);
  switch (op) {
    case 'resolve':
      if (!receiver.isRelative || receiver.authority !== null) return false;
      if (receiver.hasAbsolutePath) return URI.parse(expect).path !== receiver.path;
      return receiver.isCurrentDocumentReference && documentOf(expect) !== documentOf(args[0] as string);
    case 'appendSegment':
    case 'appendSegments': {
      if (!receiver.isHierarchical || receiver.segments.length > 0) return false;
      const start = receiver.trimFragment().trimQuery().toString() + (receiver.path === null ? '/' : '');
      return expect.split(/[?#]/)[0] !== start + args.flat().join('/');
    }
    case 'replacePrefix':
      return receiver.segments.length === 0 && URI.parse(expect).hasTrailingPathSeparator;
    case 'trimSegments':
      return receiver.hasAbsolutePath && !URI.parse(expect).hasAbsolutePath;
    default:
      return false;
  }
}

function documentOf(text: string): string {
  return URI.parse(text).trimFragment().toString();
}
