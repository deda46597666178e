/** The files that stand for metamodels without being `.ecore` files: schemas and generator models. */
import type { URI } from '@emfkit/common-util';
import { type Format, IOError, type ResourceSet } from '@emfkit/ecore';
import { xsdFormat } from '@emfkit/ecore-xsd';
import { UsageError } from '../exit-status.js';
import { isSchemaPath, uriOfPath } from './paths.js';

/** Some paths without the schemas after the first, which `formatFor` imports together with that one. */
export function withFirstSchema(paths: readonly string[]): string[] {
  const first = paths.findIndex(isSchemaPath);
  return paths.filter((path, i) => i === first || !isSchemaPath(path));
}

/** The format for one of some files, if it is a schema. */
export function formatFor(path: string, among: readonly string[]): Format | undefined {
  return isSchemaPath(path) ? xsdFormat({ together: among.filter(isSchemaPath).map(uriOfPath) }) : undefined;
}

export function isGenModelPath(path: string): boolean {
  return /\.genmodel$/i.test(path);
}

/**
 * The files of a generator model's own metamodels, and the URIs of those that it uses. Throws a `LoadError` if it has
 * errors, and a `UsageError` if it cannot be read.
 */
export async function metamodelsOfGenModel(set: ResourceSet, path: string): Promise<{ own: string[]; used: URI[] }> {
  const { genModelsFrom } = await import('@emfkit/project/internal');
  try {
    const [{ packages }, ...others] = await genModelsFrom(set, uriOfPath(path));
    if (packages.length === 0) throw new UsageError(`${path} names no package.`);
    const own = packages.map((uri) => {
      const file = set.uriMap.normalize(uri.trimFragment());
      // A copy of Ecore leads to the built-in package, unless it is what the call works on.
      const found = [file, uri.trimFragment()].find(({ scheme }) => scheme === 'file')?.toFilePath() ?? null;
      if (found === null) throw new UsageError(`${path} is for ${file.toString()}. Use --map to find that file.`);
      return found;
    });
    return { own: [...new Set(own)], used: others.flatMap((each) => each.packages) };
  } catch (error) {
    throw error instanceof IOError ? new UsageError(error.message) : error;
  }
}
