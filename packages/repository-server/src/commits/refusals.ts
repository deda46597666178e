import { RepositoryError } from '@emfkit/repository';

/** Refuses a commit that would leave no model. `files` have what stands in its way. */
export function invalid(reason: string, files?: readonly string[]): never {
  throw new RepositoryError('invalid', reason.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.'), {
    files,
  });
}
