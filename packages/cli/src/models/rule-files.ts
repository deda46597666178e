import { readFileSync } from 'node:fs';
import type { URI } from '@emfkit/common-util';
import { IOError, type Problem, type Resource, type ResourceSet } from '@emfkit/ecore';
import type { ConstraintDocument } from '@emfkit/ocl';
import { DocumentLoader } from '@emfkit/ocl/internal';
import type { OpenedProject } from '@emfkit/project/internal';
import { UsageError } from '../exit-status.js';
import { displayName, problemOf } from '../output/findings.js';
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

  /**
   * Checks them against the packages that a file was loaded with. Each problem is reported once, however often it
   * occurs.
   */
  async readFor(resource: Resource, project?: OpenedProject): Promise<Rules> {
    const set = resource.resourceSet as ResourceSet;
    let rules = await this.#read(set, project?.rules ?? []);
    if (project !== undefined && rules.problems.length > 0) {
      // Rules may name a package that none of the files so far has needed.
      await project.findFiles();
      for (const path of project.files.filter((each) => /\.ecore$/i.test(each)))
        await project.load(path).catch(() => {});
      rules = await this.#read(set, project.rules);
    }
    const problems = rules.problems.filter(({ uri, line, column, message }) => {
      const key = JSON.stringify([uri.toString(), line, column, message]);
      return this.#reported.size < this.#reported.add(key).size;
    });
    return { ...rules, problems };
  }

  /** `others` are the documents that a project names. */
  async #read(set: ResourceSet, others: readonly URI[]): Promise<Rules> {
    const given = new Map(this.#files.map((file) => [file.uri.toString(), file]));
    const loader = new DocumentLoader(set, {
      budget: this.#budget,
      nameOf: (uri) => given.get(uri.toString())?.path ?? displayName(uri),
      prepare: (uri) => given.get(uri.toString())?.content,
    });
    const problems: Problem[] = [];
    for (const uri of [...this.#files.map((file) => file.uri), ...others]) {
      await loader.add(uri).catch((error: unknown) => {
        if (!(error instanceof IOError)) throw error;
        problems.push(problemOf(error));
      });
    }
    const readings = await loader.read();
    for (const reading of readings) {
      for (const { code, reason, sourceName, line, column } of reading.errors) {
        const uri = set.uriMap.normalize((readings.find(({ name }) => name === sourceName) ?? reading).uri);
        problems.push({ severity: 'error', code, message: reason, uri, line, column });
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
