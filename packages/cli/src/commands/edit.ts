import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { projectAround } from '@emfkit/project/internal/node';
import { ExitStatus, UsageError } from '../exit-status.js';
import { statOf, uriOfPath } from '../models/paths.js';
import { openVersions, readVersion, UnreadableError, type Version, withFile } from '../models/versions.js';
import { displayName, printable, printFinding } from '../output/findings.js';
import { Terminal } from '../output/terminal.js';
import { Drafts } from '../server/drafts.js';
import { EditorServer, type Served } from '../server/editor-server.js';
import { surveyFolder } from '../server/folder-survey.js';
import type { Session } from '../server/protocol.js';
import { ServedFiles } from '../server/served-files.js';
import { type SessionFlags, type Survey, survey } from '../server/survey.js';
import type { MergePaths } from './merge.js';

/** The flags of `emfkit edit`. */
export interface EditFlags extends SessionFlags {
  readonly port?: number;
}

const nowhere = { write: (): void => {} };

/** Serves the editor on a file or a folder, until the process is told to stop. */
export async function edit(path: string, flags: EditFlags, terminal: Terminal): Promise<ExitStatus> {
  const isFolder = statOf(path)?.isDirectory() ?? false;
  if (isFolder && flags.project !== undefined && resolve(flags.project) !== resolve(path))
    throw new UsageError('A folder is a project by itself. Leave out --project, or name a file.');
  const look = (output: Terminal): Promise<Survey> =>
    isFolder ? surveyFolder(path, flags) : survey(path, flags, output);
  const first = await look(terminal);
  const session = told(first, terminal);
  if (session === null) return first.status;

  const files = new ServedFiles(session, async () => (await look(new Terminal(nowhere, nowhere, {}))).session);
  const name = isFolder ? resolve(path) : displayName(uriOfPath(path));
  const invitation = `Open this address to edit ${printable(name)}. Ctrl+C stops the editor.`;
  await serveUntil(new Promise(() => {}), { files, drafts: new Drafts(session.main) }, flags, (url) => {
    terminal.out.line(url);
    terminal.err.line(invitation);
  });
  return ExitStatus.fine;
}

/** Lets the user merge three versions of the file at `path` in the browser. The status tells git whether they have. */
export async function mergeInBrowser(
  paths: MergePaths,
  path: string,
  given: EditFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const flags = { ...given, project: given.project ?? projectAround(resolve(path)), lenient: true };
  const versions = new Map<string, Version>();
  try {
    for (const side of ['ours', 'theirs', 'base'] as const)
      versions.set(side, await readVersion(side === 'base' && !statOf(paths.base) ? '/dev/null' : paths[side], flags));
    await openVersions([...versions.values()].slice(0, 2), () => path, flags, terminal);
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    error.print(terminal);
    terminal.hint(
      printable(`${path} cannot be merged as a model. Use git mergetool --tool=NAME with a tool for text.`),
    );
    return ExitStatus.wrongCall;
  }
  const surveyed = await survey(path, flags, terminal, withFile(path, (versions.get('ours') as Version).bytes));
  const found = told(surveyed, terminal);
  if (found === null) return surveyed.status;

  const models = found.models.map((each) => ({ ...each, readOnly: each.uri !== found.main }));
  const files = new ServedFiles({ ...found, kind: 'merge', models }, () => Promise.resolve(null));
  let finish!: (isMerged: boolean) => void;
  const finished = new Promise<boolean>((resolve) => (finish = resolve));
  const merging = { versions: new Map([...versions].map(([side, { bytes }]) => [side, bytes])), finish };
  const isMerged = await serveUntil(finished, { files, merging }, flags, (url) => {
    terminal.out.line(url);
    terminal.err.line(`Open this address to merge ${printable(path)}. Ctrl+C leaves it unmerged.`);
    if (process.stderr.isTTY)
      spawn('git', ['web--browse', url], { stdio: 'ignore', detached: true })
        .on('error', () => {})
        .unref();
  });
  return isMerged ? ExitStatus.fine : ExitStatus.inputHasErrors;
}

function told({ session, problems, hints }: Survey, terminal: Terminal): Session | null {
  for (const problem of problems) printFinding(terminal.err, problem);
  for (const hint of hints) terminal.hint(hint);
  return session;
}

/** Gives what `end` resolves to, or false if the process is told to stop first. */
async function serveUntil(
  end: Promise<boolean>,
  served: Served,
  { port = 0 }: EditFlags,
  announce: (url: string) => void,
): Promise<boolean> {
  try {
    await served.files.ready;
    const server = await EditorServer.start(served, port).catch(explainPort);
    const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
    announce(server.url);
    const outcome = await Promise.race([end, stopped.then(() => false)]);
    await server.close();
    return outcome;
  } finally {
    await served.files.dispose();
  }
}

function explainPort(error: NodeJS.ErrnoException & { port?: number }): never {
  const trouble = { EADDRINUSE: 'is in use', EACCES: 'is not open to you' }[error.code ?? ''];
  if (trouble === undefined) throw error;
  throw new UsageError(`Port ${error.port} ${trouble}. Give another with --port, or leave that out.`);
}
