import { type EClass, Ecore, type EObject } from '@emfkit/ecore';
import type { Project } from '@emfkit/project';
import * as vscode from 'vscode';
import { bytesIfAny, toModelURI } from '../host/files.js';
import { VIEW_TYPES } from '../host/model-editors.js';
import { isMetamodel } from '../models/drafts.js';
import { answered, folderFor, projectAround } from './subjects.js';

/** Asks for a name and a namespace, and opens a metamodel with an empty package. */
export async function newMetamodel(clicked?: vscode.Uri): Promise<void> {
  const folder = await folderFor(clicked);
  const title = 'New Metamodel';
  const name = answered(
    await vscode.window.showInputBox({
      title,
      prompt: 'The name of its package, and of its file',
      placeHolder: 'library',
      validateInput: (text) =>
        /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text)
          ? whyNot(folder, `${text}.ecore`)
          : 'Use letters, digits and _, and start with a letter.',
    }),
  );
  const nsURI = answered(
    await vscode.window.showInputBox({
      title,
      prompt: 'Its namespace, by which models name it',
      value: `http://example.org/${name}`,
      validateInput: (text) =>
        /^[a-z][a-z\d+.-]*:\S+$/.test(text) ? null : 'Use a URI, such as http://example.org/library.',
    }),
  );
  const file = vscode.Uri.joinPath(folder, `${name}.ecore`);
  await create(await projectAround(folder), file, Ecore.EPackage.create({ name, nsURI, nsPrefix: name }));
}

/** Asks for a class of the project's metamodels and a name, and opens a model with one object of that class. */
export async function newModel(clicked?: vscode.Uri): Promise<void> {
  const folder = await folderFor(clicked);
  const project = await projectAround(folder);
  const metamodels =
    clicked && isMetamodel(clicked.path)
      ? [toModelURI(clicked)]
      : project.files.filter(isMetamodel).map((path) => `./${path}`);
  const classes: EClass[] = [];
  for (const each of metamodels)
    for (const object of (await project.load(each)).allContents())
      if (Ecore.EClass.isInstance(object) && !object.abstract && !object.interface) classes.push(object);
  if (classes.length === 0)
    throw new Error('There is no class to make a model from. Add one to a metamodel, and save that.');

  const items = rootsFirst(classes).map((eClass) => ({
    eClass,
    label: eClass.name,
    description: eClass.ePackage?.nsURI ?? '',
  }));
  const title = 'New Model';
  const { eClass } = answered(
    await vscode.window.showQuickPick(items, { title, placeHolder: 'The class of its root', matchOnDescription: true }),
  );
  const stem = eClass.name.toLowerCase();
  const name = answered(
    await vscode.window.showInputBox({
      title,
      prompt: 'The name of its file',
      value: `${stem}.xmi`,
      valueSelection: [0, stem.length],
      validateInput: (text) =>
        /^[^\\/]+\.[^\\/.]+$/.test(text) ? whyNot(folder, text) : 'Use a name with an extension, such as city.xmi.',
    }),
  );
  await create(project, vscode.Uri.joinPath(folder, name), eClass.create());
}

/** The classes that nothing can contain come first. */
function rootsFirst(classes: readonly EClass[]): EClass[] {
  const contained = new Set(
    classes.flatMap(({ eAllContainments }) => eAllContainments.map(({ eReferenceType }) => eReferenceType)),
  );
  const isContained = (eClass: EClass): boolean =>
    [eClass, ...eClass.eAllSuperTypes].some((each) => contained.has(each));
  return [...classes.filter((each) => !isContained(each)), ...classes.filter(isContained)];
}

async function whyNot(folder: vscode.Uri, name: string): Promise<string | null> {
  return (await bytesIfAny(vscode.Uri.joinPath(folder, name))) === null ? null : `There is a file ${name} already.`;
}

async function create(project: Project, file: vscode.Uri, root: EObject): Promise<void> {
  project.models.createResource(toModelURI(file)).contents.add(root);
  await project.save();
  const viewType = /\.(ecore|xmi)$/i.test(file.path) ? VIEW_TYPES.byDefault : VIEW_TYPES.onRequest;
  await vscode.commands.executeCommand('vscode.openWith', file, viewType);
}
