/**
 * Why a call was refused.
 * - `invalidArgument`: an option or an argument is out of range, or names something that does not exist.
 * - `notSortable`: a `Sort` names no column that can be sorted by, which can happen with a stored one.
 * - `invalidPage`: a `TableSource` gave something that is not a page, or too few rows. The table shows this as a
 *   failure.
 * - `invalidRange`: a range of time has an invalid date, or ends before it starts.
 * - `rangeTooLong`: a range of time has too many periods.
 */
export type ViewerErrorCode = 'invalidArgument' | 'notSortable' | 'invalidPage' | 'invalidRange' | 'rangeTooLong';

/**
 * Thrown when a viewer, or a function for periods, refuses what it was given. What your own callbacks throw is never
 * wrapped.
 */
export class ViewerError extends Error {
  /** Identifies the error where `instanceof` cannot be used, as with two copies of this package in a page. */
  override readonly name = 'ViewerError';

  /** Takes a `cause` among its options, as any error does. */
  constructor(
    /** What kind of refusal it is. Test this, since the message may be reworded. */
    readonly code: ViewerErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Returns `value` if it is a whole number of at least `least`, and otherwise throws an error that names it. */
export function wholeNumber(name: string, value: number, least: number): number {
  if (value >= least && Number.isInteger(value)) return value;
  throw new ViewerError('invalidArgument', `${name} must be a whole number of at least ${least}, but is ${value}`);
}
