/** The URIs that a file spells. */
import { InvalidURIError, URI } from '@emfkit/common-util';
import type { ResourceSet } from '../resource-set/resource-set.js';

/** Resolves a reference in a file against the file's URI, where that makes sense. */
export function resolveAgainst(base: URI, uri: URI): URI {
  // On the web, an absolute path is one on the same server. Elsewhere the resource set tells where it leads.
  const needsBase = uri.isRelative && (uri.hasRelativePath || /^https?$/.test(base.scheme ?? ''));
  return needsBase && base.isHierarchical && !base.isRelative ? uri.resolve(base) : uri;
}

/** The URI that a text spells, or `null` if it spells none. */
export function parseURI(text: string): URI | null {
  try {
    return URI.parse(text);
  } catch (error) {
    if (error instanceof InvalidURIError) return null;
    throw error;
  }
}

/** Whether a namespace is a file to load. Most look like web addresses but are only names, and are never tried. */
export function isLocation(set: ResourceSet, namespace: string, extensions: readonly string[] = ['ecore']): boolean {
  const uri = parseURI(namespace);
  if (uri === null) return false;
  const isLocal = extensions.includes(uri.fileExtension?.toLowerCase() ?? '') && !/^https?$/.test(uri.scheme ?? '');
  return isLocal || !set.uriMap.normalize(uri).equals(uri);
}

/** The file that `text` names in the file at `base`. The namespace of a package stays as it is. */
export function documentNamed(set: ResourceSet, base: URI, text: string): URI | null {
  if (text === '') return base;
  const uri = parseURI(text);
  return uri !== null && set.packages.find(text) === undefined ? resolveAgainst(base, uri) : uri;
}
