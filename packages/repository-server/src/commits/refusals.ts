import { RepositoryError } from '@emfkit/repository';

/**
 * Refuses a commit whose result would not be a well-formed model. `files` are those with the objects that cause this.
 */
export function invalid(reason: string, files?: readonly string[]): never {
  throw new RepositoryError('invalid', reason.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.'), {
    files,
  });
}
