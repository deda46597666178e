import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach } from '@jest/globals';
import { BIN, workspace } from './workspace.js';

const stops: (() => Promise<unknown>)[] = [];
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

/** Runs the built `emfkit edit` in a new folder with these files, until the test ends. */
export async function editing(call: string, files: Record<string, string>) {
  const { folder, read } = workspace(files);
  const child = spawn(process.execPath, [BIN, 'edit', ...call.split(' ')], { cwd: folder, timeout: 120_000 });
  const exit = once(child, 'exit').then(([status]) => status);
  /** Resolves to the exit status. */
  const stop = () => (child.kill('SIGINT'), exit);
  stops.push(stop);
  let err = '';
  child.stderr.on('data', (data) => (err += data));
  const [line] = await Promise.race([once(child.stdout, 'data'), exit.then(() => Promise.reject(new Error(err)))]);
  const path = (name: string) => join(folder, name);
  const write = (name: string, content: string) => writeFileSync(path(name), content);
  return { url: new URL(String(line)), path, read, write, stop };
}
