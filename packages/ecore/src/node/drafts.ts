import { lstat, readdir, unlink } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/**
 * A draft is the temporary file that a save writes and then renames. Its name contains the file's name and the process
 * id.
 */
const DRAFT = /^\.(.+)\.(\d+)-[0-9a-z]+\.tmp$/s;
/** No save takes this long, so an older draft is left over even if another process now has the same process id. */
const LONGEST_SAVE = 60 * 60 * 1000;
/** A folder with n files is listed again only after n / FILES_PER_SAVE saves, so that saving them all stays linear. */
const FILES_PER_SAVE = 200;

const largeFolders = new Map<string, { readonly drafts: readonly string[]; savesLeft: number }>();

const shortName = (path: string): string => basename(path).slice(0, 40);

/** The name need not be secret, as a draft is opened only if it is new. So a process is spared loading `node:crypto`. */
export function newDraftPath(path: string): string {
  return join(dirname(path), `.${shortName(path)}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Removes the drafts of `path` that killed saves have left. Never fails. */
export async function removeLeftDrafts(path: string): Promise<void> {
  const folder = dirname(path);
  for (const name of await draftsIn(folder)) {
    const [, of, pid] = DRAFT.exec(name)!;
    if (of !== shortName(path)) continue;
    const draft = join(folder, name);
    const facts = await lstat(draft).catch(() => null);
    if (facts?.isFile() && isLeftOver(Number(pid), facts.mtimeMs)) await unlink(draft).catch(() => {});
  }
}

async function draftsIn(folder: string): Promise<readonly string[]> {
  const known = largeFolders.get(folder);
  if (known !== undefined && known.savesLeft-- > 0) return known.drafts;
  const names = await readdir(folder).catch(() => []);
  const drafts = names.filter((name) => DRAFT.test(name));
  const savesLeft = Math.floor(names.length / FILES_PER_SAVE);
  if (savesLeft > 0) largeFolders.set(folder, { drafts, savesLeft });
  else largeFolders.delete(folder);
  return drafts;
}

function isLeftOver(pid: number, written: number): boolean {
  const age = Date.now() - written;
  // In a container, each run of a program tends to get the same id. Some file systems round times to two seconds.
  if (pid === process.pid) return age > process.uptime() * 1000 + 2000;
  return age > LONGEST_SAVE || !isRunning(pid);
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
