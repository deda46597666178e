import { basename } from 'node:path';
import { Ecore, type EPackage, equals, type FeatureMapEntry, isFeatureMap, type Resource, uriOf } from '@emfkit/ecore';
import { type XMIOptions, xmiFormat } from '@emfkit/ecore-xmi';
import { readCases } from '../case-files.js';
import { Difference, expectEqual } from '../compare.js';
import { type CorpusCase, loadCorpusFile } from '../suites/corpus.js';
import { type Generated, GeneratedProject } from './generated-project.js';

/** A file as it was loaded reflectively, and the code for the packages that it has or needs. */
interface Subject {
  readonly testCase: CorpusCase;
  readonly directory: string;
  readonly resource: Resource;
  readonly generated: Generated;
}

/**
 * Generates code for each metamodel of a corpus that has no validation error, and for the metamodels of each model. It
 * must compile, its packages must save as the originals do, and so must the models that are loaded with them.
 */
export async function checkGeneratedCode(folder: string, print: (line: string) => void): Promise<void> {
  const project = new GeneratedProject();
  const [metamodels, models]: Subject[][] = [[], []];
  try {
    for (const [each, { directory }] of readCases([folder])) {
      const testCase = each as CorpusCase;
      const { file, loads, findings } = testCase;
      const isMetamodel = file.endsWith('.ecore');
      if (!loads || (isMetamodel && findings.some(({ severity }) => severity === 'error'))) continue;
      const resource = await loadCorpusFile(testCase, directory);
      const generated = project.add(basename(file), isMetamodel ? packagesIn(resource) : packagesFor(resource));
      (isMetamodel ? metamodels : models).push({ testCase, directory, resource, generated });
    }
    project.compile();
    print(`The code for ${metamodels.length} metamodels, and for those of ${models.length} models, compiles`);

    for (const subject of metamodels) await expectSameMetamodel(subject);
    print(`${metamodels.length} generated metamodels save as their originals do`);

    let placed = 0;
    for (const subject of models) if ((await expectSameModel(subject)) === 'placed') placed++;
    print(`${models.length - placed} models save the same bytes with generated packages`);
    print(`${placed} more do once those are told where their files are, which the saved model names`);
  } finally {
    project.dispose();
  }
}

function packagesIn(resource: Resource): EPackage[] {
  return resource.contents.filter((root) => Ecore.EPackage.isInstance(root));
}

/** The packages of the classes that a model and the files around it use, those of its proxies and entries included. */
function packagesFor({ resourceSet }: Resource): EPackage[] {
  const used = new Set<EPackage | null | undefined>();
  for (const object of resourceSet?.allContents() ?? []) {
    for (const each of [object, ...object.eCrossReferences()]) used.add(each.eClass().ePackage);
    for (const map of object.eClass().eAllAttributes.filter(isFeatureMap)) {
      for (const { feature } of object.eList<FeatureMapEntry>(map)) used.add(feature.eContainingClass?.ePackage);
    }
  }
  return [...(resourceSet?.packages ?? [])].filter((each) => used.has(each) && isEcoreFile(each.eResource()));
}

function isEcoreFile(resource: Resource | null): boolean {
  return resource?.uri.scheme === 'file' && resource.uri.fileExtension === 'ecore';
}

async function expectSameMetamodel({ testCase: { file }, resource, generated }: Subject): Promise<void> {
  const roots = packagesIn(resource);
  const packages = await generated.load();
  for (const root of roots) {
    // Generated code spells the URIs of proxies in another way, so with those `equals` does not hold.
    const twin = packages.find((each) => areNamesakes(each, root) && (generated.hasProxies || equals(each, root)));
    if (twin === undefined) throw new Difference(`${file}: no generated package is equal to ${root.name}`);
    // Each generated package has a resource of its own, so the packages of one file do not save as one.
    if (roots.length === 1) expectEqual(savedAnywhere(twin), savedAnywhere(root), file);
  }
}

function areNamesakes(a: EPackage, b: EPackage): boolean {
  return a.name === b.name && a.nsURI === b.nsURI;
}

/** What a package saves as, but for what depends on its place: the URIs of other files, and where lines wrap. */
function savedAnywhere(ePackage: EPackage): string {
  return textOf(ePackage.eResource() as Resource, { encoding: 'UTF-8' }, 'memory:/saved.ecore')
    .replace(/(?<=[" ])[^" #]+(?=#)/g, '')
    .replace(/\n +(?=[^ <])/g, ' ');
}

/** A reflective save may say where the `.ecore` file was found. Generated packages have none, until they are placed. */
async function expectSameModel({ testCase, directory, resource, generated }: Subject): Promise<'same' | 'placed'> {
  const { file, extendedMetaData } = testCase;
  const packages = await generated.load();
  const typed = await loadCorpusFile({ ...testCase, metamodels: [] }, directory, packages);
  expectEqual(
    typed.errors.map(({ message }) => message),
    [],
    `${file}: errors`,
  );
  const stray = [...typed.allContents()].find((object) => isEcoreFile(object.eClass().eResource()));
  if (stray) throw new Difference(`${file} was read with ${uriOf(stray.eClass())?.toString()}, not a generated class`);

  const expected = textOf(resource, { extendedMetaData });
  if (textOf(typed, { extendedMetaData }) === expected) return 'same';
  const homes = packages.map((ePackage) => ePackage.eResource() as Resource);
  const before = homes.map(({ uri }) => uri);
  const originals = resource.resourceSet?.resources.flatMap(packagesIn) ?? [];
  packages.forEach((ePackage, index) => {
    homes[index].uri = originals.find((each) => areNamesakes(each, ePackage))?.eResource()?.uri ?? before[index];
  });
  expectEqual(textOf(typed, { extendedMetaData }), expected, file);
  homes.forEach((home, index) => (home.uri = before[index]));
  return 'placed';
}

function textOf(resource: Resource, options: XMIOptions, to?: string): string {
  const format = xmiFormat({ ...options, lineDelimiter: '\n' });
  return Buffer.from(resource.serialize({ format, to })).toString('latin1');
}
