/** The exit statuses. Of two outcomes, the higher one wins. */
export const ExitStatus = { fine: 0, inputHasErrors: 1, wrongCall: 2, bug: 70 } as const;

/** One of the values of `ExitStatus`. */
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

/** The call cannot be carried out as it is. Only the message is printed. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
