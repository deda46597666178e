import { type EObject, type Resource, SaveError, type WriteContext } from '@emfkit/ecore';
import { isDocumentRoot } from '@emfkit/ecore/internal';
import { charsetNamed, declarable, utf8 } from '@emfkit/ecore/internal/formats';
import { CONTENTS, entriesOf, itemsOf, pushChildren, type State, stateOf } from '@emfkit/ecore/internal/storage';
import type { Conventions } from '../document/conventions.js';
import type { FileDetails } from '../document/file-details.js';
import type { XMIOptions } from '../document/options.js';
import { isXMLTypeClass, mixedSlotOf, rootMapEntries } from '../document/schema.js';
import { type Layout, Printer } from '../xml/printer.js';
import { writeKeptAttributes, writeKeptNodes } from './kept-writer.js';
import { ObjectWriter } from './object-writer.js';
import { Prefixes } from './prefixes.js';
import { rootAttributes, schemaLocations } from './root-attributes.js';
import { problemOf, Target } from './target.js';

/** Writes a resource as Eclipse would. Throws a `SaveError` with all that the file could not hold. */
export function writeDocument(
  resource: Resource,
  context: WriteContext,
  options: XMIOptions,
  conventions: Conventions,
): Uint8Array {
  const attempt = (allowsDefault: boolean): Uint8Array | null =>
    write(new Target(resource, context, options, conventions, new Prefixes(allowsDefault)));
  // Only at the end is it known whether a default namespace would capture an element that must have none.
  return attempt(true) ?? (attempt(false) as Uint8Array);
}

function write(target: Target): Uint8Array | null {
  const { resource, context, options, prefixes } = target;
  const details = context.details as FileDetails | undefined;
  const printer = new Printer(layoutFor(target));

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
  const objects = new ObjectWriter(target, printer);
  roots.every((root) => objects.writeRoot(root, standsForDocument(root)));
  target.throwIfRefused();
  writeKeptNodes(printer, prefixes, wrapper.nodes);
  if (isWrapped) printer.end();
  if (prefixes.hasDefault && prefixes.hasUnqualifiedElement) return null;

  const given = new Map(rootMapEntries(documentRoot, 'xsi:schemaLocation'));
  const read = details?.schemaLocations;
  const locations = (options.schemaLocation ?? read?.size) ? schemaLocations(target, given, read) : given;
  target.checkUnqualified(locations.has(''));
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

/** How the file is to be stored and wrapped. */
export function layoutFor({ context, options, isEcore }: Target): Layout {
  const details = context.details as FileDetails | undefined;
  const { encoding } = options;
  const charset = encoding === undefined ? (details?.charset ?? utf8) : charsetNamed(encoding);
  if (charset === null)
    throw new SaveError([problemOf(context, 'encoding', `the encoding '${encoding}' is not supported`)]);
  return {
    charset,
    encoding: declarable(encoding ?? details?.encoding ?? 'UTF-8', charset.name),
    byteOrderMark: encoding === undefined ? (details?.byteOrderMark ?? false) : /^utf-?16$/i.test(encoding),
    xmlVersion: details?.xmlVersion ?? '1.0',
    lineDelimiter: options.lineDelimiter ?? details?.lineDelimiter ?? '\n',
    lineWidth: options.lineWidth ?? (isEcore ? 80 : Infinity),
  };
}
