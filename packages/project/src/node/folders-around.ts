/**
 * Searches upwards from a path on disk. It is synchronous, since a URI map must be, and never searches a folder
 * recursively.
 */
import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { NAMING_FILES, nameIn } from '../finding/declarations.js';

/** Where repositories customarily group their plug-ins. */
const GROUPS = ['', 'plugins', 'bundles', 'tests', 'examples'];

/** The project that a file is in: the nearest folder above it that has an `emfkit.json` or a `.git`. */
export function projectAround(path: string): string | undefined {
  for (let folder = dirname(resolve(path)); ; folder = dirname(folder)) {
    if (['emfkit.json', '.git'].some((name) => statOf(join(folder, name)))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

/**
 * The nearest folder of a plug-in. That is `start` or a folder above it, a subfolder of one of those or of their
 * `GROUPS`, or a sibling of another plug-in.
 */
export function pluginAround(name: string, start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    const ownName = declaredName(folder);
    if (ownName === name || basename(folder) === name) return folder;
    const found =
      GROUPS.map((group) => join(folder, group, name)).find((path) => statOf(path)?.isDirectory()) ??
      (ownName === undefined ? undefined : entriesOf(dirname(folder)).find((path) => declaredName(path) === name));
    if (found !== undefined || dirname(folder) === folder) return found;
  }
}

/** The name that a folder's `.project` or its manifest gives, which need not be that of the folder. */
function declaredName(folder: string): string | undefined {
  for (const name of NAMING_FILES.toReversed()) {
    const file = join(folder, name);
    try {
      if (statOf(file)?.isFile()) return nameIn(name, readFileSync(file, 'utf8'));
    } catch {
      // A file that cannot be read names nothing.
    }
  }
  return undefined;
}

/** What is at a path, or `undefined` if nothing can be seen there. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The paths of what a folder holds, sorted. A folder that cannot be listed holds nothing. */
export function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}
