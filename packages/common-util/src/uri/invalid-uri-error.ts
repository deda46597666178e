/** Thrown if a text or a part is not valid in a URI, or a URI does not suit the call that it was given to. */
export class InvalidURIError extends Error {
  override readonly name = 'InvalidURIError';
  /** Always `invalidURI`, for callers that tell errors apart by code. */
  readonly code = 'invalidURI';
}
