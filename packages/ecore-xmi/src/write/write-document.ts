import { type EObject, type Problem, type Resource, SaveError, type WriteContext } from '@emfkit/ecore';
import {
  CONTENTS,
  Addresses,
  charsetNamed,
  entriesOf,
  isDocumentRoot,
  itemsOf,
  labelOf,
  pushChildren,
  type State,
  stateOf,
  utf8,
} from '@emfkit/ecore/internal';
import type { FileDetails } from '../document/file-details.js';
import { limitsOf, type XMIOptions } from '../document/options.js';
import { isXMLTypeClass, mixedSlotOf } from '../document/schema.js';
import { UnwritableCharacter } from '../xml/output.js';
import { type Layout, Printer } from '../xml/printer.js';
import { writeKeptAttributes, writeKeptNodes } from './kept-writer.js';
import { ObjectWriter } from './object-writer.js';
import { Plans } from './plans.js';
import { Prefixes } from './prefixes.js';
import { rootAttributes, rootMapEntries, schemaLocations } from './root-attributes.js';
import type { Target } from './value-writer.js';

/** Writes a resource as Eclipse would. Throws a `SaveError` with all that the file could not hold. */
export function writeDocument(resource: Resource, context: WriteContext, options: XMIOptions): Uint8Array {
  try {
    // Only at the end is it known whether a default namespace would capture an element that must have none.
    return write(resource, context, options, true) ?? (write(resource, context, options, false) as Uint8Array);
  } catch (error) {
    if (!(error instanceof UnwritableCharacter)) throw error;
    throw new SaveError([problemOf(context, 'illegalCharacter', error.message)]);
  }
}

function write(
  resource: Resource,
  context: WriteContext,
  options: XMIOptions,
  allowsDefault: boolean,
): Uint8Array | null {
  const details = context.details as FileDetails | undefined;
  const isEcore = context.uri.fileExtension?.toLowerCase() === 'ecore';
  const problems: Problem[] = [];
  const printer = new Printer(layoutFor(context, options, isEcore));
  const prefixes = new Prefixes(allowsDefault);
  const target: Target = {
    printer,
    prefixes,
    plans: new Plans(prefixes, resource.resourceSet, options.extendedMetaData === true),
    addresses: new Addresses(resource, context.uri, isEcore),
    literalOptions: { timeZone: context.timeZone },
    encodesReferences: isEcore,
    keepsNulls: options.keepNulls === true,
    refuse(code, state, field, reason) {
      const what = `${field === null ? '' : `${field.slot.name} of `}${labelOf(state)}`;
      problems.push(
        problemOf(context, code, `${what} at ${resource.getURIFragment(state.object)} cannot be saved: ${reason}`),
      );
      if (problems.length >= limitsOf(options).maxErrors) throw new SaveError(problems);
    },
  };

  const roots = (itemsOf(stateOf(resource).get(CONTENTS)) as EObject[]).map(stateOf);
  const wrapper = details?.wrapper ?? { attributes: [], nodes: [] };
  const isWrapped = roots.length !== 1 || wrapper.nodes.length + wrapper.attributes.length > 0;
  const standsForDocument = (root: State): boolean => target.plans.isSchemaBased && hasOneElement(root);
  const documentRoot = roots.find(standsForDocument) ?? null;
  for (const [prefix, namespace] of rootMapEntries(documentRoot, 'xmlns:prefix')) prefixes.keep(prefix, namespace);
  prefixes.usesXMI = isWrapped || !options.omitXMIVersion;

  writeKeptNodes(printer, prefixes, details?.prolog ?? []);
  if (isWrapped) printer.start('xmi:XMI');
  writeKeptAttributes(printer, prefixes, wrapper.attributes);
  const objects = new ObjectWriter(target);
  roots.every((root) => objects.writeRoot(root, standsForDocument(root)));
  if (problems.length > 0) throw new SaveError(problems);
  writeKeptNodes(printer, prefixes, wrapper.nodes);
  if (isWrapped) printer.end();
  if (prefixes.hasDefault && prefixes.hasUnqualifiedElement) return null;

  const given = new Map(rootMapEntries(documentRoot, 'xsi:schemaLocation'));
  const read = details?.schemaLocations;
  const locations = (options.schemaLocation ?? read?.size) ? schemaLocations(target, given, read) : given;
  return printer.finish(
    rootAttributes(target, details?.xmiVersion ?? null, locations),
    isWrapped || documentRoot === null,
  );
}

/** Whether an object is a document root that can stand for the document, rather than be an element in it. */
function hasOneElement(root: State): boolean {
  if (root.isProxy || !isDocumentRoot(root.layout.eClass)) return false;
  const mixed = mixedSlotOf(root.layout.current());
  if (mixed !== null) {
    const isElement = ({ feature }: ReturnType<typeof entriesOf>[number]): boolean =>
      !isXMLTypeClass(feature.eContainingClass, 'XMLTypeDocumentRoot');
    return entriesOf(root, mixed).filter(isElement).length === 1;
  }
  const children: State[] = [];
  pushChildren(root, children);
  return children.filter((child) => !child.containment?.feature.transient).length === 1;
}

function layoutFor(context: WriteContext, options: XMIOptions, isEcore: boolean): Layout {
  const details = context.details as FileDetails | undefined;
  const { encoding } = options;
  const charset = encoding === undefined ? (details?.charset ?? utf8) : charsetNamed(encoding);
  if (charset === null)
    throw new SaveError([problemOf(context, 'encoding', `the encoding '${encoding}' is not supported`)]);
  return {
    charset,
    encoding: encoding ?? details?.encoding ?? 'UTF-8',
    byteOrderMark: encoding === undefined ? (details?.byteOrderMark ?? false) : /^utf-?16$/i.test(encoding),
    xmlVersion: details?.xmlVersion ?? '1.0',
    lineDelimiter: options.lineDelimiter ?? details?.lineDelimiter ?? '\n',
    lineWidth: options.lineWidth ?? (isEcore ? 80 : Infinity),
  };
}

function problemOf({ uri }: WriteContext, code: string, message: string): Problem {
  return { severity: 'error', code, message, uri, line: 0, column: 0 };
}
