import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './repository.js';

const cwd = join(root, 'examples');
const { scripts } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));

/** Starts a script of package.json, with no shell in between that could outlive it. */
export function start(script: string, ...args: string[]) {
  const [program, ...fixed] = scripts[script].split(' ');
  const child = spawn(join(cwd, 'node_modules/.bin', program), [...fixed, ...args], { cwd });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const ended = once(child, 'close').then(([status]) => ({ status, output }));
  return {
    ended,
    /** The address that it prints. */
    async origin(): Promise<string> {
      for (;;) {
        const [origin] = /http:\/\/127\.0\.0\.1:\d+(?=\/)/.exec(output) ?? [];
        if (origin) return origin;
        if (child.exitCode !== null) throw new Error(output);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
    },
    async stop() {
      child.stdin.end();
      child.kill();
      await ended;
    },
  };
}
