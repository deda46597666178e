import { constants } from 'node:fs';
import { access, mkdir, open, readlink, realpath, rename, rm, stat, unlink } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { URI } from '@emfkit/common-util';
import { IOError, type IOErrorCode } from '../resource/problems.js';
import { type ReadOptions, tooLarge, type URIHandler } from '../resource/uri-handler.js';

/** Reads and writes `file:` URIs. Paths are relative to the working folder. */
export const fileSystem: URIHandler = /* @__PURE__ */ fileHandler(null);

/** As `fileSystem`, but refuses every file outside `folder`, also through links. Paths are relative to that folder. */
export function fileSystemWithin(folder: string): URIHandler {
  return fileHandler(resolve(folder));
}

function fileHandler(folder: string | null): URIHandler {
  async function withPath<T>(uri: URI, action: (path: string) => Promise<T>): Promise<T> {
    try {
      const path = await followLinks(resolve(uri.toFilePath() ?? ''));
      if (folder !== null && !isInside(await realpath(folder), path)) {
        throw new IOError('denied', uri, 'The file is outside the folder that may be used.');
      }
      return await action(path);
    } catch (error) {
      throw explained(error, uri);
    }
  }
  return {
    canHandle: (uri) => uri.scheme === 'file' && (!uri.authority || (folder === null && process.platform === 'win32')),
    locate: (path) => URI.file(resolve(folder ?? '', path)),
    read: (uri, options = {}) => withPath(uri, (path) => read(uri, path, options)),
    write: (uri, bytes, options) => withPath(uri, (path) => replace(uri, path, bytes, options?.signal)),
    delete: (uri) => withPath(uri, () => unlink(uri.toFilePath() ?? '')),
  };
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

  // The name need not be secret, as the file is opened only if it is new. So a process is spared loading `node:crypto`.
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const draft = join(dirname(path), `.${basename(path).slice(0, 40)}.${unique}.tmp`);
  try {
    const file = await open(draft, 'wx', old?.mode);
    try {
      await file.writeFile(bytes, { signal });
      if (old !== null) {
        // Only some users may give a file away. The others become its owner, as in any editor.
        await file.chown(old.uid, old.gid).catch(() => {});
        await file.chmod(old.mode);
      }
      await file.sync();
    } finally {
      await file.close();
    }
    signal?.throwIfAborted();
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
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
