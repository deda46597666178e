import { createRequire } from 'node:module';
import { Command } from 'commander';
import { examples } from './calls/call.js';
import { convertCall } from './calls/convert.js';
import { diagramCall } from './calls/diagram.js';
import { diffCall } from './calls/diff.js';
import { editCall } from './calls/edit.js';
import { generateCall } from './calls/generate.js';
import { gitCall } from './calls/git.js';
import { importCall } from './calls/import.js';
import { initCall } from './calls/init.js';
import { mergeCall } from './calls/merge.js';
import { queryCall } from './calls/query.js';
import { repoCall } from './calls/repo.js';
import { serveCall } from './calls/serve.js';
import { validateCall } from './calls/validate.js';
import type { ExitStatus } from './exit-status.js';
import type { Terminal } from './output/terminal.js';

const CALLS = [
  validateCall,
  convertCall,
  queryCall,
  diffCall,
  mergeCall,
  gitCall,
  importCall,
  generateCall,
  diagramCall,
  initCall,
  editCall,
  serveCall,
  repoCall,
];

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

const EXIT_STATUS = '\nExit status: 0 fine, 1 errors, differences or conflicts, 2 wrong call or unreadable file.';

/** The `emfkit` program. It tells `finish` how a subcommand ended, and throws where commander would exit. */
export function createProgram(terminal: Terminal, finish: (status: ExitStatus) => void): Command {
  const program = new Command('emfkit')
    .description('Works with the models and metamodels of the Eclipse Modeling Framework.')
    .version(version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print the help of a command')
    .showHelpAfterError('Add --help to see the options and some examples.')
    .exitOverride()
    .addHelpText('after', examples('validate city.xmi', 'convert city.xmi tidy.xmi', 'help validate'))
    .addHelpText('afterAll', EXIT_STATUS);

  for (const call of CALLS) call({ program, terminal, finish });
  return program;
}
