import type { Command } from 'commander';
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
