import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Ecore,
  type EObject,
  type EPackage,
  formatProblem,
  isEObject,
  isReference,
  type Resource,
  ResourceSet,
  validate,
} from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { binary } from '@emfkit/ecore-binary';
import { xmi, xmiFormat } from '@emfkit/ecore-xmi';
import { xsd } from '@emfkit/ecore-xsd';
import { Difference, expectEqual } from '../compare.js';
import { dumpOf } from '../suites/corpus-dump.js';
import { faultOf, type Report } from './report.js';
import { documentDepartures, schemaDepartures } from './schema-departures.js';

/** A schema, and what Eclipse makes of it. Paths are relative to the file of cases. */
interface SchemaCase {
  readonly name: string;
  readonly schema: string;
  readonly maps: Readonly<Record<string, string>>;
  readonly expected: readonly string[];
  /** `objects` is null for a document that Java refuses. */
  readonly documents: readonly { readonly file: string; readonly objects: number | null }[];
}

/** How often each kind of difference on purpose was met. */
export type Counts = Map<string, number>;

function count(counts: Counts, { kind }: { readonly kind: string }): void {
  counts.set(kind, (counts.get(kind) ?? 0) + 1);
}

/** Imports each schema, compares the packages with Eclipse's, and opens the documents. Gives the packages by case. */
export async function checkSchemas(
  folder: string,
  report: Report,
  counts: Counts = new Map(),
): Promise<Map<string, EPackage[]>> {
  const cases = readFileSync(join(folder, 'cases.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as SchemaCase);
  const packages = new Map<string, EPackage[]>();
  for (const { name, schema, maps, expected, documents } of cases) {
    const uriMap = Object.fromEntries(Object.entries(maps).map(([from, to]) => [from, join(folder, to)]));
    const models = new ResourceSet({
      formats: [xmiFormat({ keepLayout: true }), xsd],
      uriHandlers: [fileSystem],
      uriMap,
    });
    const imported = await models.load(join(folder, schema));
    const theirs = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });
    for (const path of expected) await theirs.load(join(folder, path));
    report(name, await faultOf(() => comparePackages(imported, theirs.resources.flatMap(packagesIn), counts)));
    for (const { file, objects } of documents)
      report(
        file,
        await faultOf(async () =>
          checkDocument(await models.load(join(folder, file), { lenient: true }), objects, counts),
        ),
      );
    packages.set(name, packagesIn(imported));
  }
  return packages;
}

function packagesIn({ contents }: Resource): EPackage[] {
  return contents.filter((root) => Ecore.EPackage.isInstance(root));
}

function comparePackages(imported: Resource, expected: readonly EPackage[], counts: Counts): void {
  const byNamespace = (a: EPackage, b: EPackage): number => String(a.nsURI).localeCompare(String(b.nsURI));
  const [ours, theirs] = [packagesIn(imported).sort(byNamespace), expected.toSorted(byNamespace)];
  expectEqual(ours.map(nameOf), theirs.map(nameOf), 'packages');
  ours.forEach((each, i) => compareElements(each, theirs[i], counts));
  const errors = validate(imported).filter(({ severity }) => severity === 'error');
  expectEqual(
    errors.map(({ message }) => message),
    [],
    'findings',
  );
}

/** Compares all that an `.ecore` file holds, in its order. */
function compareElements(ours: EObject, theirs: EObject, counts: Counts): void {
  expectEqual(ours.eClass().name, theirs.eClass().name, `the class of ${String(nameOf(ours))}`);
  for (const feature of ours.eClass().eAllStructuralFeatures) {
    if (feature.transient || !(ours.eIsSet(feature) || theirs.eIsSet(feature))) continue;
    const [actual, expected] = [ours, theirs].map((each) =>
      feature.many ? each.eList(feature).toArray() : [each.eGet(feature)],
    );
    try {
      const path = `${feature.name} of ${String(nameOf(ours))}`;
      if (!isReference(feature) || !feature.containment) expectEqual(actual.map(nameOf), expected.map(nameOf), path);
      else expectEqual(actual.length, expected.length, `the number of ${path}`);
      if (isReference(feature) && feature.containment)
        actual.forEach((child, i) => compareElements(child as EObject, expected[i] as EObject, counts));
    } catch (error) {
      const departure =
        error instanceof Difference && schemaDepartures.find(({ applies }) => applies(ours, feature.name, expected[0]));
      if (!departure) throw error;
      count(counts, departure);
    }
  }
}

/** An element by its namespace and its path there, and any other value as it is. */
function nameOf(value: unknown): unknown {
  if (Ecore.EPackage.isInstance(value)) return value.nsURI;
  if (!isEObject(value)) return value;
  return `${nameOf(value.eContainer()) as string}/${Ecore.ENamedElement.isInstance(value) ? value.name : value.eClass().name}`;
}

async function checkDocument(document: Resource, objects: number | null, counts: Counts): Promise<void> {
  if (objects === null) return expectEqual(document.errors.length > 0, true, 'has errors');
  expectEqual(document.errors.map(formatProblem), [], 'errors');
  const text = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');
  const original = text(readFileSync(document.uri.toFilePath() ?? ''));
  expectEqual(text(document.serialize()), original, 'saved');
  const more = [...document.allContents()].length - objects;
  const departure = documentDepartures.find((each) => each.more === more && each.pattern.test(original));
  if (departure) count(counts, departure);
  else expectEqual(objects + more, objects, 'objects');

  const before = dumpOf(document);
  await document.reload({ format: binary, content: document.serialize({ format: binary, force: true }) });
  expectEqual(dumpOf(document), before, 'through the binary format');
  await document.reload({ format: xmi, content: document.serialize({ format: xmi }) });
  expectEqual(dumpOf(document), before, 'saved plainly');
}
