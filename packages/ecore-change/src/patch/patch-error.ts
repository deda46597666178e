/**
 * Why a patch was refused, or could not be made.
 * - `malformed`: it does not have the form of a patch.
 * - `version`: a later release wrote it.
 * - `misfit`: the model or its metamodel is not as the patch expects, or the result would not be a well-formed model.
 * - `unwritable`: the change has something that no file could hold, such as a reference to an object in no resource.
 */
export type PatchErrorCode = 'malformed' | 'version' | 'misfit' | 'unwritable';

/** Thrown when a patch is refused, or cannot be made. Nothing has changed. */
export class PatchError extends Error {
  override readonly name = 'PatchError';

  constructor(
    /** The kind of error. Test this in programs, since the message may be reworded. */
    readonly code: PatchErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Refuses a patch. `reason` is a sentence without its full stop. */
export function misfit(reason: string, cause?: unknown): never {
  throw new PatchError(
    'misfit',
    `The patch does not fit: ${reason.replace(/\.$/, '')}.`,
    cause ? { cause } : undefined,
  );
}
