import { CommanderError } from 'commander';
import { ExitStatus, UsageError } from './exit-status.js';
import { Terminal } from './output/terminal.js';
import { createProgram } from './program.js';

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`error: the output cannot be written: ${error.message}\n`);
  process.exit(ExitStatus.wrongCall);
});
// If standard error cannot be written, the exit status must still be that of the call.
process.stderr.on('error', () => {});

const terminal = new Terminal(process.stdout, process.stderr, process.env);
try {
  await createProgram(terminal, (status) => (process.exitCode = status)).parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
terminal.endProgress();

function report(error: unknown): ExitStatus {
  // Commander has printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.fine : ExitStatus.wrongCall;
  if (error instanceof UsageError) {
    terminal.err.line(`${terminal.err.paint('error', 'error')}: ${error.message}`);
    return ExitStatus.wrongCall;
  }
  terminal.err.line(`emfkit has a bug. Please report it with this text:\n${(error as Error).stack ?? String(error)}`);
  return ExitStatus.bug;
}
