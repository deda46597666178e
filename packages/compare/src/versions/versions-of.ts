import { Resource } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { CompareError } from './compare-error.js';
import { Version } from './version.js';

/**
 * Numbers some versions of the same files. References are read as those of the first. Throws if the versions cannot be
 * compared.
 */
export function versionsOf(caller: string, ...all: (readonly Resource[])[]): Version[] {
  for (const resource of all.flat() as unknown[]) {
    if (!(resource instanceof Resource))
      throw new TypeError(`${caller} takes resources, not ${describeValue(resource)}.`);
    if (!resource.isLoaded) throw new CompareError('unloaded', `${resource.uri.toString()} is not loaded.`);
  }
  const versions = all.map((resources) => new Version(resources, all[0]));
  const [first, ...rest] = versions.filter(({ namespaces }) => namespaces.size > 0);
  for (const other of rest) {
    const { namespaces } = first;
    if ([...other.namespaces].some((each) => namespaces.has(each))) continue;
    const [one, two] = [first, other].map(
      (each) => `${each.resources[0].uri.toString()} is a model of '${[...each.namespaces][0]}'`,
    );
    throw new CompareError('metamodels', `The metamodels differ: ${one}, and ${two}.`);
  }
  return versions;
}
