/** Two versions that cannot be compared or merged. Nothing was changed. */
export class CompareError extends Error {
  override readonly name = 'CompareError';

  constructor(
    /** `metamodels`: they are no models of the same metamodel. `unloaded`: a resource is not loaded. */
    readonly code: 'metamodels' | 'unloaded',
    message: string,
  ) {
    super(message);
  }
}
