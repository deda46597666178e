// npm runs this when it installs the repository from a git URL. It takes only the root package, so this builds the
// command into dist/, with all that it needs. In a checkout that pnpm has installed there is nothing to do.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root } from './shell.js';

if (!existsSync(join(root, 'node_modules/.pnpm'))) {
  for (const folder of ['node_modules', 'dist']) rmSync(join(root, folder), { recursive: true, force: true });
  const command = '--filter=@emfkit/cli';
  pnpm('install', '--frozen-lockfile', '--ignore-scripts', '--filter=emfkit', `${command}...`);
  pnpm(command, 'build');
  pnpm(
    'deploy',
    '--prod',
    '--ignore-scripts',
    command,
    '--config.inject-workspace-packages=true',
    '--config.node-linker=hoisted',
    // Otherwise equal files of two libraries would be hard links to each other, which npm cannot pack.
    '--config.package-import-method=copy',
    'dist',
  );
}
