/** Keeps the generated files in a folder up to date, and leaves all other files alone. */
import { lstat, readdir, readFile, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { URI } from '@emfkit/common-util';
import { fileSystem } from '@emfkit/ecore/node';
import { CodegenError } from '../codegen-error.js';
import { sourceOf } from '../header.js';
import type { GeneratedFile } from '../typescript/generate-typescript.js';

/** What a file needs to be up to date. */
export interface OutputChange {
  /** `delete` is for a file that was generated from one of the same metamodel files, and no longer is. */
  readonly kind: 'create' | 'update' | 'delete';
  /** The folder as it was given, joined with the name of the file. */
  readonly path: string;
}

/**
 * What `writeGeneratedFiles` would do: nothing, unless the folder is stale. Line ends make no difference. Throws a
 * `CodegenError` if it would overwrite something that emfkit did not generate, and Node's own error, with its `code`,
 * if the folder cannot be read. A missing folder counts as empty.
 */
export async function pendingChanges(files: readonly GeneratedFile[], folder: string): Promise<OutputChange[]> {
  const changes: OutputChange[] = [];
  const present = (await orNothing(readdir(folder))) ?? [];
  const sources = new Set(files.map(({ text }) => sourceOf(text)));
  const names = new Set(files.map(({ name }) => name));
  // Deletions come first, because a new name that differs only in case may be the same file.
  for (const name of present.filter((each) => each.endsWith('.ts') && !names.has(each)).sort()) {
    const path = join(folder, name);
    const old = await generatedText(path);
    if (old && sources.has(sourceOf(old))) changes.push({ kind: 'delete', path });
  }
  for (const { name, text } of files) {
    const path = join(folder, name);
    const old = await generatedText(path);
    if (old === null) {
      throw new CodegenError(
        'foreignFile',
        `${path} is in the way: emfkit did not generate it. Move it, or choose another folder.`,
      );
    }
    if (!present.includes(name)) changes.push({ kind: 'create', path });
    else if (old?.replaceAll('\r\n', '\n') !== text) changes.push({ kind: 'update', path });
  }
  return changes;
}

/**
 * Brings a folder up to date, and returns the changes that it made. It touches no file that is already up to date, and
 * none at all if `pendingChanges` throws. Each file is replaced atomically. At a file that cannot be replaced, it stops
 * with an `IOError`.
 */
export async function writeGeneratedFiles(files: readonly GeneratedFile[], folder: string): Promise<OutputChange[]> {
  const changes = await pendingChanges(files, folder);
  const texts = new Map(files.map(({ name, text }) => [join(folder, name), text]));
  for (const { kind, path } of changes) {
    if (kind === 'delete') await rm(path);
    else await fileSystem.write(URI.file(resolve(path)), new TextEncoder().encode(texts.get(path)), {});
  }
  return changes;
}

/** Undefined if nothing is there, and null for anything but a generated file. */
async function generatedText(path: string): Promise<string | null | undefined> {
  const stats = await orNothing(lstat(path));
  if (stats === undefined) return undefined;
  const text = stats.isFile() ? await readFile(path, 'utf8') : '';
  return sourceOf(text) === undefined ? null : text;
}

async function orNothing<T>(result: Promise<T>): Promise<T | undefined> {
  try {
    return await result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
