import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** A program that serves a page. */
export interface Serving {
  /** The first address that it prints. Rejects with its standard error if it ends before that. */
  readonly url: Promise<URL>;
  /** Resolves to its exit status. */
  readonly exit: Promise<number | null>;
  /** As Ctrl+C does, it tells the whole group of processes. Resolves to the exit status. */
  readonly stop: () => Promise<number | null>;
}

/** Runs a program that prints an address, such as `emfkit edit`. It is killed after `timeout` milliseconds. */
export function startServing(
  program: string,
  args: readonly string[],
  options: { readonly cwd?: string; readonly env?: NodeJS.ProcessEnv; readonly timeout?: number } = {},
): Serving {
  const child = spawn(program, args, { ...options, detached: true });
  const exit = once(child, 'exit').then(([status]) => status as number | null);
  let [out, err] = ['', ''];
  child.stderr.on('data', (data) => (err += String(data)));
  const address = new Promise<string>((resolve) =>
    child.stdout.on('data', (data) => /^http:.*\n/m.exec((out += String(data)))?.forEach(resolve)),
  );
  return {
    url: Promise.race([address, exit.then(() => Promise.reject(new Error(err)))]).then((line) => new URL(line)),
    exit,
    stop() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-(child.pid as number), 'SIGINT');
      return exit;
    },
  };
}
