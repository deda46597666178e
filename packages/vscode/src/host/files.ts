/** VS Code's file system, as emfkit sees one. Nothing else in the extension touches a disk. */
import { URI } from '@emfkit/common-util';
import { IOError, type IOErrorCode, type URIHandler } from '@emfkit/ecore';
import * as vscode from 'vscode';
import { messageOf } from '../models/channel.js';
import { escaped, fileSystemOf, type Place } from '../models/drafts.js';
import { SETTINGS_FILE } from '../models/findings.js';

const { fs } = vscode.workspace;

const ERRORS: Readonly<Record<string, readonly [IOErrorCode, string] | undefined>> = {
  FileNotFound: ['notFound', 'There is no such file.'],
  FileNotADirectory: ['notFound', 'There is no such file.'],
  NoPermissions: ['denied', 'There is no permission.'],
};

/** The most that a project looks at to tell whether a file is a model. */
const HEAD = 65_536;
/** A larger file is not treated as a model, and VS Code cannot read only its start. */
const LARGEST = 500_000_000;

export function toModelURI({ scheme, authority, path }: vscode.Uri): URI {
  return URI.parse(`${scheme}:${authority && `//${encodeURIComponent(authority)}`}${escaped(path)}`);
}

export function toVSCodeURI(uri: URI | string): vscode.Uri {
  return vscode.Uri.parse(uri.toString());
}

export function folderOf(file: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(file, '..');
}

/** The handler for the files on the file system that has `base`. */
export function handlerAt(base: vscode.Uri): URIHandler {
  return {
    ...fileSystemOf(toModelURI(base).toString()),
    read: (uri, { firstBytes, maxBytes = Infinity } = {}) =>
      attempt(uri, async (file) => {
        const stat = await fs.stat(file);
        if (firstBytes !== undefined && firstBytes <= HEAD)
          return firstBytes === 0 ? new Uint8Array() : headOf(file, stat, firstBytes);
        if (stat.size > maxBytes) throw new IOError('tooLarge', uri, `The file has more than ${maxBytes} bytes.`);
        return bytesOf(file);
      }),
    write: (uri, bytes) => attempt(uri, (file) => fs.writeFile(file, bytes)),
    delete: (uri) => attempt(uri, (file) => fs.delete(file)),
    list: (uri) =>
      attempt(uri, async (folder) => {
        const entries = await fs.readDirectory(folder);
        // The target of a link cannot be found out here, and a project follows no links anyway.
        return entries
          .filter(([, type]) => type === vscode.FileType.File || type === vscode.FileType.Directory)
          .map(([name, type]) => ({ name, kind: type === vscode.FileType.File ? 'file' : 'folder' }));
      }),
  };
}

/** Returns a plain array, since a message to a page would serialize a Node buffer byte by byte. */
export async function bytesOf(file: vscode.Uri): Promise<Uint8Array> {
  return new Uint8Array(await fs.readFile(file));
}

/** Null if there is no such file. */
export function bytesIfAny(file: vscode.Uri): Promise<Uint8Array | null> {
  return bytesOf(file).catch((error: unknown) => {
    if (error instanceof vscode.FileSystemError && ERRORS[error.code]?.[0] === 'notFound') return null;
    throw error;
  });
}

/**
 * The project that a folder is in: the nearest folder around it that has an `emfkit.json`, or else its workspace
 * folder. Outside the workspace it is the folder alone, without those below it.
 */
export async function placeAround(folder: vscode.Uri): Promise<Place> {
  const top = vscode.workspace.getWorkspaceFolder(folder)?.uri;
  if (top === undefined) return { ...placeAt(folder), exclude: ['*/'] };
  for (let each = folder; each.path.length > top.path.length; each = folderOf(each))
    if (await bytesIfAny(vscode.Uri.joinPath(each, SETTINGS_FILE))) return placeAt(each);
  return placeAt(top);
}

export function placeAt(folder: vscode.Uri): Place {
  return { root: toModelURI(folder).toString().replace(/\/?$/, '/'), exclude: [] };
}

/** Calls `listener` for each file that is changed, created or deleted, except those of git and npm. */
export function watch(
  pattern: vscode.GlobPattern,
  listener: (file: vscode.Uri, isEdit: boolean) => void,
): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(pattern);
  const tell = (file: vscode.Uri, isEdit: boolean): void => {
    if (!/(^|\/)(\.git|node_modules)(\/|$)/.test(vscode.workspace.asRelativePath(file, false))) listener(file, isEdit);
  };
  watcher.onDidChange((file) => tell(file, true));
  watcher.onDidCreate((file) => tell(file, false));
  watcher.onDidDelete((file) => tell(file, false));
  return watcher;
}

/** The starts of files, so that each search of a project need not read all of them whole again. */
const heads = new Map<string, { readonly stamp: string; readonly bytes: Uint8Array }>();

async function headOf(file: vscode.Uri, { size, mtime }: vscode.FileStat, length: number): Promise<Uint8Array> {
  if (size > LARGEST) return new Uint8Array();
  const [key, stamp] = [`${length} ${file.toString()}`, `${size} ${mtime}`];
  let head = heads.get(key);
  if (head?.stamp !== stamp)
    heads.set(key, (head = { stamp, bytes: new Uint8Array((await fs.readFile(file)).subarray(0, length)) }));
  return head.bytes;
}

async function attempt<T>(uri: URI, work: (file: vscode.Uri) => PromiseLike<T>): Promise<T> {
  try {
    return await work(toVSCodeURI(uri));
  } catch (error) {
    if (error instanceof IOError) throw error;
    const known = error instanceof vscode.FileSystemError ? ERRORS[error.code] : undefined;
    throw new IOError(known?.[0] ?? 'failed', uri, known?.[1] ?? messageOf(error), { cause: error });
  }
}
