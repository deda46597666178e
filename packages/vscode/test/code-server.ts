import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** The `code-server` on the PATH, which is VS Code with a browser for its window. */
export const codeServer = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'code-server'))
  .find((path) => existsSync(path));

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.tips.enabled': false,
  'chat.disableAIFeatures': true,
  'files.autoSave': 'off',
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'json.schemaDownload.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,
};

/** Installs the built .vsix and some others into a new profile in `home`, and serves VS Code on loopback. */
export async function startCodeServer(home: string, others: string[]) {
  const built = fileURLToPath(new URL('..', import.meta.url));
  const vsix = readdirSync(built).find((name) => name.endsWith('.vsix'));
  if (vsix === undefined) throw new Error('There is no .vsix. Run pnpm build first.');
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify(SETTINGS));
  // conda-forge's script needs the Node beside it.
  const env = { PATH: dirname(codeServer!) + delimiter + process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
  const profile = ['--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')];
  const installs = [join(built, vsix), ...others].flatMap((path) => ['--install-extension', path]);
  execFileSync(codeServer!, [...profile, ...installs], { env, stdio: 'pipe' });

  const flags = [
    '--auth',
    'none',
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-telemetry',
    '--disable-proxy',
    '--disable-update-check',
    '--disable-workspace-trust',
  ];
  const server = spawn(codeServer!, [...profile, ...flags], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(server, 'exit');
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line) ?? [];
    if (url === undefined) continue;
    server.stdout.resume();
    return { url, stop: () => (process.kill(-server.pid!, 'SIGKILL'), ended) };
  }
  throw new Error('code-server ended without giving its address.');
}
