import { type Command, InvalidArgumentError } from 'commander';
import type { ExitStatus } from '../exit-status.js';
import type { Terminal } from '../output/terminal.js';

/** What a subcommand is declared with. Its code is imported when it runs, so that no call pays for the others. */
export interface CallContext {
  readonly program: Command;
  readonly terminal: Terminal;
  /** Takes how the subcommand ended. */
  readonly finish: (status: ExitStatus) => void;
}

/** The end of a help text. */
export function examples(...calls: string[]): string {
  return ['\nExamples:', ...calls.map((call) => `  emfkit ${call}`)].join('\n');
}

/** Whoever writes `-` means standard output, and would be left with a file of that name. */
export function outputPath(text: string): string {
  if (text === '-') throw new InvalidArgumentError('It cannot write to standard output. Name a file.');
  return text;
}

/** Reads the number of a port. */
export function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number up to 65535.');
  return Number(text);
}
