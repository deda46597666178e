import { resolve } from 'node:path';
import { URI } from '@emfkit/common-util';

export { statOf } from '@emfkit/project/internal/node';

/** The URI of a path on the command line. */
export function uriOfPath(path: string): URI {
  return URI.file(resolve(path));
}
