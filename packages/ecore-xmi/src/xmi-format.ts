import type { Format } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import {
  ECORE_CONTENT,
  ecoreContentHandler,
  XMI_CONTENT,
  xmiContentHandler,
  XML_CONTENT,
  xmlContentHandler,
} from './content-handlers.js';
import { RULES, type XMIOptions } from './document/options.js';
import { readDocument } from './read/read-document.js';
import { writeDocument } from './write/write-document.js';

/** The XMI format with options. Give it to a resource set in place of `xmi`, or to a single load or save. */
export function xmiFormat(options: XMIOptions = {}): Format {
  checkOptions('xmiFormat', options, RULES);
  return {
    name: 'xmi',
    extensions: ['xmi', 'ecore', 'xml'],
    isDefault: true,
    contentTypes: [ECORE_CONTENT, XMI_CONTENT, XML_CONTENT],
    contentHandlers: [ecoreContentHandler, xmiContentHandler, xmlContentHandler],
    read: (bytes, context) => readDocument(bytes, context, options),
    write: (resource, context) => writeDocument(resource, context, options),
  };
}

/** XMI as Eclipse reads and writes it. It also takes every file that no other format claims. */
export const xmi: Format = /* @__PURE__ */ xmiFormat();
