import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { connect, type ConnectOptions } from '@emfkit/repository';
import { afterEach } from '@jest/globals';
import { BIN, ENV, workspace } from '../workspace.js';

const cleanups: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

export function onCleanup(cleanup: () => unknown) {
  cleanups.push(cleanup);
}

/** Runs the built `emfkit serve` until the test ends. */
export async function serving(args: string[], variables: Record<string, string> = {}, cwd?: string) {
  const child = spawn(process.execPath, [BIN, 'serve', ...args], { cwd, env: { ...ENV, ...variables } });
  const exit = once(child, 'close').then(([status]) => status);
  /** Resolves to the exit status. */
  const stop = (signal: NodeJS.Signals) => (child.kill(signal), exit);
  onCleanup(() => stop('SIGKILL'));
  const printed = { out: '', err: '' };
  child.stdout.on('data', (data) => (printed.out += data));
  child.stderr.on('data', (data) => (printed.err += data));
  await Promise.race([once(child.stdout, 'data'), exit.then(() => Promise.reject(new Error(printed.err)))]);
  const url = printed.out.trim();
  const log = () => printed.err.match(/.*\n/g)?.map((line) => JSON.parse(line)) ?? [];
  return { url, port: new URL(url).port, pid: child.pid!, printed, log, stop };
}

/** Runs the built command while the test goes on. */
export function running(...args: string[]) {
  return new Promise<{ status: unknown; out: string; err: string }>((resolve) =>
    execFile(process.execPath, [BIN, ...args], { env: ENV }, (error, out, err) =>
      resolve({ status: error ? error.code : 0, out, err }),
    ),
  );
}

/** A session that ends with the test. */
export async function sessionAt(url: string, options?: ConnectOptions) {
  const session = await connect(url, options);
  onCleanup(() => session.close());
  return session;
}

/** A new folder with these files, and a server on a new database, which `repo` talks to. */
export async function served(files: Record<string, string | Uint8Array> = {}) {
  const place = workspace(files);
  const server = await serving(['--port', '0'], {}, place.folder);
  const path = (name: string) => join(place.folder, name);
  return {
    ...place,
    server,
    path,
    repo: (call: string | string[], url = server.url) =>
      place.emfkit(typeof call === 'string' ? `repo ${call}` : ['repo', ...call], { EMFKIT_URL: url }),
    write(name: string, content: string) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    },
    /** The files below a folder, each as Latin-1, without the base file. */
    tree: (name: string) =>
      Object.fromEntries(
        readdirSync(path(name), { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile() && entry.name !== '.emfkit-base.json')
          .map((entry) => join(entry.parentPath, entry.name))
          .map((file) => [relative(path(name), file), readFileSync(file, 'latin1')]),
      ),
    /** Commits an edit of the first root of a file. */
    async edit(file: string, label: string, change: (root) => unknown, branch = 'main') {
      const session = await sessionAt(server.url, { branch });
      const root = (await session.load(file)).contents.get(0);
      await session.transact(() => change(root), { label });
      await session.close();
    },
  };
}

export const fine = (out: unknown, err: unknown = '') => ({ status: 0, out, err });

/** Waits until a condition holds. */
export async function until(holds: () => unknown) {
  for (const end = Date.now() + 40_000; !(await holds()); await new Promise((resolve) => setTimeout(resolve, 5)))
    if (Date.now() > end) throw new Error(`It never came true: ${holds}`);
}
