/** Checks the projects of real tools. Each is given only its folder, and is edited in a copy. */
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { type DynamicEObject, type EObject, type Resource, validate } from '@emfkit/ecore';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { compile } from '@emfkit/ocl';
import { openProject } from '@emfkit/project/node';
import { Difference, expectEqual } from '../compare.js';
import { type CorpusCase, loadCorpusFile } from '../suites/corpus.js';
import { checkLayout } from './layout.js';
import { EMFKIT } from './project-copy.js';
import type { Report } from './report.js';

/** The codes of findings that say that a file is broken, or is of another version than its metamodel. */
const OF_THE_FILE =
  /^(unknownFeature|unknownClass|unresolvedReference|illegalValue|Every(?!FeatureEvaluates)\w+|UniqueID)$/;

/** Checks each folder that has a `set.json`, on the files that this lists. */
export async function checkProjects(folder: string, report: Report): Promise<void> {
  for (const tool of readdirSync(folder).filter((name) => existsSync(join(folder, name, 'set.json')))) {
    const copy = mkdtempSync(join(tmpdir(), 'emfkit-project-'));
    try {
      cpSync(join(folder, tool), copy, { recursive: true });
      for (const path of readdirSync(copy, { recursive: true })) chmodSync(join(copy, path.toString()), 0o755);
      chmodSync(copy, 0o755);
      const { models } = JSON.parse(readFileSync(join(copy, 'set.json'), 'utf8')) as { models: string[] };
      rmSync(join(copy, 'set.json'));
      const findings = findingsOfCommand(copy);
      for (const path of models) await attempt(`${tool}/${path}`, report, () => checkFile(copy, path, findings));
    } finally {
      rmSync(copy, { recursive: true });
    }
  }
}

/** Checks the layout of each file of the corpus that Java can load. */
export async function checkCorpus(folder: string, report: Report): Promise<void> {
  const lines = readFileSync(join(folder, 'cases.jsonl'), 'utf8').trim().split('\n');
  for (const testCase of lines.map((line) => JSON.parse(line) as CorpusCase).filter(({ loads }) => loads)) {
    await attempt(testCase.file, report, async () => {
      const format = xmiFormat({ extendedMetaData: testCase.extendedMetaData, keepLayout: true });
      const original = readFileSync(join(folder, testCase.file));
      const resource = await loadCorpusFile(testCase, folder);
      const reload = async (content: Uint8Array): Promise<Uint8Array> => {
        await resource.reload({ format, content, locations: true });
        return content;
      };
      await reload(original);
      // Reading all of a model must not change what is saved.
      validate(resource);
      await checkLayout({ resource, textOf, saveAndReload: () => reload(resource.serialize()) }, original);
    });
  }
}

export async function attempt(name: string, report: Report, check: () => Promise<string | void>): Promise<void> {
  try {
    report(name, null, (await check()) ?? undefined);
  } catch (error) {
    report(name, error instanceof Difference ? error.message : ((error as Error).stack ?? ''));
  }
}

interface Finding {
  readonly severity: string;
  readonly code: string;
  readonly message: string;
}

/** The errors that `emfkit validate` finds in a folder, by the URIs of its files. */
function findingsOfCommand(folder: string): Map<string, Finding[]> {
  const args = [EMFKIT, 'validate', folder, '--format', 'json'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1e9 });
  if (stdout === '') throw new Error(stderr);
  const { files } = JSON.parse(stdout) as { files: { uri: string; diagnostics: Finding[] }[] };
  return new Map(
    files.map(({ uri, diagnostics }) => [uri, diagnostics.filter(({ severity }) => severity === 'error')]),
  );
}

/** Returns a note if the file itself has errors. */
async function checkFile(folder: string, path: string, findings: Map<string, Finding[]>): Promise<string | undefined> {
  const project = await openProject(folder);
  expectEqual([project.files.includes(path), project.problems], [true, []], 'found');
  const resource = await project.load(path);
  if (resource.contents.length === 0) throw new Difference(`it did not open: ${resource.errors[0]?.message}`);
  const errors = findings.get(resource.uri.toString());
  const strange = errors?.find(({ code }) => !OF_THE_FILE.test(code));
  if (!errors || strange) throw new Difference(`emfkit validate: ${strange?.message ?? 'the file was not checked'}`);
  if (path.endsWith('.uml')) checkUML(resource);

  const saveAndReload = async (): Promise<Uint8Array> => {
    const written = await project.save();
    expectEqual(written.filter((each) => each !== resource).map(String), [], 'other files that were written');
    await resource.reload({ lenient: true });
    return readFileSync(join(folder, path));
  };
  await checkLayout({ resource, textOf, saveAndReload }, readFileSync(join(folder, path)));
  return errors.length === 0 ? undefined : `${errors.length} errors of its own, such as: ${errors[0].message}`;
}

/** Compares the answers of OCL with what the stored features say. */
function checkUML(resource: Resource): void {
  const packages = resource.resourceSet?.packages;
  const has = (object: EObject, name: string): boolean => object.eClass().getEStructuralFeature(name) !== null;
  const ask = (object: EObject, text: string): unknown =>
    compile(text, { context: object.eClass(), packages }).evaluate(object);
  const label = (object: unknown): string | null =>
    object ? ((object as EObject).eResource()?.getURIFragment(object as EObject) ?? '') : null;
  const applications = resource.contents.filter((root) => !has(root, 'owner'));
  for (const element of [...resource.allContents()].filter((each) => has(each, 'owner'))) {
    const at = resource.getURIFragment(element);
    const container = element.eContainer();
    expectEqual(
      label(ask(element, 'owner')),
      container && has(container, 'owner') ? label(container) : null,
      `owner of ${at}`,
    );
    if (/^(Class|Property|Enumeration|Stereotype|Package|Operation)$/.test(element.eClass().name)) {
      const names: unknown[] = [];
      for (let each: DynamicEObject | null = element; each !== null; each = each.eContainer()) names.unshift(each.name);
      expectEqual(
        ask(element, 'qualifiedName'),
        names.every(Boolean) ? names.join('::') : null,
        `qualifiedName of ${at}`,
      );
    }
    if (has(element, 'upperValue')) {
      const [lower, upper] = ['lowerValue', 'upperValue'].map(
        (name) => ((element[name] as DynamicEObject | null)?.value as number | undefined) ?? 1,
      );
      const bounds = `lower = ${lower} and upper = ${upper === -1 ? '*' : upper}`;
      expectEqual([ask(element, bounds), element.upper], [true, upper], `bounds of ${at}`);
    }
    if (has(element, 'superClass')) {
      const generals = element.eList<DynamicEObject>('generalization').map((each) => label(each.general));
      expectEqual((ask(element, 'superClass->asSequence()') as unknown[]).map(label), generals, `superClass of ${at}`);
    }
    const applied = applications
      .filter((each) => each.eCrossReferences().includes(element))
      .map((each) => each.eClass().name);
    expectEqual(
      (ask(element, 'getAppliedStereotypes().name->asSequence()') as string[]).sort(),
      applied.sort(),
      `stereotypes of ${at}`,
    );
  }
}

/** The text of a file, or of the first entry of a zip archive. */
export function textOf(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes);
  if (buffer[0] === 0xff || buffer[0] === 0xfe)
    return new TextDecoder(buffer[0] === 0xff ? 'utf-16le' : 'utf-16be').decode(buffer);
  const isZipped = buffer.toString('latin1', 0, 2) === 'PK';
  return (
    isZipped ? inflateRawSync(buffer.subarray(30 + buffer.readUInt16LE(26) + buffer.readUInt16LE(28))) : buffer
  ).toString();
}
