/** The XML Schemas of a document. Another format imports them; this only knows that their packages are in `.xsd` resources. */
import type { URI } from '@emfkit/common-util';
import { Ecore, type EPackage, type ReadContext, type Resource, type ResourceSet } from '@emfkit/ecore';
import { documentRootOf, isDocumentRoot, packageNamespace, xmlName } from '@emfkit/ecore/internal';
import type { XMIOptions } from '../document/options.js';

/** Whether a URI is that of an XML Schema. */
export function isSchema(uri: URI | undefined): boolean {
  return uri?.fileExtension?.toLowerCase() === 'xsd';
}

/** Whether a package was imported from an XML Schema. */
export function isImported(ePackage: EPackage | null | undefined): boolean {
  return isSchema(ePackage?.eResource()?.uri);
}

/** Whether a package has a global element of some name. */
export function declares(ePackage: EPackage, element: string): boolean {
  return documentRootOf(ePackage)?.eStructuralFeatures.some((feature) => xmlName(feature) === element) ?? false;
}

/** A document of an imported schema is written as the schema requires, unless the options say otherwise. */
export function optionsToWrite(resource: Resource, options: XMIOptions): XMIOptions {
  const eClass = resource.contents.at(0)?.eClass();
  if (eClass === undefined || !isDocumentRoot(eClass) || !isImported(eClass.ePackage)) return options;
  const extendedMetaData = options.extendedMetaData ?? true;
  return { ...options, extendedMetaData, omitXMIVersion: options.omitXMIVersion ?? extendedMetaData };
}

/** The package for a root element without a namespace: one that declares it, or else the first that is not imported. */
export function unqualifiedPackageFor({ packages }: ResourceSet, element: string): EPackage | undefined {
  const unqualified = [...packages].filter((each) => packageNamespace(each) === null);
  return (
    packages.find('') ??
    unqualified.find((each) => declares(each, element)) ??
    unqualified.find((each) => !isImported(each))
  );
}

/**
 * Loads the schemas for the namespaces of a document, the root's first, and returns their packages. The empty string
 * stands for no namespace. A schema that imports the root's schema has its own copy of that package. The copy is then
 * used, so that the two fit together.
 */
export async function loadSchemas(
  namespaces: readonly string[],
  schemasFor: (namespace: string) => AsyncIterable<URI> | Iterable<URI>,
  { uri: base, resourceSet: set, ...context }: Pick<ReadContext, 'uri' | 'resourceSet' | 'load'>,
): Promise<Map<string, EPackage>> {
  const found = new Map<string, EPackage>();
  for (const namespace of namespaces) {
    if (found.has(namespace)) continue;
    for await (const uri of schemasFor(namespace)) {
      const real = set.uriMap.normalize(uri);
      // Most locations are web addresses that only stand for the schema.
      if (real.authority && real.authority !== base.authority && real.equals(uri)) continue;
      const roots = (await context.load(real))?.contents.filter((root) => Ecore.EPackage.isInstance(root)) ?? [];
      const packages = new Map(roots.map((each) => [packageNamespace(each) ?? '', each]));
      if (!packages.has(namespace)) continue;
      for (const [key, ePackage] of packages)
        if (packages.has(namespaces[0]) || !found.has(key)) found.set(key, ePackage);
      break;
    }
    if (found.size === 0) break;
  }
  return found;
}
