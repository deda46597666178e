import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { URI } from '@emfkit/common-util';
import { Ecore, type Format, IOError, type Problem, type Resource, type ResourceSet } from '@emfkit/ecore';
import type { OpenedProject } from '@emfkit/project/internal';
import { projectAround } from '@emfkit/project/internal/node';
import { ExitStatus, UsageError } from '../exit-status.js';
import { displayName, problemOf } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import type { ModelFlags } from './flags.js';
import { formatFor, withFirstSchema } from './metamodel-sources.js';
import { metamodelsNamedBy, statOf, uriOfPath } from './paths.js';
import { createResourceSet, lacksFiles, type SetOptions } from './resource-sets.js';

const EXTENDED_META_DATA = 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData';

/** The outcome of opening a file. */
export interface OpenedFile {
  readonly uri: URI;
  /** What could be read, also if there are errors. Null if the file is unreadable. */
  readonly resource: Resource | null;
  /** The errors and warnings of reading it, and the errors of the metamodels that it was opened with. */
  readonly problems: readonly Problem[];
  readonly status: ExitStatus;
  /** Flags that would have helped, as sentences. */
  readonly hints: readonly string[];
  /** The project that it was opened in, if any. */
  readonly project?: OpenedProject;
}

/** What a subcommand needs of the files that it opens. */
export interface OpenOptions extends SetOptions {
  /** All files that the command line names, to read or to write. */
  readonly files: readonly string[];
  /** Whether to load the models that a file refers to. By default, yes. */
  readonly follow?: boolean;
  /** Whether to record the line and column of each object. */
  readonly locations?: boolean;
  /** What to read the files with, in place of what their names and contents ask for. */
  readonly format?: Format;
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
 * of another folder get a new one, since the same namespace may mean another metamodel there. Where that does not find
 * all that a file needs, the project around the file is tried.
 */
export class ModelOpener {
  #scope: Scope | undefined;
  readonly #projects = new Map<string, OpenedProject>();

  constructor(
    private readonly flags: ModelFlags,
    private readonly terminal: Terminal,
    private readonly options: OpenOptions,
  ) {}

  /** What is wrong with the file is in the result. Throws a `UsageError` if the flags are at fault. */
  async open(path: string): Promise<OpenedFile> {
    const { project, plugins } = this.flags;
    const around = project ?? projectAround(path);
    if (project !== undefined || plugins !== undefined || (around !== undefined && hasSettings(around)))
      return this.openIn(await this.project(around ?? dirname(resolve(path))), path);
    const alone = await this.#openAlone(path);
    const { resource } = alone;
    if (around === undefined || resource === null) return alone;
    const lacks = this.options.follow !== false && lacksFiles(resource.resourceSet as ResourceSet);
    if (faultsOf(resource) === 0 && !lacks) return alone;

    const within = await this.openIn(await this.project(around), path);
    if (within.resource === null) return alone;
    const gain = kindsOfFaults(resource) - kindsOfFaults(within.resource);
    const hasMore = (within.project?.models.resources.length ?? 0) > (resource.resourceSet?.resources.length ?? 0);
    return gain > 0 || (gain === 0 && lacks && hasMore) ? within : alone;
  }

  /** The project in a folder. It is searched once. */
  async project(folder: string): Promise<OpenedProject> {
    const { projectIn } = await import('./projects.js');
    const { files, handler } = this.options;
    const project = this.#projects.get(resolve(folder)) ?? (await projectIn(folder, this.flags, files, handler));
    this.#projects.set(resolve(folder), project);
    return project;
  }

  /** Opens a file as one of a project. What is wrong with the project itself is among the problems. */
  async openIn(project: OpenedProject, path: string): Promise<OpenedFile> {
    const uri = uriOfPath(path);
    this.terminal.progress(`Reading ${displayName(uri)}`, statOf(path)?.size);
    try {
      const { format } = this.options;
      const resource = await (format
        ? project.models.load(uri, { format, lenient: true, locations: true })
        : project.load(uri));
      // A metamodel that cannot be read is the cause of all that follows.
      const causes = resource.warnings.some(({ code }) => code === 'faultyReference')
        ? project.models.resources.flatMap((each) =>
            each !== resource && /^(ecore|xsd)$/.test(each.uri.fileExtension ?? '') ? each.errors : [],
          )
        : [];
      const settings = project.problems.filter(({ code }) => code === 'illegalSettings');
      const elsewhere = project.problems.filter((each) => !settings.includes(each));
      const problems = [...settings, ...elsewhere.map(asWarning), ...causes, ...problemsOf(resource)];
      return { uri, resource, problems, status: statusOf(problems), hints: [], project };
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      return { uri, resource: null, problems: [problemOf(error)], status: ExitStatus.wrongCall, hints: [], project };
    }
  }

