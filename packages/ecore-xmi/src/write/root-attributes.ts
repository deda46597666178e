import type { URI } from '@emfkit/common-util';
import type { EPackage } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { VERSIONED_XMI } from '../document/file-details.js';
import { XMI_URI, XSI_URI } from '../xml/namespaces.js';
import type { Target } from './target.js';

type Attribute = readonly [name: string, value: string];

/**
 * The locations of the schemas and metamodels, by namespace: those that are `given`, then those of the packages used. A
 * package that is in no file, such as a generated one, keeps the location that was `read`, unless it is built in.
 */
export function schemaLocations(
  { prefixes, addresses }: Target,
  given: Map<string, string>,
  read?: ReadonlyMap<string, URI | null>,
): Map<string, string> {
  const locations = new Map(given);
  for (const namespace of ['', ...prefixes.declarations().map(([each]) => each)]) {
    const ePackage = prefixes.packages.get(namespace);
    const uri = ePackage?.eResource()?.uri.toString();
    if (!ePackage || uri === undefined || locations.has(namespace)) continue;
    const kept = uri === rootOf(ePackage).nsURI && !stateOf(ePackage).extras?.frozen ? read?.get(namespace) : null;
    if (kept) locations.set(namespace, addresses.spell(kept));
    else if (uri !== ePackage.nsURI)
      locations.set(namespace, (addresses.href(stateOf(ePackage)) ?? '').replace(/#\/$/, ''));
  }
  return locations;
}

function rootOf(ePackage: EPackage): EPackage {
  return ePackage.eSuperPackage === null ? ePackage : rootOf(ePackage.eSuperPackage);
}

/** The attributes that open the root element. `xmiVersion` is that of a versioned namespace, if there is to be one. */
export function rootAttributes(
  { prefixes }: Target,
  xmiVersion: string | null,
  locations: Map<string, string>,
): Attribute[] {
  const attributes: Attribute[] = [];
  if (prefixes.usesXMI) {
    attributes.push(['xmi:version', xmiVersion ?? '2.0']);
    attributes.push(['xmlns:xmi', xmiVersion === null || xmiVersion === '2.0' ? XMI_URI : VERSIONED_XMI + xmiVersion]);
  }
  if (prefixes.usesXSI || locations.size > 0) attributes.push(['xmlns:xsi', XSI_URI]);
  for (const [namespace, all] of prefixes.declarations()) {
    for (const prefix of all) attributes.push([prefix === '' ? 'xmlns' : `xmlns:${prefix}`, namespace]);
  }
  const pairs = [...locations].filter(([namespace]) => namespace !== '');
  if (pairs.length > 0) attributes.push(['xsi:schemaLocation', pairs.flat().join(' ')]);
  const unqualified = locations.get('');
  if (unqualified !== undefined) attributes.push(['xsi:noNamespaceSchemaLocation', unqualified]);
  return attributes;
}
