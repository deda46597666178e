import { URI } from '@emfkit/common-util';
import type { Resource, URIHandler } from '@emfkit/ecore';
import { applyPatch, type Patch } from '@emfkit/ecore-change';
import { openProject, type Project } from '@emfkit/project';

/** Where a project is, in a form that can be sent to a page. */
export interface Place {
  readonly root: string;
  readonly exclude: readonly string[];
}

/** A file with its unsaved edits. The editor, a save, the Problems view and the commands all start from this. */
export interface Draft {
  readonly uri: string;
  /** The file as it was before the edits, whatever is on disk now. */
  readonly bytes: Uint8Array;
  readonly patches: readonly Patch[];
}

/** The same for all spellings of a URI. */
export function keyOf(uri: URI | string): string {
  return URI.decode(uri.toString());
}

export function fileNameOf(uri: URI | string): string {
  return keyOf(uri).replace(/^.*\//, '');
}

export function isMetamodel(uri: URI | string): boolean {
  return /\.ecore$/i.test(uri.toString());
}

export function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/**
 * The methods that confine a handler to the file system of a URI. A reference to any other, such as a web site, is not
 * followed.
 */
export function fileSystemOf(base: string): Pick<URIHandler, 'canHandle' | 'locate'> {
  const startOf = (uri: string): string => /^[^:/]+:(\/\/[^/]+)?/.exec(uri)?.[0] ?? '';
  return {
    canHandle: (uri) => startOf(uri.toString()) === startOf(base),
    locate: (path) => URI.parse(startOf(base) + escaped(path.replaceAll('\\', '/').replace(/^\/?/, '/'))),
  };
}

/** A path as it is in a URI. */
export function escaped(path: string): string {
  return path
    .split('/')
    .map((name) => URI.encode(name, 'segment'))
    .join('/');
}

/** Opens a project in which the files of some drafts have the drafts' bytes. It loads nothing. */
export function openWith(place: Place, handler: URIHandler, drafts: readonly Draft[]): Promise<Project> {
  const contents = new Map(drafts.map(({ uri, bytes }) => [keyOf(uri), bytes]));
  const read: URIHandler['read'] = async (uri, options) =>
    contents.get(keyOf(uri))?.subarray(0, options?.firstBytes) ?? handler.read(uri, options);
  return openProject(place.root, { handler: { ...handler, read }, exclude: place.exclude });
}

/** Loads the file of a draft, and makes its edits. Throws a `PatchError` if the metamodel no longer allows them. */
export async function loadDraft(project: Project, { uri, patches }: Draft): Promise<Resource> {
  const resource = await project.load(uri);
  for (const patch of patches) applyPatch(resource, patch);
  return resource;
}
