import type { ContentHandler, Format } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import { type Header, headerOf, PLAIN, SIGNATURE } from './header.js';
import { type BinaryOptions, RULES } from './options.js';
import { readDocument } from './read/read-document.js';
import { ObjectWriter } from './write/object-writer.js';
import { Output } from './write/output.js';

const CONTENT_TYPE = 'org.eclipse.emf.ecore.binary';

const contentHandler: ContentHandler = {
  priority: 1000,
  describe: (start) =>
    SIGNATURE.every((byte, i) => byte === start[i])
      ? { validity: 'valid', contentType: CONTENT_TYPE }
      : { validity: 'invalid' },
};

/** The binary format with options. Give it to a resource set in place of `binary`, or to a single load or save. */
export function binaryFormat(options: BinaryOptions = {}): Format {
  checkOptions('binaryFormat', options, RULES);
  const header = headerOf(options);
  return {
    name: 'binary',
    extensions: [],
    signature: SIGNATURE,
    contentTypes: [CONTENT_TYPE],
    contentHandlers: [contentHandler],
    read: readDocument,
    write(resource, context) {
      const output = new Output(header ?? (context.details as Header | undefined) ?? PLAIN);
      new ObjectWriter(output, resource, context).write();
      return output.finish();
    },
  };
}

/**
 * The format of Java's `BinaryResourceImpl`. It claims no extension. A resource set reads a file with it if the file
 * starts with the format's signature, and writes with it if the file was read with it or the save asks for it.
 */
export const binary: Format = /* @__PURE__ */ binaryFormat();
