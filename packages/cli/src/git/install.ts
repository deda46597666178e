import { readFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { IOError } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { groupBy } from '@emfkit/ecore/internal';
import { ExitStatus, UsageError } from '../exit-status.js';
import { statOf, uriOfPath } from '../models/paths.js';
import { projectIn } from '../models/projects.js';
import { printable } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import { runGit, shellWord } from './run-git.js';

const ATTRIBUTES = 'merge=emfkit diff=emfkit';

/** Files with these extensions are usually not models, so the models among them are named one by one. */
const COMMON = new Set(['', '.xml', '.json', '.txt']);

/** Defines the drivers in the settings of the repository, and names the model files in its `.gitattributes`. */
export async function install(command: string | undefined, terminal: Terminal): Promise<ExitStatus> {
  const top = runGit(['rev-parse', '--show-toplevel']);
  if (top.status !== 0) throw new UsageError(`this is not the working tree of a git repository (${top.err}).`);
  const root = top.out.replace(/\r?\n$/, '');
  const project = await projectIn(root, { maxFileSize: Infinity }, []);
  await project.findFiles();

  const emfkit =
    command ??
    [process.execPath, resolve(process.argv[1])].map((path) => shellWord(path.replaceAll('\\', '/'))).join(' ');
  const settings = {
    'merge.emfkit.name': 'emfkit: merges models object by object',
    'merge.emfkit.driver': `${emfkit.replaceAll('%', '%%')} git merge-driver -- %O %A %B %L %P`,
    // Git merges several common ancestors first. A conflict among them must not be mistaken for our side.
    'merge.emfkit.recursive': 'binary',
    'diff.emfkit.command': `${emfkit} git diff-driver --`,
    'mergetool.emfkit.cmd': `${emfkit} git merge-tool -- "$BASE" "$LOCAL" "$REMOTE" "$MERGED"`,
    'mergetool.emfkit.trustExitCode': 'true',
    // Git would otherwise hand over files that it has merged as text.
    'mergetool.emfkit.hideResolved': 'false',
    ...(runGit(['config', 'merge.tool']).out.trim() === '' && { 'merge.tool': 'emfkit' }),
  };
  for (const [key, value] of Object.entries(settings)) {
    const { status, err } = runGit(['config', '--local', key, value]);
    if (status !== 0) throw new UsageError(`git cannot set ${key}: ${err}`);
  }
  terminal.out.line('Defined the drivers in the settings of this repository. Each clone needs this call once.');

  const drivers = driversOf(root, project.files);
  const taken = project.files.filter((file) => !['emfkit', 'unspecified'].includes(drivers.get(file) ?? ''));
  for (const file of taken) terminal.hint(printable(`${file} has another merge attribute, and is left as it is.`));
  const patterns = [...groupBy(project.files, (file) => extname(file))].flatMap(([extension, files]) => {
    const open = files.filter((file) => drivers.get(file) === 'unspecified');
    const isOwn = !COMMON.has(extension.toLowerCase()) && !files.some((file) => taken.includes(file));
    return isOwn && open.length > 0 ? `*${escaped(extension)}` : open.map((file) => `/${escaped(file)}`);
  });
  if (project.files.length === 0) terminal.hint('No model file was found. Call this again once there are some.');
  if (patterns.length === 0) return ExitStatus.fine;
  await append(
    join(root, '.gitattributes'),
    patterns.sort().map((pattern) => `${pattern} ${ATTRIBUTES}`),
  );
  terminal.out.line(printable(`Added to .gitattributes, which you should commit: ${patterns.join(' ')}`));
  return ExitStatus.fine;
}

/** The `merge` attribute of each file. */
function driversOf(root: string, files: readonly string[]): Map<string, string> {
  const fields = runGit(['-C', root, 'check-attr', '-z', '--stdin', 'merge'], files.join('\0')).out.split('\0');
  return new Map(files.map((file, i) => [file, fields[3 * i + 2]]));
}

/** A name as a pattern that matches only itself. A pattern can have no white space. */
function escaped(name: string): string {
  return name.replace(/[\\*?[]/g, '\\$&').replace(/[ \t\r\n]/g, '[[:space:]]');
}

async function append(path: string, lines: readonly string[]): Promise<void> {
  const old = statOf(path)?.isFile() ? readFileSync(path) : Buffer.alloc(0);
  const end = old.includes('\r\n') ? '\r\n' : '\n';
  const text = (old.length === 0 || old.at(-1) === 0x0a ? '' : end) + lines.join(end) + end;
  await fileSystem.write(uriOfPath(path), Buffer.concat([old, Buffer.from(text)])).catch((error: unknown) => {
    throw error instanceof IOError ? new UsageError(error.message) : error;
  });
}
