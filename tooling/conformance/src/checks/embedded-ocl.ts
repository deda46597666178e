import { basename } from 'node:path';
import { validate } from '@emfkit/ecore';
import { ocl } from '@emfkit/ocl';
import { readCases } from '../case-files.js';
import { expectSameMembers } from '../compare.js';
import { type CorpusCase, loadCorpusFile } from '../suites/corpus.js';

/** The metamodels of the corpus whose OCL does not all compile: how many of their expressions, and why. */
const REFUSED: Readonly<Record<string, readonly [count: number, reason: string]>> = {
  'ModelWithErrors.ecore': [14, 'they are faulty on purpose'],
  'Bug464808.profile.uml': [2, 'they break off in the middle'],
};

/** Checks the OCL of the metamodels in a corpus. All of it must compile, apart from what is known not to. */
export async function checkEmbeddedOcl(folder: string, print: (line: string) => void): Promise<void> {
  const refused: string[] = [];
  let files = 0;
  for (const [testCase, { directory }] of readCases([folder])) {
    const { file, loads, tags } = testCase as CorpusCase;
    if (!loads || !tags?.includes('ocl')) continue;
    const resource = await loadCorpusFile(testCase as CorpusCase, directory);
    const findings = validate(resource, { constraints: ocl.constraints && [ocl.constraints], builtIn: false });
    const faults = findings.filter(({ code }) => code === 'WellFormedOcl');
    const name = basename(file);
    files++;
    if (faults.length === 0) continue;
    refused.push(`${name}: ${faults.length}`);
    if (REFUSED[name]?.[0] === faults.length) print(`${name}: ${REFUSED[name].join(' refused: ')}`);
    else for (const { message } of faults) print(`${name}: ${message}`);
  }
  const expected = Object.entries(REFUSED).map(([name, [count]]) => `${name}: ${count}`);
  expectSameMembers(refused, expected, 'metamodels with OCL that is refused');
  print(`All OCL compiles in ${files - refused.length} of ${files} metamodels`);
}
