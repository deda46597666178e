/** Which file is behind a resource, however its URI is spelled. */
import { URI } from '@emfkit/common-util';
import type { Resource } from '@emfkit/ecore';

/** The URI of a resource after the mappings of its set. */
export function locationOf(resource: Resource): URI {
  return (resource.resourceSet?.uriMap.normalize(resource.uri) ?? resource.uri).trimFragment();
}

/** The outermost archive for an entry of one, and otherwise the URI itself. */
export function outermost(uri: URI): URI {
  let file = uri;
  while (file.isArchive && file.authority !== null) file = URI.parse(file.authority.replace(/!$/, ''));
  return file;
}

/** The same text for all spellings of one location. */
export function keyOf(uri: URI): string {
  const device = uri.device ?? '';
  const path = [device, ...uri.segments].filter((segment) => segment !== '').map((segment) => URI.decode(segment));
  // Hosts differ in the case of a drive letter, and in whether they encode its colon.
  return `${uri.scheme}://${uri.authority ?? ''}/${path.join('/').replace(/^[A-Z]:/, (drive) => drive.toLowerCase())}`;
}

/** The key itself and those of the folders above it, innermost first. */
export function keysAbove(key: string): string[] {
  const keys = [key];
  for (let end = key.lastIndexOf('/'); end > 0; end = key.lastIndexOf('/', end - 1)) keys.push(key.slice(0, end));
  return keys;
}

/** Where a file is once the file or folder `from` is at `to`. */
export function afterMove(file: URI, from: URI, to: URI): URI {
  const depth = (uri: URI): number => keyOf(uri).split('/').length;
  const below = file.segments.slice(file.segments.length - (depth(file) - depth(from)));
  const folder = to.hasTrailingPathSeparator ? to.trimSegments(1) : to;
  return folder.appendSegments(below.map((segment) => URI.encode(URI.decode(segment), 'segment')));
}
