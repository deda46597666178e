import type { URI } from '@emfkit/common-util';
import type { ParsedDocument, Problem, ReadContext } from '@emfkit/ecore';
import { buildPackages } from './build.js';
import { draftPackages } from './mapping/mapping.js';
import { refuseCircles } from './schema/circles.js';
import { Components } from './schema/components.js';
import { SchemaFiles } from './schema/files.js';
import { SchemaFault } from './schema/node.js';

const MAX_PROBLEMS = 100;

/** Imports a schema, together with some others. A schema with errors gives no packages. */
export async function readSchema(
  bytes: Uint8Array,
  context: ReadContext,
  others: readonly URI[],
): Promise<ParsedDocument> {
  const problems: Problem[] = [];
  const isError = ({ severity }: Problem): boolean => severity === 'error';
  const failure = (): ParsedDocument => ({
    roots: [],
    problems: problems.filter(isError).slice(0, MAX_PROBLEMS),
    references: [],
  });

  const files = new SchemaFiles(context, problems);
  await files.read(bytes, others);
  if (problems.some(isError)) return failure();
  const components = new Components(files, problems);
  if (problems.some(isError)) return failure();
  try {
    refuseCircles(files.all, components);
    const drafts = draftPackages(files.all, components);
    const { packages, locations } = buildPackages(drafts, context.locations ? files.all[0] : null);
    const locationOf = context.locations ? locations.get.bind(locations) : undefined;
    return { roots: packages, problems: problems.slice(0, MAX_PROBLEMS), references: [], locationOf };
  } catch (error) {
    if (!(error instanceof SchemaFault)) throw error;
    problems.push(error.problem);
    return failure();
  }
}
