/** Keeps the declarations of prefixes right in a file whose layout is kept. */
import type { Original } from '../document/original.js';
import type { Prefixes } from '../write/prefixes.js';
import type { FileText } from './file-text.js';
import type { Save } from './save.js';
import type { Attribute, Tag } from './tag.js';

/** The prefix that an attribute declares, or null if it is no declaration. */
export function prefixDeclaredBy({ name }: Attribute): string | null {
  return name === 'xmlns' ? '' : name.startsWith('xmlns:') ? name.slice(6) : null;
}

/** The current form of a namespace of a file. It differs if the package was given another `nsURI`. */
export function namespaceNow({ packages }: Original, namespace: string): string {
  const then = packages.get(namespace);
  return then && then.ePackage.nsURI !== then.nsURI ? (then.ePackage.nsURI ?? namespace) : namespace;
}

/** Registers the file's own prefixes for a save. New names do not use a prefix that an inner element redefines. */
export function adoptPrefixes(prefixes: Prefixes, original: Original): void {
  const declarations = original.declarations.map(([p, namespace, depth]) => ({
    p,
    namespace: namespaceNow(original, namespace),
    depth,
  }));
  for (const { p, namespace, depth } of declarations) {
    if (depth > 1)
      prefixes.inner.set(
        p,
        (prefixes.inner.has(p) ? prefixes.inner.get(p) : namespace) === namespace ? namespace : null,
      );
  }
  for (const { p, namespace, depth } of declarations) {
    if (depth === 1 && !prefixes.claim(p, namespace)) prefixes.inner.set(p, null);
  }
  for (const [namespace, { ePackage }] of original.packages) {
    if (namespace !== '' && !prefixes.aliases.has(ePackage))
      prefixes.aliases.set(ePackage, namespaceNow(original, namespace));
  }
}

/** Changes the declarations of a tag whose packages have other namespaces now. */
export function renameNamespaces(save: Save, file: FileText, tag: Tag): void {
  for (const attribute of tag.attributes) {
    if (prefixDeclaredBy(attribute) !== null)
      save.set(file, attribute, namespaceNow(file.original, file.valueOf(attribute.raw)));
  }
}

/**
 * Keeps the meaning of the prefixes in an element that moves. They are declared at the root if possible, and otherwise
 * in `tag`. Returns whether all could be declared at the root.
 */
export function carryPrefixes(save: Save, file: FileText, number: number, tag: Tag | null): boolean {
  const { original, starts, ends } = file;
  if (file === save.file && save.target.prefixes.inner.size === 0) return true;
  const scope = new Map<string, string | null>();
  for (let each = number; ; each = original.parents[each]) {
    const start = each < 0 ? file.topStart : starts[each];
    for (const attribute of file.tagAt(start).attributes) {
      const prefix = prefixDeclaredBy(attribute);
      // The declarations of the element itself go with it, unless they were those of its whole file.
      const isOwn = each === number && start !== file.topStart;
      if (prefix !== null && !scope.has(prefix)) scope.set(prefix, isOwn ? null : file.valueOf(attribute.raw));
    }
    if (each < 0) break;
  }
  const text = file.text.slice(starts[number], ends[number]);
  let isAtRoot = true;
  for (const [prefix, written] of scope) {
    const namespace = written && namespaceNow(original, written);
    if (!namespace || (prefix !== '' && !usesPrefix(text, prefix))) continue;
    const ePackage = original.packages.get(written)?.ePackage;
    const alias = ePackage && save.target.prefixes.aliases.get(ePackage);
    if (save.target.prefixes.claim(prefix, alias ?? namespace)) continue;
    isAtRoot = false;
    if (tag) save.add(tag, prefix === '' ? 'xmlns' : `xmlns:${prefix}`, namespace);
  }
  return isAtRoot;
}

/** Whether a text may have a name with a prefix. */
export function usesPrefix(text: string, prefix: string): boolean {
  for (let at = text.indexOf(`${prefix}:`); at >= 0; at = text.indexOf(`${prefix}:`, at + 1)) {
    if (at === 0 || /[\s<>/"']/.test(text[at - 1])) return true;
  }
  return false;
}
