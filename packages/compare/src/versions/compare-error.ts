import type { Problem } from '@emfkit/ecore';

/** Two versions that cannot be compared or merged. Nothing was changed. */
export class CompareError extends Error {
  override readonly name = 'CompareError';

  constructor(
    /**
     * `metamodels`: they are no models of the same metamodel. `unloaded`: a resource is not loaded. `incomplete`: a version
     * has something that its load could not hold, and that a merge would lose.
     */
    readonly code: 'metamodels' | 'unloaded' | 'incomplete',
    message: string,
    /** For `incomplete`, the `errors` of the resources that are in the way. */
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }
}
