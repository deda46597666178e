import { InvalidArgumentError, Option } from 'commander';
import { repeated } from '../models/flags.js';
import type { ServeFlags } from '../repository/serve.js';
import { type CallContext, examples, port } from './call.js';

/** Adds `emfkit serve`. */
export function serveCall({ program, terminal, finish }: CallContext): void {
  program
    .command('serve')
    .description('serve a repository of shared, versioned models, and print its address')
    .addOption(databaseOption().default('models.db'))
    .option('--port <number>', 'the port; 0 picks a free one (default: 4680)', port)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)', host)
    .option('--allow-host <name>', 'a name that clients reach it by; may repeat', repeated(hostName))
    .option('--allow-origin <origin>', 'a site whose pages may use it; may repeat', repeated(origin))
    .addHelpText('after', "\nThe administrator's token is EMFKIT_TOKEN, or else a new one for this run.")
    .addHelpText(
      'after',
      examples(
        'serve',
        'serve --database postgres://emfkit@localhost/models --port 8080',
        'serve --allow-host models.example.org --allow-origin https://app.example.org',
      ),
    )
    .action(async (flags: ServeFlags) => {
      const { serveRepository } = await import('../repository/serve.js');
      finish(await serveRepository(flags, terminal));
    });
}

/** `--database`. The variable is for a URL with a password, since all users of a machine can see arguments. */
export function databaseOption(): Option {
  return new Option('--database <file|url>', 'an SQLite file, or a postgres:// URL').env('EMFKIT_DATABASE');
}

/** Refuses an empty host, as from a variable that is not set, which Node would take to mean all addresses. */
function host(text: string): string {
  if (text === '') throw new InvalidArgumentError('Give an address, such as 127.0.0.1.');
  return text;
}

function hostName(text: string): string {
  if (!/^[\w.-]+$/.test(text)) throw new InvalidArgumentError('Give a name alone, such as models.example.org.');
  return text;
}

function origin(text: string): string {
  if (!/^[a-z][a-z\d+.-]*:\/\/[^/?#*]+\/?$/i.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError('Give a scheme and a host, such as https://app.example.org.');
  const url = new URL(text);
  return `${url.protocol}//${url.host}`;
}