  async #openAlone(path: string): Promise<OpenedFile> {
    const uri = uriOfPath(path);
    const folder = dirname(resolve(path));
    if (this.#scope?.folder !== folder) this.#scope = await this.#createScope(folder, this.flags);
    const { set, metamodelErrors } = this.#scope;
    const { follow, locations } = this.options;
    this.terminal.progress(`Reading ${displayName(uri)}`, statOf(path)?.size);
    try {
      const resource = await set.load(uri, { lenient: true, follow, locations, format: this.options.format });
      const problems = [...new Set([...metamodelErrors, ...problemsOf(resource)])];
      return {
        uri,
        resource,
        problems,
        status: statusOf(problems),
        hints: await this.#hintsFor(resource, this.#scope),
      };
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      return { uri, resource: null, problems: [problemOf(error)], status: ExitStatus.wrongCall, hints: [] };
    }
  }

  async #createScope(folder: string, flags: ModelFlags): Promise<Scope> {
    const set = createResourceSet(flags, folder, this.options.files.map(uriOfPath), this.options);
    const metamodels: Resource[] = [];
    const all = (flags.metamodel ?? []).flatMap(metamodelsNamedBy);
    for (const path of flags.metamodel ?? []) metamodels.push(...(await this.#loadMetamodels(set, path, all)));
    return { folder, set, metamodelErrors: metamodels.flatMap((resource) => resource.errors) };
  }

  /** Loads the files of one `--metamodel`. `all` has those of the others too. */
  async #loadMetamodels(set: ResourceSet, path: string, all: readonly string[]): Promise<Resource[]> {
    const paths = metamodelsNamedBy(path);
    if (paths.length === 0)
      throw new UsageError(`--metamodel ${path}: the folder has no .ecore file, and no .xsd file.`);
    const resources: Resource[] = [];
    for (const each of withFirstSchema(all).filter((one) => paths.includes(one))) {
      this.terminal.progress(`Reading ${each}`);
      const resource = await set
        .load(uriOfPath(each), { lenient: true, locations: this.options.locations, format: formatFor(each, all) })
        .catch((error: unknown) => {
          throw error instanceof IOError ? new UsageError(`--metamodel ${each}: ${problemOf(error).message}`) : error;
        });
      if (
        each === path &&
        !/\.(ecore|xsd)$/i.test(path) &&
        !resource.contents.some((root) => Ecore.EPackage.isInstance(root))
      ) {
        throw new UsageError(`--metamodel ${path}: the file holds no package. Name an .ecore or .xsd file.`);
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

  /** Finds out by trying the flag, so that the hint is never misleading. */
  async #needsExtendedMetadata(resource: Resource, { set, folder }: Scope): Promise<boolean> {
    if (this.flags.extendedMetadata || faultsOf(resource) === 0 || !hasExtendedMetadata(set)) return false;
    const trial = await this.#createScope(folder, { ...this.flags, extendedMetadata: true });
    return faultsOf(await trial.set.load(resource.uri, { lenient: true, follow: false })) < faultsOf(resource);
  }
}

/** The errors and warnings of a resource, in the order of its file. */
export function problemsOf({ errors, warnings }: Resource): Problem[] {
  return [...errors, ...warnings].sort((a, b) => a.line - b.line || a.column - b.column);
}

/** The exit status for a call that has found these problems. */
export function statusOf(problems: readonly { readonly severity: string }[]): ExitStatus {
  return problems.some(({ severity }) => severity === 'error') ? ExitStatus.inputHasErrors : ExitStatus.fine;
}

const warnings = new WeakMap<Problem, Problem>();

/** What is wrong elsewhere in a project does not fail a call on one file. It is the same warning each time. */
function asWarning(problem: Problem): Problem {
  return warnings.get(problem) ?? (warnings.set(problem, { ...problem, severity: 'warning' }).get(problem) as Problem);
}

/** Whether the `emfkit.json` of a folder says anything that a file which is opened alone would miss. */
function hasSettings(folder: string): boolean {
  try {
    return /"(rules|maps|timeZone|plugins)"/.test(readFileSync(join(folder, 'emfkit.json'), 'utf8'));
  } catch {
    return false;
  }
}

/** As `faultsOf`, but each message counts once, as it does in a project. */
function kindsOfFaults(resource: Resource): number {
  const faults = [...resource.errors, ...resource.warnings.filter(({ code }) => code.startsWith('unknown'))];
  return faultsOf(resource) === Infinity ? Number.MAX_SAFE_INTEGER : new Set(faults.map(({ message }) => message)).size;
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
