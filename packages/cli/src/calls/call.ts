import { type Command, InvalidArgumentError } from 'commander';
import type { ExitStatus } from '../exit-status.js';
import type { Terminal } from '../output/terminal.js';

/**
 * What a subcommand is declared with. Its code is imported when it runs, so that a call loads only its own subcommand.
 */
export interface CallContext {
  readonly program: Command;
  readonly terminal: Terminal;
  /** Receives the subcommand's exit status. */
  readonly finish: (status: ExitStatus) => void;
}

/** The end of a help text. */
export function examples(...calls: string[]): string {
  return ['\nExamples:', ...calls.map((call) => `  emfkit ${call}`)].join('\n');
}

/** Refuses `-`, since a user who writes it means standard output, and would get a file of that name instead. */
export function outputPath(text: string): string {
  if (text === '-') throw new InvalidArgumentError('It cannot write to standard output. Name a file.');
  return text;
}

/** Reads the number of a port. */
export function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number up to 65535.');
  return Number(text);
}
