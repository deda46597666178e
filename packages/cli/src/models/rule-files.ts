import { readFileSync } from 'node:fs';
import type { URI } from '@emfkit/common-util';
import type { Problem, Resource, ResourceSet } from '@emfkit/ecore';
import type { ConstraintDocument } from '@emfkit/ocl';
import { DocumentLoader } from '@emfkit/ocl/internal';
import { UsageError } from '../exit-status.js';
import { displayName } from '../output/findings.js';
import type { OclFlags } from './flags.js';
import { uriOfPath } from './paths.js';

/** The documents that could be read, and what is wrong with the others. */
export interface Rules {
  /** Each has its own invariants, and knows the definitions of all. */
  readonly documents: readonly ConstraintDocument[];
  /** Those of all documents, the imported ones included. */
  readonly uris: readonly URI[];
  readonly problems: readonly Problem[];
}

/** The files that `--ocl` names. */
export class RuleFiles {
  readonly #files: readonly { readonly path: string; readonly uri: URI; readonly content: Uint8Array }[];
  readonly #budget: number | undefined;
  readonly #reported = new Set<string>();

  /** Throws a `UsageError` if one cannot be read. */
  constructor({ ocl = [], budget }: OclFlags) {
    this.#files = [...new Set(ocl)].map((path) => ({ path, uri: uriOfPath(path), content: contentOf(path) }));
    this.#budget = budget;
  }

  /** Checks them against the packages that a file was loaded with. Each problem is told once, however often it is met. */
  async readFor(resource: Resource): Promise<Rules> {
    const set = resource.resourceSet as ResourceSet;
    const given = new Map(this.#files.map((file) => [file.uri.toString(), file]));
    const loader = new DocumentLoader(set, {
      budget: this.#budget,
      nameOf: (uri) => given.get(uri.toString())?.path ?? displayName(uri),
      prepare: (uri) => given.get(uri.toString())?.content,
    });
    for (const { uri } of this.#files) await loader.add(uri);
    const readings = await loader.read();
    const problems: Problem[] = [];
    for (const reading of readings) {
      for (const { code, reason, sourceName, line, column } of reading.errors) {
        const uri = set.uriMap.normalize((readings.find(({ name }) => name === sourceName) ?? reading).uri);
        const key = JSON.stringify([uri.toString(), line, column, reason]);
        if (!this.#reported.has(key)) problems.push({ severity: 'error', code, message: reason, uri, line, column });
        this.#reported.add(key);
      }
    }
    const documents = readings.flatMap(({ document }) => document ?? []);
    return { documents, uris: readings.map(({ uri }) => uri), problems };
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
