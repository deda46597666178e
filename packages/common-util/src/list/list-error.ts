/** Why a list refused a call. */
export type ListErrorCode = 'index' | 'duplicate' | 'null' | 'readOnly' | 'concurrentModification';

/** Thrown when a list refuses a call. The list is unchanged. */
export class ListError extends Error {
  override readonly name = 'ListError';

  constructor(
    /** The kind of error. Test this in programs, since the message may be reworded. */
    readonly code: ListErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Throws unless `index` is a whole number from 0 to `last`, a position in a list of `length` elements. */
export function checkIndex(index: number, length: number, last = length - 1): void {
  if (Number.isInteger(index) && index >= 0 && index <= last) return;
  if (typeof index !== 'number')
    throw new ListError('index', `An index must be a number, not ${typeof index}. A map finds a key with getValue.`);
  throw new ListError('index', `Index ${String(index)} is out of range for a list of length ${length}.`);
}

/** The error for a list that changed under an iteration. */
export function concurrentModification(): ListError {
  return new ListError(
    'concurrentModification',
    'The list changed while it was being iterated. To edit it in a loop, iterate over list.toArray().',
  );
}
