import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach } from '@jest/globals';
import { BIN, workspace } from './workspace.js';

const stops: (() => Promise<unknown>)[] = [];
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

/** Runs a program that prints an address, until the test ends. */
export async function started(program: string, args: string[], cwd: string, env: NodeJS.ProcessEnv) {
  const child = spawn(program, args, { cwd, env, detached: true, timeout: 180_000 });
  const exit = once(child, 'exit').then(([status]) => status);
  /** As Ctrl+C does, it tells the whole group of processes. Resolves to the exit status. */
  const stop = () => (child.exitCode ?? child.signalCode ?? process.kill(-child.pid!, 'SIGINT'), exit);
  stops.push(stop);
  let [out, err] = ['', ''];
  child.stderr.on('data', (data) => (err += data));
  const address = new Promise<string>((resolve) =>
    child.stdout.on('data', (data) => /^http:.*\n/m.exec((out += data))?.forEach(resolve)),
  );
  const line = await Promise.race([address, exit.then(() => Promise.reject(new Error(err)))]);
  return { url: new URL(line), stop, exit };
}

/** Runs the built `emfkit edit` in a new folder with these files, until the test ends. */
export async function editing(call: string, files: Record<string, string>) {
  const { folder, read, emfkit } = workspace(files);
  const state = workspace().folder;
  const start = () =>
    started(process.execPath, [BIN, 'edit', ...call.split(' ').filter(Boolean)], folder, {
      ...process.env,
      XDG_STATE_HOME: state,
    });
  const path = (name: string) => join(folder, name);
  function write(name: string, content: string) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  return { ...(await start()), start, path, read, write, emfkit, state };
}
