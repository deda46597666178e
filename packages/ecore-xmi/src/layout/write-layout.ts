import { type EObject, type Resource, SaveError, type WriteContext } from '@emfkit/ecore';
import { isDocumentRoot } from '@emfkit/ecore/internal';
import { CONTENTS, itemsOf, type State, stateOf } from '@emfkit/ecore/internal/storage';
import type { FileDetails } from '../document/file-details.js';
import type { XMIOptions } from '../document/options.js';
import { describeDocument, type Original } from '../document/original.js';
import { Prefixes } from '../write/prefixes.js';
import { problemOf, Target } from '../write/target.js';
import { layoutFor } from '../write/write-document.js';
import { arranged, type Item, paired, type Piece } from './arrange.js';
import { Changes } from './changes.js';
import { type Draft, ElementWriter } from './element-writer.js';
import { encoded } from './escaper.js';
import { FileText } from './file-text.js';
import { hasMovedMetamodel, updateHeader } from './header.js';
import { Leads } from './leads.js';
import { adoptPrefixes, renameNamespaces } from './namespaces.js';
import { ReferenceRewriter } from './reference-rewriter.js';
import { Save } from './save.js';
import { Tag } from './tag.js';

/**
 * Writes a resource by changing only what has to change in the text that was read. Null if none of that text can stay,
 * since the root element of a schema's document was replaced.
 */
