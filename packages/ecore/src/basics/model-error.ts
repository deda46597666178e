import { nearestName } from '@emfkit/common-util/internal';

/** Why a call on a model was refused. */
export type ModelErrorCode =
  'type' | 'cycle' | 'unchangeable' | 'frozen' | 'abstract' | 'unknownName' | 'notImplemented' | 'reentrant' | 'stale';

/** A call on a model that was refused. It has changed nothing. */
export class ModelError extends Error {
  override readonly name = 'ModelError';

  constructor(
    /** The kind of failure. Test this in code, since the message may be reworded. */
    readonly code: ModelErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** A sentence that suggests the candidate nearest to `name`, with a space before it, or nothing. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const near = nearestName(name, candidates);
  return near === undefined ? '' : ` Did you mean '${near}'?`;
}

/** The error for a look-up by name that finds nothing, as in "Class Book has no feature 'titel'." */
export function unknownName(owner: string, what: string, name: string, candidates: Iterable<string>): ModelError {
  return new ModelError('unknownName', `${owner} has no ${what} '${name}'.${suggestion(name, candidates)}`);
}
