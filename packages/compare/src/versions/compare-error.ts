import type { Problem } from '@emfkit/ecore';

/** Thrown if two versions cannot be compared or merged. Nothing was changed. */
export class CompareError extends Error {
  override readonly name = 'CompareError';

  constructor(
    /**
     * `metamodels`: they do not have the same metamodel. `unloaded`: a resource is not loaded. `incomplete`: a version
     * has something that its load could not hold, and that a merge would lose.
     */
    readonly code: 'metamodels' | 'unloaded' | 'incomplete',
    message: string,
    /** For `incomplete`, the `errors` of the resources that prevent the merge. */
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }
}
