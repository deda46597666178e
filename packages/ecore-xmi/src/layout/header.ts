/** The attributes of the outermost element that belong to the file: its prefixes, its version and its schema locations. */
import { Ecore, type EPackage } from '@emfkit/ecore';
import { parseURI, resolveAgainst } from '@emfkit/ecore/internal/formats';
import { stateOf } from '@emfkit/ecore/internal/storage';
import type { Original } from '../document/original.js';
import { schemaLocations } from '../write/root-attributes.js';
import { XMI_URI, XSI_URI } from '../xml/namespaces.js';
import { namespaceNow, prefixDeclaredBy, usesPrefix } from './namespaces.js';
import type { Save } from './save.js';
import type { Attribute, Tag } from './tag.js';

/** Whether a metamodel that the file may say where to find has gone to another file. */
export function hasMovedMetamodel({ packages }: Original): boolean {
  return [...packages.values()].some(({ ePackage, home }) => home !== (ePackage.eResource()?.uri ?? null));
}

/** Declares the namespaces that the new text needs, as Eclipse would, and removes those that only removed text used. */
export function updateHeader(save: Save, tag: Tag, body: string, hasDropped: boolean): void {
  const { file, target } = save;
  const { prefixes } = target;
  const declared = new Set(tag.attributes.map(prefixDeclaredBy));
  const added = new Set<string>();
  for (const [namespace, all] of prefixes.declarations()) {
    for (const prefix of all.filter((each) => !declared.has(each))) {
      declare(save, tag, prefix, namespace);
      added.add(namespace);
    }
  }

  const dropped = new Set<string>();
  const isSpare = (prefix: string): boolean => {
    const rest = tag.copy();
    rest.attributes = rest.attributes.filter((each) => prefixDeclaredBy(each) === null);
    return !usesPrefix(rest.toString(), prefix) && !usesPrefix(body, prefix) && usesPrefix(file.text, prefix);
  };
  const dropIfSpare = (attribute: Attribute): void => {
    if (!hasDropped || !isSpare(prefixDeclaredBy(attribute) as string)) return;
    dropped.add(file.valueOf(attribute.raw));
    tag.remove(attribute);
  };
  for (const attribute of tag.attributes.filter((each) => !/^(xmi|xsi|)$/.test(prefixDeclaredBy(each) ?? '')))
    dropIfSpare(attribute);
  for (const { raw } of tag.attributes) dropped.delete(file.valueOf(raw));
  updateLocations(save, tag, added, dropped);

  const xsi = tag.attributes.find(({ name }) => name === 'xmlns:xsi');
  if (xsi) dropIfSpare(xsi);
  if (prefixes.usesXMI && !declared.has('xmi') && (usesPrefix(body, 'xmi') || usesPrefix(tag.toString(), 'xmi'))) {
    save.add(tag, 'xmlns:xmi', XMI_URI, 0);
    if (!tag.attributes.some(({ name }) => name.endsWith(':version'))) save.add(tag, 'xmi:version', '2.0', 0);
  }
  if (prefixes.usesXSI && !declared.has('xsi') && (usesPrefix(body, 'xsi') || usesPrefix(tag.toString(), 'xsi')))
    declare(save, tag, 'xsi', XSI_URI);
}

/** Eclipse declares `xmi`, then `xsi`, then the others by the alphabet. */
function declare(save: Save, tag: Tag, prefix: string, namespace: string): void {
  const comesBefore = (attribute: Attribute): boolean => {
    const other = prefixDeclaredBy(attribute);
    if (other === null) return attribute.name === 'xmi:version';
    return other === 'xmi' || (prefix !== 'xsi' && (other === 'xsi' || other < prefix));
  };
  save.add(tag, prefix === '' ? 'xmlns' : `xmlns:${prefix}`, namespace, tag.attributes.findLastIndex(comesBefore) + 1);
}

function updateLocations(save: Save, tag: Tag, added: ReadonlySet<string>, dropped: ReadonlySet<string>): void {
  const { file, target, original } = save;
  const header = tag.attributes.filter((each) => file.roleOf(each) === 'header');
  const unqualified = header.find(({ name }) => name.endsWith(':noNamespaceSchemaLocation'));
  if (unqualified) save.set(file, unqualified, locationNow(save, '', file.valueOf(unqualified.raw)));

  const attribute = header.find(({ name }) => name.endsWith(':schemaLocation'));
  const old = attribute ? file.valueOf(attribute.raw) : '';
  let text = old.replace(
    /(\s*)(\S+)(\s+)(\S+)/g,
    (_, before: string, namespace: string, gap: string, location: string) => {
      const now = namespaceNow(original, namespace);
      return dropped.has(now) ? '' : before + now + gap + locationNow(save, namespace, location);
    },
  );
  for (const [namespace, location] of schemaLocations(target, new Map())) {
    const isWanted =
      (target.options.schemaLocation ?? attribute !== undefined) || isEmbedded(target.prefixes.packages.get(namespace));
    if (added.has(namespace) && isWanted && !text.split(/\s+/).includes(namespace)) text += ` ${namespace} ${location}`;
  }
  if (text === old) return;
  if (attribute && text.trim() === '') tag.remove(attribute);
  else if (attribute) save.set(file, attribute, /^\s/.test(old) ? text : text.trimStart());
  else
    save.add(
      tag,
      'xsi:schemaLocation',
      text.trim(),
      tag.attributes.findLastIndex((each) => file.roleOf(each) === 'header') + 1,
    );
}

/** A location stays as it is written, unless this file or the one that it names has moved. */
function locationNow({ original, target, leads }: Save, namespace: string, written: string): string {
  const uri = parseURI(written);
  if (uri === null || uri.trimFragment().isEmpty) return written;
  const then = resolveAgainst(original.uri, uri);
  const { ePackage, home } = original.packages.get(namespace) ?? {};
  const now = ePackage?.eResource()?.uri;
  if (ePackage && home && now && now !== home && leads.keyOf(then.trimFragment()) === leads.keyOf(home))
    return (target.addresses.href(stateOf(ePackage)) ?? written).replace(/#\/$/, '');
  return leads.isMoved && uri.isRelative && uri.hasRelativePath ? target.addresses.spell(then) : written;
}

/**
 * Whether a package lies inside another kind of model, as that of a UML profile does. It can then be found only by its
 * location.
 */
function isEmbedded(ePackage: EPackage | undefined): boolean {
  let top = ePackage?.eContainer();
  while (Ecore.EPackage.isInstance(top)) top = top.eContainer();
  return top !== null && top !== undefined;
}
