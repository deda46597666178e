import type { URI } from '@emfkit/common-util';
import { type Format, SaveError } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';

/** How to import a schema. */
export interface XSDOptions {
  /**
   * More schemas to import in the same load, so that what they share becomes one package, and each knows the
   * substitution groups of the others. Their packages are added to the resource of the file that is loaded.
   */
  readonly together?: readonly (string | URL | URI)[];
}

/** The format of XML Schemas with options. Pass it as the `format` of a single load. */
export function xsdFormat(options: XSDOptions = {}): Format {
  checkOptions('xsdFormat', options, { together: 'list' });
  return {
    name: 'xsd',
    extensions: ['xsd'],
    async read(bytes, context) {
      // Most sets that have this format never meet a schema, and need not load the importer.
      const { readSchema } = await import('./read-schema.js');
      return readSchema(bytes, context, options.together?.map((each) => context.resourceSet.toURI(each)) ?? []);
    },
    write(_, { uri }) {
      const message = 'An XML Schema cannot be written. Save its packages as .ecore files.';
      throw new SaveError([{ severity: 'error', code: 'readOnly', message, uri, line: 0, column: 0 }]);
    },
  };
}

/**
 * Loads an `.xsd` file as a metamodel. Its resource has a package for each namespace, the schema's own first. Included
 * and imported schemas are read through the resource set. Nothing is read from the network unless the URI map leads
 * there.
 */
export const xsd: Format = /* @__PURE__ */ xsdFormat();
