import { readdirSync, type Stats, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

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

/** The `.ecore` files in a folder. */
export function metamodelsIn(folder: string): string[] {
  return entriesOf(folder).filter((path) => /\.ecore$/i.test(path) && statOf(path)?.isFile());
}

/** The `.ecore` files in and below a folder, the upper ones first. Links, hidden folders and packages are not entered. */
export function metamodelsBelow(folder: string): string[] {
  const folders = [folder];
  for (const each of folders) {
    for (const entry of subfoldersOf(each)) if (!/^\.|^node_modules$/.test(entry)) folders.push(join(each, entry));
  }
  return folders.flatMap(metamodelsIn);
}

function subfoldersOf(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
  } catch {
    return [];
  }
}

/** The project that a file is in: the nearest folder above it that has an `emfkit.json` or a `.git`. */
export function projectAround(path: string): string | undefined {
  for (let folder = dirname(resolve(path)); ; folder = dirname(folder)) {
    if (['emfkit.json', '.git'].some((name) => statOf(join(folder, name)))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}
