import type { URI } from '@emfkit/common-util';
import { IOError, type ResourceSet } from '@emfkit/ecore';
import { type ConstraintDocument, loadConstraints, OclError } from '@emfkit/ocl';

/** The steps that one rule or query may take: about a second. An endless one would stop the editor. */
export const BUDGET = 10_000_000;

/** What came of reading some Complete OCL documents. */
export interface Rules {
  readonly documents: readonly ConstraintDocument[];
  readonly errors: readonly (OclError | IOError)[];
}

/**
 * Reads documents together, since one may use the definitions of another. If some have errors, the others still count.
 */
export async function readRules(models: ResourceSet, uris: readonly URI[]): Promise<Rules> {
  if (uris.length === 0) return { documents: [], errors: [] };
  try {
    return { documents: [await loadConstraints(models, uris, { budget: BUDGET })], errors: [] };
  } catch (error) {
    if (!(error instanceof OclError || error instanceof IOError)) throw error;
    const alone: Rules[] = [];
    if (uris.length > 1) for (const uri of uris) alone.push(await readRules(models, [uri]));
    // A file that is missing hides the errors of the others.
    const errors = error instanceof OclError ? [error, ...error.others] : alone.flatMap((each) => each.errors);
    return { documents: alone.flatMap((each) => each.documents), errors: errors.length > 0 ? errors : [error] };
  }
}
