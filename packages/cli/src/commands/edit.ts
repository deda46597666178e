import { ExitStatus, UsageError } from '../exit-status.js';
import { uriOfPath } from '../models/paths.js';
import { displayName, printable, printFinding } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import { EditorServer } from '../server/editor-server.js';
import { ServedFiles } from '../server/served-files.js';
import { type SessionFlags, survey } from '../server/survey.js';

/** The flags of `emfkit edit`. */
export interface EditFlags extends SessionFlags {
  readonly port?: number;
}

/** Serves the editor until the process is told to stop. */
export async function editFile(path: string, flags: EditFlags, terminal: Terminal): Promise<ExitStatus> {
  const { session, problems, hints, status } = await survey(path, flags, terminal);
  for (const problem of problems) printFinding(terminal.err, problem);
  for (const hint of hints) terminal.hint(hint);
  if (session === null) return status;

  const files = new ServedFiles(path, flags, session);
  try {
    const server = await EditorServer.start(files, flags.port ?? 0).catch(explainPort);
    const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
    terminal.out.line(server.url);
    terminal.err.line(`Open this address to edit ${printable(displayName(uriOfPath(path)))}. Ctrl+C stops the editor.`);
    await stopped;
    await server.close();
    return ExitStatus.fine;
  } finally {
    await files.dispose();
  }
}

function explainPort(error: NodeJS.ErrnoException & { port?: number }): never {
  const trouble = { EADDRINUSE: 'is in use', EACCES: 'is not open to you' }[error.code ?? ''];
  if (trouble === undefined) throw error;
  throw new UsageError(`Port ${error.port} ${trouble}. Give another with --port, or leave that out.`);
}
