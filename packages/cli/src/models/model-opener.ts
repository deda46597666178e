import { dirname, resolve } from 'node:path';
import type { URI } from '@emfkit/common-util';
import {
  type Delegate,
  Ecore,
  IOError,
  type Problem,
  type Resource,
  type ResourceSet,
  type URIHandler,
} from '@emfkit/ecore';
import { ExitStatus, UsageError } from '../exit-status.js';
import { displayName, problemOf } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import type { ModelFlags } from './flags.js';
import { metamodelsBelow, statOf, uriOfPath } from './paths.js';
import { createResourceSet } from './resource-sets.js';

const EXTENDED_META_DATA = 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData';

/** What came of opening a file. */
export interface OpenedFile {
  readonly uri: URI;
  /** What could be read, also if there are errors. Null if the file is unreadable. */
  readonly resource: Resource | null;
  /** The errors and warnings of reading it, and the errors of the metamodels that it was opened with. */
  readonly problems: readonly Problem[];
  readonly status: ExitStatus;
  /** Flags that would have helped, as sentences. */
  readonly hints: readonly string[];
}

/** What a subcommand needs of the files that it opens. */
export interface OpenOptions {
  /** All files that the command line names, to read or to write. */
  readonly files: readonly string[];
  /** Whether to load the models that a file refers to. By default, yes. */
  readonly follow?: boolean;
  /** Whether to note where each object stands. */
  readonly locations?: boolean;
  /** What gives the metamodels their behaviour. */
  readonly delegates?: readonly Delegate[];
  /** What reads the files, in place of the plain file system. */
  readonly handler?: URIHandler;
}

/** The resource set for the files of one folder. */
interface Scope {
  readonly folder: string;
  readonly set: ResourceSet;
  /** The errors of the files that `--metamodel` names. */
  readonly metamodelErrors: readonly Problem[];
}

/**
 * Opens the files of a command line, with their metamodels. Successive files of one folder share a resource set; those
 * of another folder get a new one, since the same namespace may mean another metamodel there.
 */
export class ModelOpener {
  #scope: Scope | undefined;

  constructor(
    private readonly flags: ModelFlags,
    private readonly terminal: Terminal,
    private readonly options: OpenOptions,
  ) {}

  /** What is wrong with the file is in the result. Throws a `UsageError` if the flags are at fault. */
  async open(path: string): Promise<OpenedFile> {
    const uri = uriOfPath(path);
    const folder = dirname(resolve(path));
    if (this.#scope?.folder !== folder) this.#scope = await this.#createScope(folder, this.flags);
    const { set, metamodelErrors } = this.#scope;
    const { follow, locations } = this.options;
    this.terminal.progress(`Reading ${displayName(uri)}`, statOf(path)?.size);
    try {
      const resource = await set.load(uri, { lenient: true, follow, locations });
      const own = [...resource.errors, ...resource.warnings].sort((a, b) => a.line - b.line || a.column - b.column);
      const problems = [...new Set([...metamodelErrors, ...own])];
      const status = problems.some(({ severity }) => severity === 'error')
        ? ExitStatus.inputHasErrors
        : ExitStatus.fine;
      return { uri, resource, problems, status, hints: await this.#hintsFor(resource, this.#scope) };
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      return { uri, resource: null, problems: [problemOf(error)], status: ExitStatus.wrongCall, hints: [] };
    }
  }

  async #createScope(folder: string, flags: ModelFlags): Promise<Scope> {
    const { files, delegates, handler } = this.options;
    const set = createResourceSet(flags, folder, files.map(uriOfPath), delegates, handler);
    const metamodels: Resource[] = [];
    for (const path of flags.metamodel ?? []) metamodels.push(...(await this.#loadMetamodels(set, path)));
    return { folder, set, metamodelErrors: metamodels.flatMap((resource) => resource.errors) };
  }

  async #loadMetamodels(set: ResourceSet, path: string): Promise<Resource[]> {
    const paths = statOf(path)?.isDirectory() ? metamodelsBelow(path) : [path];
    if (paths.length === 0) throw new UsageError(`--metamodel ${path}: the folder has no .ecore file.`);
    const resources: Resource[] = [];
    for (const each of paths) {
      this.terminal.progress(`Reading ${each}`);
      const resource = await set
        .load(uriOfPath(each), { lenient: true, locations: this.options.locations })
        .catch((error: unknown) => {
          throw error instanceof IOError ? new UsageError(`--metamodel ${each}: ${problemOf(error).message}`) : error;
        });
      if (
        each === path &&
        !/\.ecore$/i.test(path) &&
        !resource.contents.some((root) => Ecore.EPackage.isInstance(root))
      ) {
        throw new UsageError(`--metamodel ${path}: the file holds no package. Name an .ecore file.`);
      }
      resources.push(resource);
    }
    return resources;
  }

  async #hintsFor(resource: Resource, scope: Scope): Promise<string[]> {
    const problems = [...resource.errors, ...resource.warnings];
    const has = (code: string): boolean => problems.some((problem) => problem.code === code);
    if (await this.#needsExtendedMetadata(resource, scope)) {
      return ['The metamodel gives XML names to its classes and features. Add --extended-metadata to use them.'];
    }
    if (!has('unknownPackage')) return [];
    return this.flags.metamodel === undefined
      ? ['Name the metamodel with -m FILE, or put its .ecore file beside the model.']
      : ['Name each metamodel with a -m of its own, or their folder with one.'];
  }

  /** Finds out by trying, so that the hint is never a false lead. */
  async #needsExtendedMetadata(resource: Resource, { set, folder }: Scope): Promise<boolean> {
    if (this.flags.extendedMetadata || faultsOf(resource) === 0 || !hasExtendedMetadata(set)) return false;
    const trial = await this.#createScope(folder, { ...this.flags, extendedMetadata: true });
    return faultsOf(await trial.set.load(resource.uri, { lenient: true, follow: false })) < faultsOf(resource);
  }
}

/** How badly a file was understood. To have no root at all is worse than any number of errors. */
function faultsOf({ errors, warnings, contents }: Resource): number {
  const count = errors.length + warnings.filter(({ code }) => code.startsWith('unknown')).length;
  return count > 0 && contents.length === 0 ? Infinity : count;
}

function hasExtendedMetadata(set: ResourceSet): boolean {
  for (const ePackage of set.packages) {
    for (const each of ePackage.eAllContents()) {
      if (Ecore.EAnnotation.isInstance(each) && each.source === EXTENDED_META_DATA) return true;
    }
  }
  return false;
}
