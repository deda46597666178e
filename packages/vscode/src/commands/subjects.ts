/** Finds and opens what a command is about. */
import { Ecore, type EPackage, type Resource } from '@emfkit/ecore';
import type { Project } from '@emfkit/project';
import * as vscode from 'vscode';
import { folderOf, handlerAt, placeAround, toModelURI, toVSCodeURI } from '../host/files.js';
import type { Unsaved } from '../host/unsaved.js';
import { type Draft, fileNameOf, isMetamodel, keyOf, loadDraft, openWith } from '../models/drafts.js';

/** What the commands need of the extension. */
export interface Context {
  readonly extension: vscode.Uri;
  readonly unsaved: Unsaved;
  /** Fires for a file that has changed, on disk or in an editor. */
  readonly onDidChange: vscode.Event<vscode.Uri>;
}

/** The answer to a question. If the user gave none, this ends the command. */
export function answered<T>(answer: T | undefined): T {
  if (answer === undefined) throw new vscode.CancellationError();
  return answer;
}

export function activeFile(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const uri = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
  return uri?.scheme === 'untitled' ? undefined : uri;
}

/** The folder that was clicked, or that of the file that was clicked or is active, or else one of the workspace. */
export async function folderFor(clicked: vscode.Uri | undefined): Promise<vscode.Uri> {
  if (clicked && (await vscode.workspace.fs.stat(clicked)).type & vscode.FileType.Directory) return clicked;
  const file = clicked ?? activeFile();
  if (file !== undefined) return folderOf(file);
  const folders = vscode.workspace.workspaceFolders ?? [];
  if (folders.length === 0) throw new Error('Open a folder first.');
  return (folders.length === 1 ? folders[0] : answered(await vscode.window.showWorkspaceFolderPick())).uri;
}

/** The project around a folder. */
export async function projectAround(folder: vscode.Uri, drafts: readonly Draft[] = []): Promise<Project> {
  return openWith(await placeAround(folder), handlerAt(folder), drafts);
}

/** The metamodel that was clicked or is active, or else the one that the user picks. */
export async function metamodelFor(clicked: vscode.Uri | undefined): Promise<vscode.Uri> {
  const file = clicked ?? activeFile();
  if (file !== undefined && isMetamodel(file.path)) return file;
  const project = await projectAround(await folderFor(clicked));
  const paths = project.files.filter(isMetamodel);
  if (paths.length === 0) throw new Error("This project has no .ecore file. Make one with 'emfkit: New Metamodel'.");
  const path =
    paths.length === 1 ? paths[0] : answered(await vscode.window.showQuickPick(paths, { title: 'Metamodel' }));
  return toVSCodeURI(project.models.toURI(`./${path}`));
}

/** Loads a file in its project, with its own unsaved edits if they are among `drafts`. Throws if it has errors. */
export async function loadWhole(
  file: vscode.Uri,
  drafts: readonly Draft[],
): Promise<{ project: Project; resource: Resource }> {
  const uri = toModelURI(file);
  const draft = drafts.findLast((each) => keyOf(each.uri) === keyOf(uri));
  const project = await projectAround(folderOf(file), draft ? [draft] : []);
  const resource = await (draft ? loadDraft(project, draft) : project.load(uri));
  const error = resource.errors.at(0);
  if (error) throw new Error(`${fileNameOf(uri)} has errors. The first is in line ${error.line}: ${error.message}`);
  return { project, resource };
}

/** The root packages of a metamodel. Throws if it has none. */
export function packagesIn({ contents, uri }: Resource): EPackage[] {
  const packages = contents.filter((root) => Ecore.EPackage.isInstance(root));
  if (packages.length === 0) throw new Error(`${fileNameOf(uri)} holds no package.`);
  return packages;
}