export function writeLayout(resource: Resource, context: WriteContext, given: XMIOptions): Uint8Array | null {
  const details = context.details as FileDetails;
  const original = details.original as Original;
  const options = { ...given, extendedMetaData: original.isSchemaBased };
  const prefixes = new Prefixes(original.declarations.some(([prefix, , depth]) => prefix === '' && depth === 1));
  const target = new Target(resource, context, options, details.conventions, prefixes);
  const roots = (itemsOf(stateOf(resource).get(CONTENTS)) as EObject[]).map(stateOf);
  const leads = new Leads(target, original);
  let file: FileText | undefined;
  let hasKeys: boolean | undefined;
  const changes = new Changes(original, roots, leads, {
    hasKeys: () => (hasKeys ??= /\[[^\s[\]=]+=/.test((file ??= new FileText(original)).text)),
    hasSyntax: details.conventions.fragmentSyntax !== undefined,
  });
  if (hasNewDocument(original, roots, changes)) {
    if (resource.errors.length === 0) return null;
    throw new SaveError([
      problemOf(context, 'lostContent', 'the root element has changed, so the rest cannot be kept'),
    ]);
  }

  const layout = layoutFor(target);
  const isRecoded = options.encoding !== undefined || layout.charset !== original.charset;
  const isSame = changes.features.size === 0 && !changes.rootsDiffer && !leads.isMoved && !hasMovedMetamodel(original);
  if (isSame && !isRecoded && options.lineDelimiter === undefined) return original.bytes.slice();

  adoptPrefixes(prefixes, original);
  target.addresses.nameOfFile = namesOfFiles(target, original, leads);
  let text = textOf(new Save(target, (file ??= new FileText(original)), changes, leads), roots);
  target.throwIfRefused();
  target.checkUnqualified(details.schemaLocations.has('') || original.packages.has(''));
  if (options.lineDelimiter !== undefined) text = text.replace(/\r\n?|\n/g, options.lineDelimiter);
  if (isRecoded) {
    const declaration = `<?xml version="${layout.xmlVersion}" encoding="${layout.encoding}"?>`;
    const rest = text.replace(/^\uFEFF/, '');
    const isDeclared = /^<\?xml\s/.test(rest);
    const start = isDeclared
      ? rest.replace(/^[^>]*>/, (old) => (options.encoding ? declaration : old))
      : declaration + layout.lineDelimiter + rest;
    text = (layout.byteOrderMark ? '\uFEFF' : '') + start;
  }
  return encoded(text, layout.charset);
}

function hasNewDocument(original: Original, roots: readonly State[], changes: Changes): boolean {
  if (!original.isSchemaBased) return false;
  if (changes.rootsDiffer && [...original.roots, ...roots].some(({ layout }) => isDocumentRoot(layout.eClass)))
    return true;
  return [...original.documentRoots].some(
    ([root, description]) =>
      describeDocument(root) !== description || (changes.features.get(original.states.indexOf(root))?.size ?? 0) > 0,
  );
}

/** A new reference names a file as the old ones do. */
function namesOfFiles(target: Target, original: Original, leads: Leads): Target['addresses']['nameOfFile'] {
  const names = new Map<string, string>();
  for (const name of [...original.files.keys()].reverse()) {
    const uri = name === '' ? null : leads.fileNamed(name);
    if (uri !== null) names.set(leads.keyOf(uri), name).set(uri.toString(), name);
  }
  return (uri) =>
    names.get(uri.toString()) ??
    names.get(leads.keyOf(uri)) ??
    target.conventions.nameOfFile?.(uri, target.context.uri);
}

function textOf(save: Save, roots: readonly State[]): string {
  const { file, original, changes } = save;
  const writer = new ElementWriter(save);
  const oldTop = file.tagAt(file.topStart);
  const number = original.isWrapped ? -1 : original.documentRoots.size;
  const topEnd = original.isWrapped || !(number in file.ends) ? file.endOfElement(file.topStart) : file.ends[number];
  let top: Draft;
  if (changes.rootsDiffer) {
    top = withNewRoots(save, writer, roots, oldTop);
  } else if (number in original.states) {
    top = writer.draft(original.states[number], undefined, null, { file, number });
  } else {
    const content = writer.copy(oldTop.end, topEnd);
    top = { tag: oldTop, content, finish: () => [oldTop.toString()] };
  }
  const body = joined(top.content);
  if (changes.isOutdated) renameNamespaces(save, file, top.tag);
  updateHeader(save, top.tag, body, writer.hasDropped || changes.rootsDiffer);
  return file.text.slice(0, file.topStart) + (top.finish()[0] as string) + body + file.text.slice(topEnd);
}

/** The outermost element after the roots have changed. As in Eclipse, it is an `xmi:XMI` unless there is just one. */
function withNewRoots(save: Save, writer: ElementWriter, roots: readonly State[], oldTop: Tag): Draft {
  const { file, original, target } = save;
  const isHeader = (attribute: Tag['attributes'][number]): boolean => file.roleOf(attribute) === 'header';
  const content = original.isWrapped ? file.contentOf(-1) : undefined;
  const references = new ReferenceRewriter(save);
  const parts = (content?.parts ?? []).filter(
    (part) => part.number >= 0 || (part.kind === 'element' && file.attributeFor(file.tagAt(part.start), 'href')),
  );
  const pairs = paired(
    roots.map((root) => (root.isProxy ? save.leads.ofValue(root) : root.notifier)),
    parts,
    (part) => (part.number >= 0 ? original.states[part.number].notifier : references.leadOf(file, part)),
  );
  const items = pairs.map(({ old, isSame }, i): Item => {
    const root = roots[i];
    if (isSame || !root.isProxy) return writer.item(root, null, isSame ? old : undefined);
    const [name, href] = [target.plans.typeName(root.layout.eClass), target.addresses.href(root) ?? ''];
    return { write: (indent) => save.leaf(name, indent, [['href', href]]) };
  });
  const all = arranged(content?.parts ?? [], [{ items, replaced: parts, rank: 0 }], () => undefined);
  const hasRemarks = all.some(({ part, comments }) =>
    /</.test((part?.lead ?? '') + (part?.trail ?? '') + (comments?.lead ?? '')),
  );
  const isBare =
    all.length === 1 && !content?.closing.trim() && !hasRemarks && (!content || oldTop.attributes.every(isHeader));
  const isSingle = roots.length === 1 && !roots[0].isProxy && isBare && (!content || original.roots.length !== 1);
  if (content && !isSingle) return writer.assemble(oldTop, all, { file, number: -1 }, false, null);

  target.prefixes.usesXMI ||= !isSingle;
  const top = isSingle
    ? writer.draft(roots[0], null, oldTop.indent)
    : writer.assemble(new Tag('xmi:XMI', oldTop.indent), all, undefined, false, null);
  const header = oldTop.attributes.filter(isHeader);
  const own = top.tag.attributes.filter(({ name }) => !header.some((each) => each.name === name));
  top.tag.attributes = [...header, ...own];
  return top;
}

/** Joins the pieces, and runs the deferred ones in the order of the text. */
function joined(pieces: readonly Piece[]): string {
  const texts: string[] = [];
  for (const stack = pieces.toReversed(); stack.length > 0;) {
    const piece = stack.pop() as Piece;
    if (typeof piece === 'string') texts.push(piece);
    else for (const each of piece().reverse()) stack.push(each);
  }
  return texts.join('');
}
