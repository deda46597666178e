import type { Group } from './benchmark.js';

/** The groups and benchmarks of these names, or all if there is no name. Throws for a name that is neither. */
export function select(groups: readonly Group[], names: readonly string[]): Group[] {
  const known = groups.flatMap((group) => [group, ...group.benchmarks]).map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new RangeError(`There is no benchmark or group '${unknown}'.`);
  return groups
    .map((group) =>
      names.length === 0 || names.includes(group.name)
        ? group
        : { ...group, benchmarks: group.benchmarks.filter(({ name }) => names.includes(name)) },
    )
    .filter((group) => group.benchmarks.length > 0);
}
