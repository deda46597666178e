import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startServing } from '@emfkit/browser';
import { afterEach } from '@jest/globals';
import { BIN, workspace } from './workspace.js';

const stops: (() => Promise<unknown>)[] = [];
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

/** Runs a program that prints an address, until the test ends. */
export async function started(program: string, args: string[], cwd: string, env: NodeJS.ProcessEnv) {
  const { url, stop, exit } = startServing(program, args, { cwd, env, timeout: 180_000 });
  stops.push(stop);
  return { url: await url, stop, exit };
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
