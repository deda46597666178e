import type { Format } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import { JSON_CONTENT, jsonContentHandler } from './content-handler.js';
import { type JSONOptions, RULES } from './document/options.js';
import { readDocument } from './read/read-document.js';
import { writeDocument } from './write/write-document.js';

/** The JSON format with options. Give it to a resource set in place of `json`, or to a single load or save. */
export function jsonFormat(options: JSONOptions = {}): Format {
  checkOptions('jsonFormat', options, RULES);
  return {
    name: 'json',
    extensions: ['json'],
    contentTypes: [JSON_CONTENT],
    contentHandlers: [jsonContentHandler],
    read: (bytes, context) => readDocument(bytes, context, options),
    write: (resource, context) => writeDocument(resource, context, options),
  };
}

/** JSON as emfjson-jackson reads and writes it. It takes `.json` files, and others that start like JSON. */
export const json: Format = /* @__PURE__ */ jsonFormat();
