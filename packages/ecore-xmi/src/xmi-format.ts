import { type Format, type ParsedDocument, type Resource, SaveError, type WriteContext } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import type { DocumentTraits } from '@emfkit/ecore/internal/formats';
import {
  ECORE_CONTENT,
  ecoreContentHandler,
  XMI_CONTENT,
  xmiContentHandler,
  XML_CONTENT,
  xmlContentHandler,
} from './content-handlers.js';
import type { Conventions } from './document/conventions.js';
import type { FileDetails } from './document/file-details.js';
import { RULES, type XMIOptions } from './document/options.js';
import { holders, originals } from './document/original.js';
import { giveIDs } from './layout/new-ids.js';
import { writeLayout } from './layout/write-layout.js';
import { Reading, type XMIDocument } from './read/read-document.js';
import { optionsToWrite } from './read/schemas.js';
import { problemOf } from './write/target.js';
import { writeDocument } from './write/write-document.js';
import { UnwritableCharacter } from './xml/output.js';

/** The XMI format with options. Give it to a resource set in place of `xmi`, or to a single load or save. */
export function xmiFormat(options: XMIOptions = {}): Format {
  checkOptions('xmiFormat', options, RULES);
  return formatOf(options, withTraits, write);
}

/** XMI as Eclipse reads and writes it. It also takes every file that no other format claims. */
export const xmi: Format = /* @__PURE__ */ formatOf({}, (document) => document, writePlainly);

/** The code that keeps the layout is passed in, so that a bundle which uses only `xmi` can leave it out. */
function formatOf(options: XMIOptions, finish: (document: XMIDocument) => ParsedDocument, save: typeof write): Format {
  return {
    name: 'xmi',
    extensions: ['xmi', 'ecore', 'xml'],
    isDefault: true,
    contentTypes: [ECORE_CONTENT, XMI_CONTENT, XML_CONTENT],
    contentHandlers: [ecoreContentHandler, xmiContentHandler, xmlContentHandler],
    async read(bytes, context) {
      let reading = new Reading(bytes, context, options);
      await reading.loadMetamodels();
      if (options.extendedMetaData === undefined && reading.followsSchema) {
        reading = new Reading(bytes, context, { ...options, extendedMetaData: true });
        await reading.loadMetamodels();
      }
      return finish(reading.finish());
    },
    write: (resource, context) => save(resource, context, optionsToWrite(resource, options)),
  };
}

/** Adds what the resource of a document needs in order to keep its layout and the conventions of its tool. */
export function withTraits<T extends XMIDocument>(document: T): T & ParsedDocument & DocumentTraits {
  const { original, conventions } = document.details ?? {};
  const { fragmentSyntax } = conventions ?? {};
  if (!original) return { ...document, fragmentSyntax };
  const onAttach = (resource: Resource): (() => void) => {
    originals.set(resource, original);
    holders.set(resource, document.details as FileDetails);
    const stop = giveIDs(resource, original);
    return () => {
      stop();
      originals.delete(resource);
      (document.details as FileDetails).original = null;
    };
  };
  return { ...document, fragmentSyntax, isWhole: true, onAttach };
}

/** Writes a resource, keeping its layout if that is asked for and was noted. `conventions` are for a new file. */
export function write(
  resource: Resource,
  context: WriteContext,
  options: XMIOptions,
  conventions: Conventions = {},
): Uint8Array {
  const isKept = options.keepLayout && (context.details as FileDetails | undefined)?.original;
  const kept = isKept ? reporting(context, () => writeLayout(resource, context, options)) : null;
  return kept ?? writePlainly(resource, context, options, conventions);
}

function writePlainly(
  resource: Resource,
  context: WriteContext,
  options: XMIOptions,
  conventions: Conventions = {},
): Uint8Array {
  const details = context.details as FileDetails | undefined;
  return reporting(context, () => writeDocument(resource, context, options, details?.conventions ?? conventions));
}

function reporting<T>(context: WriteContext, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof UnwritableCharacter)) throw error;
    throw new SaveError([problemOf(context, 'illegalCharacter', error.message)]);
  }
}
