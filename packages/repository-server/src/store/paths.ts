import { describeValue } from '@emfkit/ecore/internal';
import { RepositoryError } from '@emfkit/repository';

const MAX_BYTES = 500;

/** The folder for the files that imported models need from outside their project. An export leaves it out. */
export const PLUGINS = '.plugins/';

/** Refuses a path that an export could not write, or should not: one that leads out of its folder, or into `.git`. */
export function checkPath(path: string): string {
  const isName = (name: string): boolean => !/^(\.{0,2}|\.git[. ]*|git~\d|\.emfkit-base\.json)$/i.test(name);
  const isFine = path.split('/').every(isName) && !/[\\\p{Control}\p{Surrogate}]|^[a-z]:/iu.test(path);
  if (isFine && Buffer.byteLength(path) <= MAX_BYTES) return path;
  const rule = `A path is relative, has slashes between its names, no '..' or '.git', and at most ${MAX_BYTES} bytes.`;
  throw new RepositoryError('invalid', `${describeValue(path)} is no path of a file. ${rule}`);
}
