import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { loadConstraints, OclError } from '@emfkit/ocl';
import { Difference, expectSameMembers } from '../compare.js';

/** Compiles the Complete OCL documents in and below a folder against its metamodels: each alone, and all together. */
export async function checkRuleSet(folder: string, print: (line: string) => void): Promise<void> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort();
  const documents = paths.filter((path) => path.endsWith('.ocl'));
  if (documents.length === 0) throw new Difference(`${folder} has no documents.`);
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });
  for (const path of paths) if (path.endsWith('.ecore')) await models.load(path);

  const faults = new Set<string>();
  for (const each of [...documents, documents]) {
    await loadConstraints(models, each).catch((error: unknown) => {
      if (!(error instanceof OclError)) throw error;
      for (const { message } of [error, ...error.others]) faults.add(message);
    });
  }
  for (const fault of faults) print(fault);
  expectSameMembers([...faults], [], 'faults');
  print(`All ${documents.length} documents compile, alone and together`);
}
