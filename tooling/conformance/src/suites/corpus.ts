import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { type EPackage, type Format, type Problem, type Resource, ResourceSet, validate } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { json } from '@emfkit/ecore-json';
import { xmi, xmiFormat } from '@emfkit/ecore-xmi';
import { Difference, expectEqual, expectSameMembers } from '../compare.js';
import type { Suite, TestCase } from '../suite.js';
import { dumpOf } from './corpus-dump.js';
import { isRepeated } from './repeated-findings.js';

interface Finding {
  readonly severity: string;
  readonly constraint: string;
  readonly object: string | null;
  readonly feature?: string;
}

/** A real file, and what Java makes of it. Paths are relative to the file of cases. */
export interface CorpusCase extends TestCase {
  readonly file: string;
  readonly metamodels: readonly string[];
  readonly uriMap: Readonly<Record<string, string>>;
  readonly extendedMetaData: boolean;
  readonly loads: boolean;
  readonly errors?: readonly { readonly class: string; readonly line: number }[];
  readonly objects: number;
  readonly dump: string;
  readonly resaved: string;
  readonly findings: readonly Finding[];
}

/** Loads a file, and compares its content, its findings and the bytes of a save, before and after reading it all. */
export const corpusSuite: Suite<CorpusCase> = {
  name: 'corpus',
  async run(testCase, { directory }) {
    const read = (path: string): Buffer => readFileSync(resolve(directory, path));
    const resource = await loadCorpusFile(testCase, directory);
    if (!testCase.loads) return expectError(resource.errors, testCase, read(testCase.file).toString('latin1'));
    expectEqual(
      resource.errors.map(({ line, message }) => `${line}: ${message}`),
      [],
      'errors',
    );

    const format = xmiFormat({ extendedMetaData: testCase.extendedMetaData, lineDelimiter: '\n' });
    const saved = (): string => Buffer.from(resource.serialize({ format })).toString('latin1');
    const resaved = read(testCase.resaved).toString('latin1');
    expectEqual(saved(), resaved, 'resaved');

    const dump = dumpOf(resource);
    expectEqual(dump.objects.length, testCase.objects, 'objects');
    expectEqual(dump, JSON.parse(gunzipSync(read(testCase.dump)).toString()), 'dump');
    const isNew = ({ constraint, object, feature }: Finding): boolean =>
      constraint !== 'EveryProxyResolves' || object === null || !isRepeated(resource.getEObject(object), feature);
    expectSameMembers(findingsOf(resource), testCase.findings.filter(isCompared).filter(isNew), 'findings');
    expectEqual(saved(), resaved, 'resaved after reading');
    await expectSameThroughJSON(
      resource,
      xmiFormat({ extendedMetaData: testCase.extendedMetaData, schemaLocation: true }),
    );
  },
};

/** Loads the file of a case, leniently, into a resource set that is set up as the recorder's was. */
export async function loadCorpusFile(
  testCase: CorpusCase,
  directory: string,
  packages?: EPackage[],
): Promise<Resource> {
  const pairs = Object.entries(testCase.uriMap).map(
    ([from, to]) => [locate(from, directory), locate(to, directory)] as const,
  );
  const uriMap = Object.fromEntries(pairs);
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem], uriMap, packages });
  for (const metamodel of testCase.metamodels) await models.load(locate(metamodel, directory));
  const format = xmiFormat({ extendedMetaData: testCase.extendedMetaData });
  return models.load(locate(testCase.file, directory), { format, lenient: true });
}

/** A URI of a case as it is, and a path as an absolute one. */
export function locate(text: string, directory: string): string {
  return /^[a-z][\w+.-]*:/i.test(text) ? text : resolve(directory, text) + (text.endsWith('/') ? '/' : '');
}

/** Takes the file to JSON and back to XMI. What only XMI can hold is given up. */
async function expectSameThroughJSON(resource: Resource, format: Format): Promise<void> {
  await resource.reload({ format, content: resource.serialize({ format }) });
  const direct = dumpOf(resource);
  await resource.reload({ format: json, content: resource.serialize({ format: json, force: true }) });
  await resource.reload({ format, content: resource.serialize({ format }) });
  expectEqual(dumpOf(resource), direct, 'through JSON');
}

/** Java gives the line where a start tag ends, and ours may be any line of that tag. */
function expectError(errors: readonly Problem[], testCase: CorpusCase, text: string): void {
  const [first] = testCase.errors ?? [];
  const code = first.class.replaceAll('-', '');
  const lines = text.split(/\r\n?|\n/);
  const tagStart = lines.slice(0, first.line).findLastIndex((line) => line.includes('<')) + 1;
  if (errors.some((error) => error.code.toLowerCase() === code && error.line >= tagStart && error.line <= first.line))
    return;
  const found = errors.slice(0, 3).map((error) => `${error.code} in line ${error.line}`);
  throw new Difference(`expected ${first.class} in line ${first.line}, got ${found.join(', ') || 'no error'}`);
}

function findingsOf(resource: Resource): Finding[] {
  return validate(resource)
    .map(({ severity, code, object, feature }) => ({
      severity,
      constraint: code,
      object: object.eResource() === resource ? resource.getURIFragment(object) : null,
      feature: code.startsWith('Every') ? feature?.name : undefined,
    }))
    .filter(isCompared);
}

/** The recorder has no OCL, so it could not judge the constraints that are delegated to it. */
function isCompared({ constraint }: Finding): boolean {
  return !constraint.startsWith('Delegated');
}
