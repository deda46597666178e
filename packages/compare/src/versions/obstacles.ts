import { type Problem, type Resource, SaveError } from '@emfkit/ecore';
import { groupBy } from '@emfkit/ecore/internal';

/**
 * The load errors that could hide a change between some versions of a file. Content that the metamodel does not know
 * does not count, if it stays in the file. Any other error, such as an illegal value, counts unless all versions have
 * it.
 */
export function obstaclesAmong(versions: readonly Resource[]): Problem[] {
  const tallies = versions.map(({ errors }) => groupBy(errors, ({ message }) => message));
  const isShared = (message: string): boolean => new Set(tallies.map((tally) => tally.get(message)?.length)).size === 1;
  return versions.flatMap((resource) => {
    const { errors } = resource;
    if (errors.length === 0 || !isWhole(resource)) return errors;
    return errors.filter(({ code, message }) => !code.startsWith('unknown') && !isShared(message));
  });
}

/** Whether a resource holds all of its file, despite its errors. */
function isWhole(resource: Resource): boolean {
  if (resource.contents.length === 0) return false;
  try {
    resource.serialize();
    return true;
  } catch (error) {
    if (error instanceof SaveError) return false;
    throw error;
  }
}
