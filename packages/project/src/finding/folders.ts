import { URI } from '@emfkit/common-util';
import type { IOError, Problem, URIHandler } from '@emfkit/ecore';

/** A file in a folder that was searched. */
export interface FoundFile {
  readonly uri: URI;
  /** The path from that folder, with slashes and without escapes. */
  readonly path: string;
}

/** What a failure to read says, as a problem of its file. */
export function problemOf({ code, uri, reason }: IOError): Problem {
  return { severity: 'error', code, message: reason, uri, line: 0, column: 0 };
}

/** The URI of something below a folder. A path that ends in a slash gives a folder. */
export function below(folder: URI, path: string): URI {
  const escaped = path.split('/').map((name) => URI.encode(name, 'segment'));
  return URI.parse(folder.toString() + escaped.join('/'));
}

/** The URI of a path that is absolute or relative to a folder. A URI stays as it is. */
export function locateFrom(handler: URIHandler, folder: URI, location: string | URL | URI): URI {
  if (location instanceof URI) return location;
  const text = location.toString();
  if (/^[a-z][a-z\d+.-]+:/i.test(text)) return URI.parse(text.replace(/^file:\/\/\//, 'file:/'));
  if (/^([\\/]|[a-z]:[\\/])/i.test(text) && handler.locate) return handler.locate(text);
  return URI.parse(URI.file(`./${text}`).toString()).resolve(folder);
}

/** A URI with a slash at its end. */
export function asFolder(uri: URI): URI {
  return uri.toString().endsWith('/') ? uri : URI.parse(`${uri.toString()}/`);
}

/** The folder of a file, with a slash at its end. */
export function folderOf(uri: URI): URI {
  const text = uri.trimFragment().toString();
  return URI.parse(text.replace(/[^/]*$/, ''));
}

/** Whether a URI is a folder or lies below it, comparing only their texts. */
export function isBelow(uri: URI, folder: URI): boolean {
  return `${URI.decode(uri.toString())}/`.startsWith(URI.decode(folder.toString()));
}

/** Runs some work for each item, a few at a time, so that a large folder does not exceed the limit on open files. */
export async function eachOf<T>(items: readonly T[], work: (item: T) => Promise<void>): Promise<void> {
  let next = 0;
  const worker = async (): Promise<void> => {
    while (next < items.length) await work(items[next++]);
  };
  await Promise.all(Array.from({ length: 16 }, worker));
}
