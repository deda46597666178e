/** The dialects that are short enough to share a file. */
import type { DynamicEObject, EObject } from '@emfkit/ecore';
import type { Dialect } from '../dialect.js';

/** A namespace without the number of its version. */
export function withoutVersion(namespace: string): string {
  return namespace.replace(/\/\d+(\.\d+)+(?=\/|$)/, '');
}

/** The diagrams of GMF, which Papyrus and Sirius write. */
export const notation: Dialect = {
  name: 'GMF notation',
  namespace: /^http:\/\/www\.eclipse\.org\/gmf\/runtime\/[\d.]+\/notation$/,
  canonicalNamespace: withoutVersion,
  xmlNames: { 'View.persistedChildren': 'children', 'Diagram.persistedEdges': 'edges' },
  code: {
    View: {
      diagram: (view) => [view, ...containersOf(view)].find((each) => has(each, 'persistedEdges')) ?? null,
    },
  },
};

/** Sirius's representations and their descriptions. */
export const sirius: Dialect = {
  name: 'Sirius',
  namespace: /^http:\/\/www\.eclipse\.org\/sirius\//,
  canonicalNamespace: withoutVersion,
  locations: {
    'environment:/viewpoint': ['org.eclipse.sirius.model', 'org.eclipse.sirius'].map(
      (plugin) => `platform:/plugin/${plugin}/model/Environment.odesign`,
    ),
    'environment:/diagram': ['org.eclipse.sirius.diagram', 'org.eclipse.sirius.diagram.model'].map(
      (plugin) => `platform:/plugin/${plugin}/model/DiagramEnvironment.odesign`,
    ),
  },
  code: { NodeMappingImport: { domainClass: importedClass }, ContainerMappingImport: { domainClass: importedClass } },
};

/** Capella has its release number in each namespace. */
export const capella: Dialect = {
  name: 'Capella',
  namespace: /^http:\/\/www\.polarsys\.org\/capella\//,
  canonicalNamespace: withoutVersion,
};

/** Archi zips a model together with its pictures. */
export const archi: Dialect = {
  name: 'Archi',
  namespace: /^http:\/\/www\.(archimatetool\.com|bolton\.ac\.uk)\/archimate/,
  canonicalNamespace: (namespace) => namespace.replace('bolton.ac.uk', 'archimatetool.com'),
  extendedMetaData: true,
  archiveEntry: 'model.xml',
};

/** An element of a generator model is named after the Ecore element that it configures: `//base/Annotation/source`. */
export const genModel: Dialect = {
  name: 'GenModel',
  namespace: /^http:\/\/www\.eclipse\.org\/.*\/GenModel$/,
  referencesAsAttributes: true,
  code: { GenEnum: { ecoreDataType: (self) => self.eGet('ecoreEnum') } },
  fragmentOf(object) {
    const names = [object, ...containersOf(object)].slice(0, -1).map(ecoreNameOf);
    return names.length === 0 || names.includes(undefined) ? undefined : `//${names.reverse().join('/')}`;
  },
};

/** Oomph starts a path at the nearest container that has an id: `//'tasks'/@setupTasks.0`. */
export const oomph: Dialect = {
  name: 'Oomph',
  namespace: /^http:\/\/www\.eclipse\.org\/oomph\//,
  extendedMetaData: true,
  code: {
    SetupTask: { excludedTriggers: () => '' },
    Requirement: { iD: { get: (self) => self.eGet('name'), set: (self, name) => self.eSet('name', name) } },
  },
  fragmentOf(object, segmentOf) {
    const way = [object, ...containersOf(object)];
    const start = way.findIndex((each) => idOf(each) !== null);
    if (start <= 0) return undefined;
    return `//'${encodeURIComponent(idOf(way[start]) ?? '')}'/${way.slice(0, start).reverse().map(segmentOf).join('/')}`;
  },
};

/** Amalthea refers to objects as `Name?type=Class`, in the same file or in any other of its folder. */
export const amalthea: Dialect = {
  name: 'Amalthea',
  namespace: /^http:\/\/app4mc\.eclipse\.org\/amalthea\//,
  canonicalNamespace: withoutVersion,
  folderURI: 'amlt:/',
  converters: {
    Address: {
      parse: (text) => BigInt.asIntN(64, BigInt(text)),
      print: (address) =>
        `0x${BigInt.asUintN(64, address as bigint)
          .toString(16)
          .toUpperCase()}`,
    },
  },
  fragmentOf: (object) => (has(object, 'uniqueName') ? uniqueNameOf(object) : undefined),
  code: {
    IReferable: { uniqueName: uniqueNameOf },
    INamed: { qualifiedName: (object) => nameSegmentsOf(object).join('.') },
  },
};

/**
 * A mapping that imports another inherits its class, unless it gives its own. The imported mapping may be in a missing
 * plug-in.
 */
function importedClass(mapping: DynamicEObject): unknown {
  const seen = new Set<EObject>();
  let each: DynamicEObject | null = mapping;
  while (each && !each.eIsSet('domainClass') && has(each, 'importedMapping') && seen.size < seen.add(each).size)
    each = each.importedMapping as DynamicEObject | null;
  return each?.eIsSet('domainClass') ? each.domainClass : '';
}

function uniqueNameOf(object: DynamicEObject): string {
  // Encodes a name as Java's `URLEncoder` does.
  const encode = (name: string): string =>
    encodeURIComponent(name || 'no-name')
      .replace(/[!'()~]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
      .replaceAll('%20', '+');
  return `${nameSegmentsOf(object).map(encode).join('/')}?type=${object.eClass().name}`;
}

/**
 * A class that redefines the operation for its prefix puts the name of its container or its namespace before its own.
 */
function nameSegmentsOf(object: DynamicEObject): string[] {
  const nameOf = (each: DynamicEObject): string => (each.name as string | null) ?? '';
  const redefines = (name: string): boolean =>
    object.eClass().eAllOperations.filter((operation) => operation.name === name).length > 1;
  const container = object.eContainer();
  const namespace = has(object, 'namespace') ? (object.namespace as DynamicEObject | null) : null;
  const outer = namespace ?? (container && has(container, 'name') ? container : null);
  if (outer === null) return [nameOf(object)];
  if (redefines('getNamePrefix')) return [nameOf(outer), nameOf(object)].filter((name, i) => name !== '' || i > 0);
  return namespace || redefines('getNamePrefixSegments')
    ? [...nameSegmentsOf(outer), nameOf(object)]
    : [nameOf(object)];
}

function ecoreNameOf(object: EObject): string | undefined {
  const feature = object.eClass().eAllReferences.find((each) => /^ecore[A-Z]/.test(each.name) && !each.derived);
  const element = feature && !feature.many ? (object.eGet(feature) as DynamicEObject | null) : null;
  const name = element?.eIsProxy()
    ? element.eProxyURI()?.fragment?.split('/').at(-1)
    : (element?.name as string | null);
  return name || undefined;
}

function idOf(object: EObject): string | null {
  const attribute = object.eClass().eIDAttribute;
  return attribute && (object.eGet(attribute) as string | null);
}

function has(object: EObject, feature: string): boolean {
  return object.eClass().getEStructuralFeature(feature) !== null;
}

/** The containers of an object, the nearest first. */
export function containersOf(object: EObject): DynamicEObject[] {
  const containers: DynamicEObject[] = [];
  for (let each = object.eContainer(); each !== null; each = each.eContainer()) containers.push(each);
  return containers;
}
