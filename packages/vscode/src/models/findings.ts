import { URI } from '@emfkit/common-util';
import {
  type EObject,
  IOError,
  type ModelDiagnostic,
  type Problem,
  type Resource,
  type SourceLocation,
  type URIHandler,
} from '@emfkit/ecore';
import { PatchError } from '@emfkit/ecore-change';
import type { OclError } from '@emfkit/ocl';
import type { Project } from '@emfkit/project';
import { type Draft, escaped, isMetamodel, keyOf, loadDraft, openWith, type Place } from './drafts.js';
import { readRules } from './rules.js';

/** Something to show in the Problems view. Line and column count from 1, and are 0 for the whole file. */
export interface Finding extends Omit<Problem, 'severity'> {
  readonly severity: ModelDiagnostic['severity'];
  /** How many characters are at fault. Without it, the rest of the line is. */
  readonly length?: number;
}

/** The file that marks the top of a project. */
export const SETTINGS_FILE = 'emfkit.json';

/**
 * What `emfkit validate` finds in a project, with the unsaved edits made, and the errors of all its OCL documents.
 * A folder below it that has its own settings is checked as a project of its own.
 */
export async function checkProject(place: Place, handler: URIHandler, drafts: readonly Draft[]): Promise<Finding[]> {
  const documents: URI[] = [];
  const inner: string[] = [];
  const list: URIHandler['list'] = async (folder) => {
    const entries = (await handler.list?.(folder)) ?? [];
    if (keyOf(folder) !== keyOf(place.root) && entries.some(({ name }) => name === SETTINGS_FILE))
      inner.push(folder.toString());
    for (const { name, kind } of entries)
      if (kind === 'file' && /\.ocl$/i.test(name)) documents.push(URI.parse(folder.toString() + escaped(name)));
    return entries;
  };
  const project = await openWith(place, { ...handler, list }, drafts);
  const isInner = (uri: URI | string): boolean => inner.some((root) => keyOf(uri).startsWith(keyOf(root)));
  const files = project.files.filter((path) => !isInner(project.models.toURI(`./${path}`)));
  const parts = [
    await findingsIn(
      project,
      files,
      documents.filter((uri) => !isInner(uri)),
      drafts,
    ),
  ];
  for (const root of inner.filter((each) => !inner.some((outer) => outer !== each && each.startsWith(outer))))
    parts.push(await checkProject({ ...place, root }, handler, drafts));
  return parts.flat();
}

async function findingsIn(
  project: Project,
  files: readonly string[],
  documents: readonly URI[],
  drafts: readonly Draft[],
): Promise<Finding[]> {
  const parts: (readonly Finding[])[] = [];
  const resources: Resource[] = [];
  for (const path of files) {
    try {
      resources.push(await project.load(`./${path}`));
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      parts.push([findingOfError(error, [])]);
    }
  }
  await applyDrafts(project, drafts);

  const { documents: rules, errors } = await readRules(project.models, project.rules);
  const all = [...project.rules, ...documents];
  parts.push(errors.map((error) => findingOfError(error, all)));
  for (const uri of documents.filter((each) => !project.rules.some((rule) => keyOf(rule) === keyOf(each))))
    parts.push((await readRules(project.models, [uri])).errors.map((error) => findingOfError(error, [uri, ...all])));

  const constraints = rules.flatMap(({ invariants }) => invariants);
  for (const resource of resources) {
    // The extension shares its thread with others.
    await new Promise((resolve) => setTimeout(resolve));
    const diagnostics = project.validate(resource, { constraints });
    parts.push(
      resource.errors,
      resource.warnings,
      diagnostics.map((each) => findingOfDiagnostic(each, resource)),
    );
  }
  return [...project.problems, ...parts.flat()];
}

/** The edits of a model refer to the saved metamodel, so the edits of metamodels are applied last. */
async function applyDrafts(project: Project, drafts: readonly Draft[]): Promise<void> {
  const edited = drafts.filter(({ uri }) => project.models.getResource(uri) !== null);
  for (const draft of edited.sort((a, b) => Number(isMetamodel(a.uri)) - Number(isMetamodel(b.uri)))) {
    await loadDraft(project, draft).catch((error: unknown) => {
      // The file's editor reports that when it is saved.
      if (!(error instanceof PatchError)) throw error;
    });
  }
}

/** An object that is not in the file yet has the line of its nearest container that is. */
function findingOfDiagnostic({ severity, code, message, object }: ModelDiagnostic, checked: Resource): Finding {
  const resource = object.eResource() ?? checked;
  let place: SourceLocation | undefined;
  for (let each: EObject | null = object; each !== null && !place; each = each.eContainer())
    place = resource.locationOf(each);
  return { severity, code, message, uri: resource.uri, line: place?.line ?? 0, column: place?.column ?? 0 };
}

/** An error of OCL names its file by a path, or by a URI without escapes. */
function findingOfError(error: OclError | IOError, documents: readonly URI[]): Finding {
  const { code, reason: message } = error;
  if (error instanceof IOError) return { severity: 'error', code, message, uri: error.uri, line: 0, column: 0 };
  const { sourceName, line, column, text } = error;
  const uri = documents.find((each) => (each.toFilePath() ?? keyOf(each)) === sourceName);
  if (uri === undefined)
    return { severity: 'error', code, message: error.message, uri: documents[0], line: 0, column: 0 };
  return { severity: 'error', code, message, uri, line, column, length: text.length };
}
