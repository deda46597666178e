import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { IOError, type Problem, type Resource, type ResourceSet } from '@emfkit/ecore';
import { type ConstraintDocument, OclError, parseConstraints } from '@emfkit/ocl';
import { importsOfDocument } from '@emfkit/ocl/internal';
import { UsageError } from '../exit-status.js';
import type { OclFlags } from './flags.js';
import { statOf, uriOfPath } from './paths.js';

/** The documents that could be read, and what is wrong with the others. */
export interface Rules {
  readonly documents: readonly ConstraintDocument[];
  readonly problems: readonly Problem[];
}

/** The files that `--ocl` names. */
export class RuleFiles {
  readonly #files: readonly (readonly [path: string, content: Uint8Array])[];
  readonly #budget: number | undefined;
  readonly #reported = new Set<string>();

  /** Throws a `UsageError` if one cannot be read. */
  constructor({ ocl = [], budget }: OclFlags) {
    this.#files = [...new Set(ocl)].map((path) => [path, contentOf(path)]);
    this.#budget = budget;
  }

  /** Checks them against the packages that a file was loaded with. Each problem is told once, however often it is met. */
  async readFor(resource: Resource): Promise<Rules> {
    const set = resource.resourceSet as ResourceSet;
    const documents: ConstraintDocument[] = [];
    const problems: Problem[] = [];
    for (const [path, content] of this.#files) {
      try {
        for (const uri of importsOfDocument(content)) await loadImport(set, uri, dirname(path));
        documents.push(parseConstraints(content, { packages: set.packages, name: path, budget: this.#budget }));
      } catch (error) {
        if (!(error instanceof OclError)) throw error;
        for (const { code, reason, line, column } of [error, ...error.others]) {
          const key = JSON.stringify([path, line, column, reason]);
          if (!this.#reported.has(key))
            problems.push({ severity: 'error', code, message: reason, uri: uriOfPath(path), line, column });
          this.#reported.add(key);
        }
      }
    }
    return { documents, problems };
  }
}

function contentOf(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(`--ocl ${path}: ${code === 'ENOENT' ? 'There is no such file.' : message}`);
  }
}

/** An import that leads nowhere is left to the document's own check, which may know the package by another way. */
async function loadImport(set: ResourceSet, uri: string, folder: string): Promise<void> {
  const [location] = uri.split('#');
  const path = resolve(folder, location);
  const target = location.startsWith('platform:') ? location : statOf(path)?.isFile() ? uriOfPath(path) : null;
  if (target === null) return;
  await set.load(target, { lenient: true }).catch((error: unknown) => {
    if (!(error instanceof IOError)) throw error;
  });
}
