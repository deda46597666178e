import { constants, realpathSync, type Stats } from 'node:fs';
import {
  access,
  type FileHandle,
  mkdir,
  open,
  readdir,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  unlink,
} from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { URI } from '@emfkit/common-util';
import { IOError, type IOErrorCode } from '../resource/problems.js';
import { type FolderEntry, type ReadOptions, tooLarge, type URIHandler } from '../resource/uri-handler.js';
import { newDraftPath, removeLeftDrafts } from './drafts.js';

/** Reads and writes `file:` URIs. Paths are relative to the working folder. */
export const fileSystem: URIHandler = /* @__PURE__ */ fileHandler(null);

/** As `fileSystem`, but refuses every file outside `folder`, also through links. Paths are relative to that folder. */
export function fileSystemWithin(folder: string): URIHandler {
  return fileHandler(resolve(folder));
}

function fileHandler(folder: string | null): URIHandler {
  async function withPath<T>(uri: URI, action: (path: string) => Promise<T>): Promise<T> {
    try {
      const path = await followLinks(pathOf(uri));
      if (folder !== null && !isInside(await realpath(folder), path)) {
        throw new IOError('denied', uri, 'The file is outside the folder that may be used.');
      }
      return await action(path);
    } catch (error) {
      throw explained(error, uri);
    }
  }
  return {
    canHandle: (uri) => uri.scheme === 'file' && (isLocal(uri) || (folder === null && process.platform === 'win32')),
    locate: (path) => URI.file(resolve(folder ?? '', path)),
    read: (uri, options = {}) => withPath(uri, (path) => read(uri, path, options)),
    write: (uri, bytes, options) => withPath(uri, (path) => replace(uri, path, bytes, options?.signal)),
    delete: (uri) => withPath(uri, () => unlink(pathOf(uri))),
    identify: (uri) => URI.file(realPathOf(pathOf(uri))),
    list: (uri) => withPath(uri, list),
  };
}

function isLocal({ authority }: URI): boolean {
  return !authority || authority.toLowerCase() === 'localhost';
}

function pathOf(uri: URI): string {
  const local = uri.authority && isLocal(uri) ? URI.parse(uri.toString().replace(/\/\/[^/]*/, '')) : uri;
  return resolve(local.toFilePath() ?? '');
}

/** A path with the links followed in as much of it as exists. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

async function list(path: string): Promise<FolderEntry[]> {
  return (await readdir(path, { withFileTypes: true })).flatMap((entry) => {
    const kind = entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : entry.isSymbolicLink() ? 'link' : null;
    return kind === null ? [] : { name: entry.name, kind };
  });
}

async function read(
  uri: URI,
  path: string,
  { signal, firstBytes, maxBytes = Infinity }: ReadOptions,
): Promise<Uint8Array> {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const file = await open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const facts = await file.stat();
    if (!facts.isFile())
      throw new IOError('failed', uri, facts.isDirectory() ? 'It is a folder.' : 'It is not a plain file.');
    if (facts.size > maxBytes) throw tooLarge(uri, maxBytes);
    if (firstBytes === undefined) return await file.readFile({ signal });
    const { buffer, bytesRead } = await file.read(new Uint8Array(firstBytes), 0, firstBytes, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** Writes beside the file and renames, so that a crash or a full disk leaves the old one whole. */
async function replace(uri: URI, path: string, bytes: Uint8Array, signal?: AbortSignal): Promise<void> {
  const old = await stat(path).catch(() => null);
  if (old === null) await mkdir(dirname(path), { recursive: true });
  else if (old.isFile()) await access(path, constants.W_OK);
  else throw new IOError('failed', uri, old.isDirectory() ? 'It is a folder.' : 'It is not a plain file.');

  await removeLeftDrafts(path);
  const draft = newDraftPath(path);
  try {
    const file = await open(draft, 'wx', old?.mode);
    let keepsAccess: boolean;
    try {
      keepsAccess = old === null || (await copyOwners(old, file));
      if (!keepsAccess) await file.chmod(0o600);
      await file.writeFile(bytes, { signal });
      if (old !== null && keepsAccess) await file.chmod(old.mode);
      await file.sync();
    } finally {
      await file.close();
    }
    signal?.throwIfAborted();
    if (keepsAccess) return await rename(draft, path);
    // Writing the draft has shown that the disk has room. Removing it frees that room for the real file.
    await unlink(draft);
    await overwrite(path, bytes);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
}

/** Gives a draft the owner and group of the old file, as far as allowed. False if its group would lose rights. */
async function copyOwners({ uid, gid, mode }: Stats, draft: FileHandle): Promise<boolean> {
  try {
    // Only some users may give a file away. The others become its owner, as in any editor.
    await draft.chown(uid, gid).catch(() => draft.chown(-1, gid));
    return true;
  } catch {
    const groupIsLikeOthers = ((mode >> 3) & 0o7) === (mode & 0o7);
    return groupIsLikeOthers || (await draft.stat()).gid === gid;
  }
}

/** Writes into the file itself, which is the only way to keep a group that the user is not a member of. */
async function overwrite(path: string, bytes: Uint8Array): Promise<void> {
  const file = await open(path, constants.O_WRONLY);
  try {
    await file.writeFile(bytes);
    await file.truncate(bytes.length);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Where a path really leads, also if the last parts of it do not exist yet. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || dirname(path) === path) throw error;
    const parent = await followLinks(dirname(path));
    const target = await readlink(path).catch(() => null);
    return target === null ? join(parent, basename(path)) : followLinks(resolve(parent, target));
  }
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

const CAUSES: Record<string, [IOErrorCode, string] | undefined> = {
  ENOENT: ['notFound', 'There is no such file.'],
  ENOTDIR: ['notFound', 'Part of the path is not a folder.'],
  EACCES: ['denied', 'Permission is denied for the file or its folder.'],
  EPERM: ['denied', 'Permission is denied for the file or its folder.'],
  EROFS: ['denied', 'The file system is read-only.'],
  ELOOP: ['failed', 'A link in the path leads in a circle.'],
  ENOSPC: ['diskFull', 'The disk is full.'],
  EDQUOT: ['diskFull', 'The disk quota is used up.'],
  EFBIG: ['diskFull', 'The file would be larger than the system allows.'],
};

function explained(error: unknown, uri: URI): unknown {
  const code = codeOf(error);
  if (error instanceof IOError || typeof code !== 'string' || code === 'ABORT_ERR') return error;
  const [kind, reason] = CAUSES[code] ?? ['failed', (error as Error).message];
  return new IOError(kind, uri, reason, { cause: error });
}
