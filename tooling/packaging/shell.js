import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The top folder of the repository. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program and returns what it printed. If it fails, the error has all its output. */
export function run(folder, program, ...args) {
  // What an outer npm or pnpm passes on through the environment, such as its prefix, is not meant for an inner one.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^npm_(config_(global|prefix|local_prefix|force|install_links|recursive|omit|include)$|package_|lifecycle_)/i.test(
          name,
        ),
    ),
  );
  try {
    return execFileSync(program, args, {
      cwd: folder,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      shell: process.platform === 'win32',
    });
  } catch (error) {
    throw new Error(`${program} ${args.join(' ')} failed in ${folder}:\n${error.stdout ?? ''}${error.stderr ?? ''}`, {
      cause: error,
    });
  }
}

/** Runs the pnpm that the repository names, whether or not one is installed. */
export function pnpm(...args) {
  const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));
  return run(root, 'npx', '--yes', packageManager, ...args);
}
