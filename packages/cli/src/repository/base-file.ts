/**
 * The file in which a folder notes what it last imported or exported. It may be in git, so it is treated as untrusted
 * input.
 */
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileSystem } from '@emfkit/ecore/node';
import type { FolderBase } from '@emfkit/repository/internal';
import { checkPath } from '@emfkit/repository-server/internal';
import { textOf } from '@emfkit/project/internal';
import { UsageError } from '../exit-status.js';
import { uriOfPath } from '../models/paths.js';
import { printable } from '../output/findings.js';

export const BASE_FILE = '.emfkit-base.json';
const VERSION = 1;

/** What the file says. It has no address and no token. */
export interface Base extends FolderBase {
  /** The id of the repository, which is the same at every address and after a restore. */
  readonly repository: string;
}

/** The base of a folder, if it has one. Throws a `UsageError` if that is faulty, or of a later release. */
export function readBase(folder: string): Base | undefined {
  const path = join(folder, BASE_FILE);
  const faulty = (why: string): UsageError =>
    new UsageError(printable(`${path} ${why}. Restore it, or delete it to go on without a base.`));
  const facts = lstatSync(path, { throwIfNoEntry: false });
  if (facts === undefined) return undefined;
  if (!facts.isFile()) throw faulty('is not a plain file');
  const text = textOf(readFileSync(path));
  if (/^<{7}/m.test(text)) throw new UsageError(`${path} has a conflict of git. Keep one side of it as a whole.`);
  let fields: Record<string, unknown>;
  try {
    fields = { ...(JSON.parse(text) as object) };
  } catch {
    throw faulty('is not JSON');
  }
  const { version, repository, branch, revision, files } = fields;
  if (typeof version === 'number' && version > VERSION)
    throw new UsageError(`${path} has version ${version}, and this release reads up to ${VERSION}. Update emfkit.`);
  const checks = {
    version: version === VERSION,
    repository: typeof repository === 'string',
    branch: typeof branch === 'string',
    revision: Number.isInteger(revision) && (revision as number) >= 0,
    files: typeof files === 'object' && files !== null && !Array.isArray(files) && Object.entries(files).every(isEntry),
  };
  const [field] = Object.entries(checks).find(([, holds]) => !holds) ?? [];
  if (field !== undefined) throw faulty(`has no valid '${field}'`);
  return fields as unknown as Base;
}

/** It has a line for each file, in order, so that git shows little change. */
export async function writeBase(folder: string, { repository, branch, revision, files }: Base): Promise<void> {
  const sorted = Object.fromEntries(Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1)));
  const text = JSON.stringify({ version: VERSION, repository, branch, revision, files: sorted }, null, 2);
  await fileSystem.write(uriOfPath(join(folder, BASE_FILE)), Buffer.from(`${text}\n`));
}

/** Whether a path stays within its folder, and out of those of version control, however a file system spells them. */
export function isSafePath(path: string): boolean {
  try {
    return !/(^|\/)\.(git|hg|svn)[. ]*([:/]|$)/i.test(checkPath(path).replace(/\p{Format}/gu, ''));
  } catch {
    return false;
  }
}

function isEntry([path, digest]: [string, unknown]): boolean {
  return isSafePath(path) && typeof digest === 'string' && /^[\da-f]{64}$/.test(digest);
}
