import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ExitStatus } from '../exit-status.js';
import { amount, repeated } from '../models/flags.js';
import type { Terminal } from '../output/terminal.js';
import type * as Commands from '../repository/commands.js';
import { type CallContext, examples, outputPath } from './call.js';
import { databaseOption } from './serve.js';

type Action = (terminal: Terminal, ...args: never[]) => Promise<ExitStatus>;

/** Adds `emfkit repo` with its subcommands. */
export function repoCall({ program, terminal, finish }: CallContext): void {
  const repo = program.command('repo').description('work with a repository: its files, history, branches and tokens');
  repo.addHelpText('after', examples('repo import shop --url URL', 'repo log --url URL', 'repo help export'));

  const urlOption = (): Option => new Option('--url <address>', 'what emfkit serve printed').env('EMFKIT_URL');
  const remote = (name: string, description: string, parent = repo): Command =>
    parent.command(name).description(description).addOption(urlOption());
  const onBranch = (name: string, description: string): Command =>
    remote(name, description).option('--branch <name>', 'the branch to work on', 'main');
  const committing = (name: string, description: string): Command =>
    onBranch(name, description)
      .addOption(
        new Option('--prefer <side>', 'settle all conflicts for one side; ours is the branch').choices([
          'ours',
          'theirs',
        ]),
      )
      .option('--label <text>', 'what the log calls the commit');
  const formatOption = (): Option =>
    new Option('--format <format>', 'how to print it').choices(['text', 'json']).default('text');
  /** The action gets the terminal, the arguments, the flags and the command. */
  const runs = (command: Command, action: Exclude<keyof typeof Commands, 'reporting'>, ...calls: string[]): Command =>
    command
      .addHelpText('after', examples(...calls.map((call) => `repo ${call}`)))
      .action(async (...args: unknown[]) => {
        const commands = await import('../repository/commands.js');
        finish(await commands.reporting(terminal, () => (commands[action] as Action)(terminal, ...(args as never[]))));
      });

  runs(
    committing('import', "commit a project's files, merged with what others have committed")
      .argument('<dir>', 'the folder of the project')
      .option('--replace', 'overwrite the files of the branch, and do not merge')
      .option('--plugins <dir|jar>', 'plug-ins for the project; may repeat', repeated(String)),
    'importFolder',
    'import shop --url URL',
    'import . --plugins /opt/papyrus/plugins --label "New prices"',
  );
  runs(
    onBranch('export', 'write the files of a branch into a folder')
      .argument('<dir>', 'a folder, which may have an earlier export', outputPath)
      .option('--revision <number>', 'an earlier revision', revision)
      .option('--force', 'also overwrite changes that were never imported'),
    'exportFolder',
    'export shop --url URL',
    'export old --branch draft --revision 12',
  );
  runs(
    onBranch('log', 'list the commits, the newest first')
      .option('--limit <count>', 'how many at most', amount, 100)
      .addOption(formatOption()),
    'log',
    'log --limit 10',
    'log --branch draft --format json',
  );
  runs(
    onBranch('diff', 'show one commit, or compare two versions; status 1 if they differ')
      .argument('<version>', 'N, BRANCH or BRANCH@N')
      .argument('[other]', 'the version to compare it with')
      .addOption(formatOption()),
    'diff',
    'diff 12',
    'diff main draft',
    'diff main@3 main --format json',
  );
  runs(
    onBranch('branch', 'list the branches, or start one from --branch')
      .argument('[name]', 'the name of the new branch')
      .option('--revision <number>', 'start it at an earlier revision', revision),
    'branch',
    'branch',
    'branch draft --revision 12',
  );
  runs(
    committing('merge', 'bring what is new on another branch into --branch').argument('<branch>', 'the other branch'),
    'merge',
    'merge draft',
    'merge main --branch draft --prefer theirs',
  );
  runs(
    committing('revert', 'take a commit back, as a new one').argument('<revision>', 'its number', revision),
    'revert',
    'revert 12',
  );

  const token = repo.command('token').description('list, create or revoke tokens');
  token.addHelpText('after', examples('repo token', 'repo token create anna --role write', 'repo token revoke anna'));
  runs(
    token.command('list', { isDefault: true }).description('list the tokens').addOption(urlOption()),
    'listTokens',
    'token',
  );
  runs(
    remote('create', 'create a token, and print it this once', token)
      .argument('<name>', 'the author of its commits')
      .addOption(
        new Option('--role <role>', 'what it allows').choices(['read', 'write', 'admin']).makeOptionMandatory(),
      ),
    'createToken',
    'token create anna --role write',
  );
  runs(
    remote('revoke', 'revoke a token, which ends its sessions', token).argument('<name>', 'its name'),
    'revokeToken',
    'token revoke anna',
  );

  runs(
    remote('backup', 'write all history and tokens to a file, from a server or its database')
      .argument('<file>', 'the backup', outputPath)
      .addOption(databaseOption()),
    'backUp',
    'backup models.backup --url URL',
    'backup models.backup --database models.db',
  );
  const local = (name: string, description: string): Command =>
    repo.command(name).description(description).addOption(databaseOption().makeOptionMandatory());
  runs(
    local('restore', 'read a backup into an empty database of either kind').argument('<file>', 'the backup'),
    'restoreBackup',
    'restore models.backup --database postgres://emfkit@localhost/models',
  );
  runs(
    local('check', "prove that a database's rows agree with its log; status 1 if not"),
    'checkDatabase',
    'check --database models.db',
  );
}

function revision(text: string): number {
  if (!/^\d{1,9}$/.test(text))
    throw new InvalidArgumentError('Give the number of a revision, as emfkit repo log has it.');
  return Number(text);
}
