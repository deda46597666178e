import { lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import { searchProject } from '@emfkit/project/internal';
import { disk } from '@emfkit/project/internal/node';
import { RepositoryError } from '@emfkit/repository';
import { importFiles } from '@emfkit/repository/internal';
import { PLUGINS } from '@emfkit/repository-server/internal';
import { ExitStatus, UsageError } from '../exit-status.js';
import { statOf } from '../models/paths.js';
import { printFinding } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import { BASE_FILE, isSafePath, readBase, writeBase } from './base-file.js';
import { outsideFilesOf } from './outside-files.js';
import { type CommitFlags, printOutcome, printRefusal, some, warn, withLink } from './remote.js';

/** The flags of `emfkit repo import`. */
export interface ImportFlags extends CommitFlags {
  readonly replace?: boolean;
  readonly plugins?: readonly string[];
}

/** Commits the files of a project, merged from the base that its folder notes. */
export function importFolder(terminal: Terminal, folder: string, flags: ImportFlags): Promise<ExitStatus> {
  const { branch, replace, prefer, label, plugins = [] } = flags;
  if (!statOf(folder)?.isDirectory()) throw new UsageError(`There is no folder ${folder}.`);
  for (const path of plugins)
    if (statOf(path) === undefined) throw new UsageError(`--plugins ${path}: there is nothing at ${path}.`);
  const noted = readBase(folder);
  return withLink(flags, async (link) => {
    const { repository } = await link.opened;
    const own = noted?.repository === repository ? noted : undefined;
    if (noted !== own) warn(terminal, `${join(folder, BASE_FILE)} is of another repository, and is not used.`);
    const contents = await contentsOf(folder, plugins, terminal);

    // Only a file that is really gone is deleted. A file that is now ignored is not, and neither is the file of a
    // plug-in that was not named.
    const isLeftAlone = (path: string): boolean =>
      !contents.has(path) && (path.startsWith(PLUGINS) || isThere(join(folder, path)));
    const entries = Object.entries(own?.files ?? {});
    const [left, compared] = [true, false].map((is) =>
      Object.fromEntries(entries.filter(([path]) => isLeftAlone(path) === is)),
    );
    const base = own && !replace ? { branch: own.branch, revision: own.revision, files: compared } : undefined;
    const passedOver = Object.keys(left).filter((path) => !path.startsWith(PLUGINS));
    if (passedOver.length > 0) warn(terminal, `Not of the project, and left as the branch has it: ${some(passedOver)}`);

    try {
      terminal.progress(
        `Importing ${folder}`,
        [...contents.values()].reduce((sum, { length }) => sum + length, 0),
      );
      const outcome = await importFiles(link, contents, { base, replace, prefer, label });
      printOutcome(terminal, branch, outcome);
      await writeBase(folder, {
        repository,
        branch,
        revision: outcome.revision,
        files: { ...left, ...outcome.digests },
      });
      return ExitStatus.fine;
    } catch (error) {
      if (!(error instanceof RepositoryError && /^(exists|notFound)$/.test(error.code))) throw error;
      printRefusal(terminal, error.message);
      if (base !== undefined)
        terminal.hint(`${join(folder, BASE_FILE)} names a base that the repository does not have.`);
      terminal.hint('Make your changes in an export of the branch, or overwrite its files with --replace.');
      return ExitStatus.inputHasErrors;
    }
  });
}

/** All files of a project, and those that its models need from elsewhere. */
async function contentsOf(
  folder: string,
  plugins: readonly string[],
  terminal: Terminal,
): Promise<Map<string, Uint8Array>> {
  const project = await searchProject(folder, { handler: disk, plugins });
  await project.findFiles();
  const contents = new Map<string, Uint8Array>();
  for (const [path, uri] of project.catalog.files) {
    if (basename(path) === BASE_FILE) continue;
    if (path.startsWith(PLUGINS))
      throw new UsageError(`${join(folder, PLUGINS)} has a name that the repository uses. Rename or exclude it.`);
    if (!isSafePath(path))
      throw new RepositoryError('invalid', `A repository cannot have the path ${path}. Rename or exclude the file.`);
    contents.set(path, await disk.read(uri, { maxBytes: 2 ** 31 - 1 }));
  }
  const outside = await outsideFilesOf(project, contents);
  for (const problem of project.problems) printFinding(terminal.err, { ...problem, severity: 'warning' });
  return new Map([...contents, ...outside]);
}

/** If that cannot be told, as in a folder that cannot be read, it throws. */
function isThere(path: string): boolean {
  try {
    return !lstatSync(path).isDirectory();
  } catch (error) {
    if (/^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}
