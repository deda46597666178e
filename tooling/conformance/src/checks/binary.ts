import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Resource } from '@emfkit/ecore';
import { binary, binaryFormat, type BinaryStyle } from '@emfkit/ecore-binary';
import { readCases } from '../case-files.js';
import { expectEqual } from '../compare.js';
import { type CorpusCase, loadCorpusFile, locate } from '../suites/corpus.js';
import { dumpOf } from '../suites/corpus-dump.js';
import { faultOf, type Report } from './report.js';

const PROGRAM = fileURLToPath(new URL('../../clients/ResaveBinary.java', import.meta.url));
const JARS = ['common', 'ecore', 'ecore-xmi'].map((name) =>
  join(process.env.EMF_JARS ?? '/usr/share/java', `eclipse-emf-${name}.jar`),
);
const ALL: BinaryStyle[] = ['floatingPoint', 'date', 'proxyAttributes', 'enumerator', 'dataConverter'];
const FORMATS = [binaryFormat({ version: '1.0' }), binaryFormat({ styles: ALL })];

/** A file that has been written in each of the `FORMATS` for Java to read. */
interface Subject {
  readonly file: string;
  readonly resource: Resource;
  readonly paths: readonly string[];
  readonly metamodels: readonly string[];
  /** Each as `FROM=TO`. */
  readonly maps: readonly string[];
}

/**
 * Each loadable file must be the same after a save and a load in each version. Where there is a JDK, Java then reads
 * each of our files and writes it in the other version, and what we read of that must be the same again.
 */
export async function checkBinary(folder: string, report: Report): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'emfkit-binary-'));
  const subjects: Subject[] = [];
  try {
    for (const [each, { directory }] of readCases([folder])) {
      const testCase = each as CorpusCase;
      if (!testCase.loads) continue;
      const resource = await loadCorpusFile(testCase, directory);
      const paths = FORMATS.map((_, i) => join(scratch, `${subjects.length}-${i}`));
      const fault = await faultOf(async () => {
        roundFloats(resource);
        const before = dumpOf(resource);
        for (const [i, format] of FORMATS.entries()) {
          // What only XMI can hold, such as an xmi:Extension, is given up.
          const content = resource.serialize({ format, force: true });
          writeFileSync(paths[i], content);
          await resource.reload({ format, content });
          expectEqual(dumpOf(resource), before, `version 1.${i}`);
        }
      });
      report(testCase.file, fault);
      const metamodels = testCase.metamodels.map((path) => resolve(directory, path));
      const toURI = (text: string): string => String(resource.resourceSet?.toURI(locate(text, directory)));
      const maps = Object.entries(testCase.uriMap).map((pair) => pair.map(toURI).join('='));
      if (fault === null) subjects.push({ file: testCase.file, resource, paths, metamodels, maps });
    }
    if (JARS.every(existsSync) && spawnSync('javac', ['-version']).status === 0) await checkWithJava(subjects, report);
    else console.log('Skipped Java: install a JDK and libeclipse-emf-ecore-xmi-java, or set EMF_JARS.');
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** A float that was read from text keeps its spelling, and a binary file has only its bits. */
function roundFloats(resource: Resource): void {
  for (const object of resource.allContents()) {
    for (const attribute of object.eClass().eAllAttributes) {
      const isFloat = attribute.eType?.instanceClassName === 'float' && !attribute.many && !attribute.derived;
      if (isFloat && object.eIsSet(attribute)) object.eSet(attribute, Math.fround(object.eGet(attribute) as number));
    }
  }
}

/** Java's binary resources have no ids, and its reader forgets that an empty list of objects is set. */
function asJavaKeeps(resource: Resource): Resource {
  for (const object of resource.allContents()) {
    resource.setID(object, null);
    for (const reference of object.eClass().eAllReferences) {
      const mayBeEmpty = reference.many && reference.unsettable && !reference.derived;
      if (mayBeEmpty && object.eList(reference).length === 0) object.eUnset(reference);
    }
  }
  return resource;
}

async function checkWithJava(subjects: readonly Subject[], report: Report): Promise<void> {
  const input = subjects
    .map(({ resource, paths, metamodels, maps }) => [resource.uri, ...paths, maps.join(' '), ...metamodels].join('\t'))
    .join('\n');
  const args = ['-Xss64m', '-XX:TieredStopAtLevel=1', '-Duser.timezone=UTC', '-cp', JARS.join(delimiter), PROGRAM];
  const answers = spawnSync('java', args, { input, encoding: 'utf8', stdio: ['pipe', 'pipe', 'inherit'] }).stdout.split(
    '\n',
  );
  for (const [n, { file, resource, paths }] of subjects.entries()) {
    if ([...resource.allContents()].some((object) => object.eClass().eResource() === resource)) {
      report(file, null, 'not for Java, which reads no binary file that holds its own metamodel');
      continue;
    }
    const fault = await faultOf(async () => {
      expectEqual(answers[n], 'ok', "Java's answer");
      const before = dumpOf(asJavaKeeps(resource));
      for (const path of paths) {
        await resource.reload({ format: binary, content: readFileSync(path) });
        expectEqual(dumpOf(asJavaKeeps(resource)), before, 'as Java wrote it');
      }
    });
    report(`${file} through Java`, fault);
  }
}
