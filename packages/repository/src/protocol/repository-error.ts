import type { Patch } from '@emfkit/ecore-change';

/**
 * Why a repository refused something.
 * - `unauthorized`: the token is missing, wrong or revoked.
 * - `forbidden`: the role does not allow it, or the page's origin is not allowed.
 * - `notFound`, `exists`: there is no such branch, revision or file, or there is one already.
 * - `conflict`: somebody else's commit conflicts with it.
 * - `locked`: another session has locked an object.
 * - `invalid`: the request is malformed, or the result would not be a well-formed model.
 * - `lossy`: a change of a metamodel would lose or misread data.
 * - `vetoed`: the application's `beforeCommit` refused it.
 * - `tooLarge`: it is over one of the server's limits.
 * - `version`: the other side, or the database, is of a release that this one cannot work with.
 * - `unavailable`: the server or its database cannot be reached or written.
 * - `closed`: the session has ended.
 */
export type RepositoryErrorCode =
  | 'unauthorized'
  | 'forbidden'
  | 'notFound'
  | 'exists'
  | 'conflict'
  | 'locked'
  | 'invalid'
  | 'lossy'
  | 'vetoed'
  | 'tooLarge'
  | 'version'
  | 'unavailable'
  | 'closed';

/** The optional details of a `RepositoryError`. */
export interface RepositoryErrorDetails extends ErrorOptions {
  /** The edit that was refused. */
  readonly patch?: Patch;
  /** The files with the objects that caused the refusal. */
  readonly files?: readonly string[];
}

/** Thrown when a repository refuses a request, or cannot be reached. */
export class RepositoryError extends Error {
  override readonly name = 'RepositoryError';
  /** For a refused edit: what it would have changed. Null otherwise. */
  readonly patch: Patch | null;
  /** The files with the objects that caused the refusal, if they are known. */
  readonly files: readonly string[];

  constructor(
    /** The kind of cause. */
    readonly code: RepositoryErrorCode,
    message: string,
    { patch, files = [], ...options }: RepositoryErrorDetails = {},
  ) {
    super(message, options);
    this.patch = patch ?? null;
    this.files = files;
  }
}

/** A `RepositoryError` as plain data. */
export interface Refusal {
  readonly code: RepositoryErrorCode;
  readonly message: string;
  readonly files?: readonly string[];
}

/** An error as plain data, for a message. */
export function refusalOf({ code, message, files }: RepositoryError): Refusal {
  return { code, message, ...(files.length > 0 && { files }) };
}

/** The error for a refusal that has come as plain data. */
export function errorOf({ code, message, files }: Refusal, patch?: Patch): RepositoryError {
  return new RepositoryError(code, message, { files, patch });
}
