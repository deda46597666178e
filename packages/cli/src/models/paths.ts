import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { URI } from '@emfkit/common-util';
import { entriesOf, statOf } from '@emfkit/project/internal/node';

export { statOf };

/** The URI of a path on the command line. */
export function uriOfPath(path: string): URI {
  return URI.file(resolve(path));
}

export function isSchemaPath(path: string): boolean {
  return /\.xsd$/i.test(path);
}

/** The `.ecore` and `.xsd` files in a folder. */
export function metamodelsIn(folder: string): string[] {
  return entriesOf(folder).filter((path) => /\.(ecore|xsd)$/i.test(path) && statOf(path)?.isFile());
}

/**
 * The files that a `--metamodel` names. For a folder those are the `.ecore` files in and below it, the upper ones
 * first, or its schemas if it has none. Links, hidden folders and packages are not entered.
 */
export function metamodelsNamedBy(path: string): string[] {
  if (!statOf(path)?.isDirectory()) return [path];
  const folders = [path];
  for (const each of folders) {
    for (const entry of subfoldersOf(each)) if (!/^\.|^node_modules$/.test(entry)) folders.push(join(each, entry));
  }
  const paths = folders.flatMap(metamodelsIn);
  return paths.every(isSchemaPath) ? paths : paths.filter((each) => !isSchemaPath(each));
}

function subfoldersOf(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
  } catch {
    return [];
  }
}
