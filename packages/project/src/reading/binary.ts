import type { Format } from '@emfkit/ecore';
import type { binary } from '@emfkit/ecore-binary';
import { BINARY_START } from '../finding/declarations.js';

let loaded: typeof binary | undefined;

/** EMF's binary format. Its code is imported when the first file needs it, and it writes only what it has read. */
export const binaryOnDemand: Format = {
  name: 'binary',
  extensions: [],
  signature: BINARY_START,
  read: async (bytes, context) => (loaded ??= (await import('@emfkit/ecore-binary')).binary).read(bytes, context),
  write(resource, context) {
    if (loaded === undefined)
      throw new TypeError('To write a new binary file, pass the format of @emfkit/ecore-binary.');
    return loaded.write(resource, context);
  },
};
