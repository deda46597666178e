/** Finds the package that an import names, among those that are loaded. */
import { InvalidURIError, URI } from '@emfkit/common-util';
import { Ecore, type EPackage, type Resource, type ResourceSet } from '@emfkit/ecore';

const SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** The file of the document or the metamodel that has an import. */
export interface Importer {
  readonly location: URI | string | null;
  /** Whether an import with a folder must not fall back on a file of its name in another folder. */
  readonly isStrict: boolean;
}

/** Whether a name tells where a file is, whatever the working directory. */
export function isAbsolute(name: string): boolean {
  return SCHEME.test(name) || /^(?:[a-z]:)?[/\\]/i.test(name);
}

/** The URI of the file that an import names, or null if the import does not name a file. */
export function targetOf(uri: string, importer: URI | string | null, models: ResourceSet): URI | null {
  const location = uri.split('#')[0].replaceAll('\\', '/').replaceAll(' ', '%20');
  try {
    if (SCHEME.test(location)) return models.toURI(location);
    const base = importer === null ? null : models.toURI(importer);
    return base === null || base.isRelative || !base.isHierarchical ? null : URI.parse(location).resolve(base);
  } catch (error) {
    if (!(error instanceof InvalidURIError)) throw error;
    return null;
  }
}

/**
 * The packages that an import may mean: the one with that `nsURI`, or the one in the file that it names. If that file
 * is not loaded, they are the packages of the files whose paths end most like it. More than one result means that the
 * import is ambiguous.
 */
export function packagesImported(uri: string, known: readonly EPackage[], importer: Importer): EPackage[] {
  const [location, fragment = ''] = uri.split('#');
  const named = [...known, Ecore.ePackage].find(({ nsURI }) => nsURI === uri || nsURI === location);
  const root = named ?? packageInFile(location, known, importer);
  return (root ? [root] : packagesByFileName(location, known, importer)).map((each) => packageAt(fragment, each));
}

function packageAt(fragment: string, root: EPackage): EPackage {
  const inner = fragment.length > 1 && fragment.startsWith('/') ? root.eResource()?.getEObject(fragment) : null;
  return Ecore.EPackage.isInstance(inner) ? inner : root;
}

export function rootPackageOf(resource: Resource | null): EPackage | undefined {
  return resource?.contents.find((root) => Ecore.EPackage.isInstance(root));
}

function packageInFile(location: string, known: readonly EPackage[], importer: Importer): EPackage | undefined {
  for (const models of new Set(known.flatMap((each) => each.eResource()?.resourceSet ?? []))) {
    const target = targetOf(location, importer.location, models);
    const found = target && packageIn(models, target);
    if (found) return found;
  }
  return undefined;
}

/** The package that a resource set has at a URI, or to whose `nsURI` it maps that. */
export function packageIn(models: ResourceSet, target: URI): EPackage | undefined {
  return models.packages.find(models.uriMap.normalize(target).toString()) ?? rootPackageOf(models.getResource(target));
}

function packagesByFileName(location: string, known: readonly EPackage[], { isStrict }: Importer): EPackage[] {
  const wanted = segmentsOf(location).filter((segment) => segment !== '.' && segment !== '..');
  const least = isStrict && !location.startsWith('platform:') ? Math.min(2, wanted.length) : 1;
  const files = [...new Set(known.flatMap((each) => each.eResource() ?? []))].flatMap((resource) => {
    const segments = segmentsOf(resource.uri.toString());
    const differs = wanted.findIndex((segment, index) => segment !== segments[index]);
    const root = known.find((each) => each.eSuperPackage === null && each.eResource() === resource);
    return root ? { root, likeness: differs < 0 ? wanted.length : differs } : [];
  });
  const best = Math.max(least, 1, ...files.map(({ likeness }) => likeness));
  const found = files.filter(({ likeness }) => likeness === best).map(({ root }) => root);
  return found.length === 0 && wanted[0] === 'Ecore.ecore' ? [Ecore.ePackage] : found;
}

/** The segments of a location, in reverse order. */
function segmentsOf(location: string): string[] {
  return location
    .replaceAll('%20', ' ')
    .split(/[/\\]+/)
    .reverse();
}
