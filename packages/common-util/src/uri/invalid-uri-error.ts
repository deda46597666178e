/** A text or part cannot make a URI, or a URI does not suit the call that it was given to. */
export class InvalidURIError extends Error {
  override readonly name = 'InvalidURIError';
  /** The same for all, for callers that tell errors apart by code. */
  readonly code = 'invalidURI';
}
