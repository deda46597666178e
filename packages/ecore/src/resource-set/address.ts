import { URI } from '@emfkit/common-util';

/**
 * A text that is the same for all spellings of one address: with or without escapes, `.` and `..`, an empty host or a
 * default port. It is only for comparing, and is not a URI.
 */
export function addressOf(uri: URI): string {
  if (!uri.isHierarchical || uri.isRelative || uri.isArchive) return uri.toString();
  const isFile = uri.scheme === 'file';
  const segments: string[] = [];
  for (const segment of uri.segments.map((each) => URI.decode(each).replaceAll('/', '\0'))) {
    if (segment === '..') segments.pop();
    else if (segment !== '.' && (segment !== '' || !isFile)) segments.push(segment);
  }
  const spare = isFile ? /^localhost$/ : uri.scheme === 'http' ? /:80$/ : uri.scheme === 'https' ? /:443$/ : null;
  const authority = spare === null ? uri.authority : uri.authority?.toLowerCase().replace(spare, '');
  return [uri.scheme, authority, uri.device?.toUpperCase(), segments.join('/'), uri.query].join('\n');
}
