// Migrates the models in a folder, and writes them to a new one: all of them, or none.
import { existsSync } from 'node:fs';
import { cp, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import {
  type DynamicEObject,
  Ecore,
  type EObject,
  type EPackage,
  equals,
  formatProblem,
  IOError,
  LoadError,
  type Problem,
  type Resource,
  ResourceSet,
  SaveError,
  validate,
} from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { toVersion2 } from './steps.js';

async function migrate(from: string, to: string): Promise<number> {
  const models = new ResourceSet({ formats: [xmiFormat({ keepLeadingComments: true })], uriHandlers: [fileSystem] });
  const metamodel = await loadMetamodel(models, 'staff-1.ecore');
  const files = new Map<string, Resource>();
  for (const name of (await readdir(from, { recursive: true })).sort()) {
    if (name.endsWith('.xmi')) files.set(name, await models.load(join(from, name), { locations: true, follow: false }));
  }
  const resources = [...files.values()];
  const objects = (): DynamicEObject[] => resources.flatMap((resource) => [...resource.allContents()]);
  const findings = (): Problem[] =>
    validate(objects(), { contents: false }).map(({ object, message }) => problemAt(object, message));

  // A warning tells of something that a save would drop, such as a comment. Validating also resolves the references
  // between the files, which must happen while their paths, such as //@people.1, still lead somewhere.
  stopAt([...resources.flatMap(({ warnings }) => warnings), ...findings()]);

  const refusals: Problem[] = [];
  toVersion2({
    metamodel,
    instancesOf: (eClass) => objects().filter((object) => eClass.isInstance(object)),
    refuse: (object, message) => refusals.push(problemAt(object, message)),
  });
  stopAt(refusals);
  stopAt(findings());
  if (!equals(metamodel, await loadMetamodel(models, 'staff-2.ecore')))
    throw new Error('The steps do not lead to staff-2.ecore.');

  const scratch = await mkdtemp(`${resolve(to)}-`);
  try {
    const draft = join(scratch, 'draft');
    await cp(from, draft, { recursive: true, dereference: true });
    // All files move before one is saved, so that the references lead to the new ones.
    for (const [name, resource] of files) resource.uri = join(draft, name);
    for (const resource of resources) await resource.save();
    await rename(draft, to);
  } finally {
    await rm(scratch, { recursive: true });
  }
  return files.size;
}

async function loadMetamodel(models: ResourceSet, file: string): Promise<EPackage> {
  const root = (await models.load(new URL(`../${file}`, import.meta.url))).contents.get(0);
  if (!Ecore.EPackage.isInstance(root)) throw new Error(`${file} holds no package.`);
  return root;
}

/** A problem at the line of an object, or of its container if a step has made it. */
function problemAt(object: EObject, message: string): Problem {
  const resource = object.eResource()!;
  const location = resource.locationOf(object);
  if (!location) return problemAt(object.eContainer()!, message);
  return { severity: 'error', code: 'migration', message, uri: resource.uri, ...location };
}

function stopAt(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new SaveError(problems);
}

const [from, to] = process.argv.slice(2);
if (!from || !to || !existsSync(from) || existsSync(to)) {
  console.error('Name a folder of models, and a folder that does not exist yet.');
  process.exit(2);
}
try {
  console.log(`Files migrated to ${to}: ${await migrate(from, to)}`);
} catch (error) {
  if (error instanceof LoadError || error instanceof SaveError)
    console.error(error.problems.map(formatProblem).join('\n'));
  else if (error instanceof IOError) console.error(error.message);
  else throw error;
  console.error('Nothing was written.');
  process.exitCode = 1;
}
