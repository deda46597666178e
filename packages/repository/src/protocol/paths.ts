import { URI } from '@emfkit/common-util';

/**
 * What the URIs of a repository's files start with. The URIs are the same on every server, so references to them are
 * too.
 */
export const ROOT = /* @__PURE__ */ URI.parse('repository:/');

/** The URI of the file at a path, such as `shop/city.xmi`. */
export function uriOfPath(path: string): URI {
  return URI.parse(ROOT.toString() + URI.file(`./${path}`).toString().slice(2));
}

/** The path of a file, or null if the URI is not of the repository. */
export function pathOfURI(uri: URI): string | null {
  return uri.scheme === ROOT.scheme ? URI.decode(uri.segments.join('/')) : null;
}

/** The path of a file that a patch names. Those names are relative URIs, so they have escapes. */
export function pathOfName(name: string): string {
  return URI.decode(name.replace(/^\.\//, ''));
}

/** What a patch calls the file at a path. */
export function nameOfPath(path: string): string {
  const name = uriOfPath(path).toString().slice(ROOT.toString().length);
  return /^[^/]*:/.test(name) ? `./${name}` : name;
}
