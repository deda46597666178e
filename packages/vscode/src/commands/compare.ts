import { type Difference, differences } from '@emfkit/compare';
import { ItemProviders } from '@emfkit/edit';
import * as vscode from 'vscode';
import { bytesIfAny, toModelURI } from '../host/files.js';
import { messageOf } from '../models/channel.js';
import { fileNameOf } from '../models/drafts.js';
import { activeFile, type Context, loadWhole } from './subjects.js';

/** The part of the API of VS Code's Git extension that is used here. */
interface GitExtension {
  readonly enabled: boolean;
  getAPI(version: 1): {
    getRepository(file: vscode.Uri): unknown;
    toGitUri(file: vscode.Uri, ref: string): vscode.Uri;
  };
}

/** The marks that the language of diffs has colours for. */
const MARKS = { create: '+', add: '+', delete: '-', remove: '-', set: '!', move: '!', reorder: '!' } as const;

/** Lists how a model differs from its committed version, in a read-only document. */
export class Comparisons implements vscode.TextDocumentContentProvider {
  static readonly scheme = 'emfkit-changes';
  readonly #texts = new Map<string, string>();
  readonly #changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.#changed.event;

  constructor(private readonly context: Context) {}

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.#texts.get(uri.toString()) ?? '';
  }

  async show(clicked?: vscode.Uri): Promise<void> {
    const file = clicked ?? activeFile();
    if (file === undefined) throw new Error('Open the model that you want to compare.');
    const name = fileNameOf(toModelURI(file));
    const committed = await committedVersionOf(file, name);
    const bytes = await bytesIfAny(committed);
    if (bytes === null) throw new Error(`${name} has not been committed yet.`);
    let found: Difference[];
    try {
      const before = await loadWhole(file, [{ uri: toModelURI(file).toString(), bytes, patches: [] }]);
      found = differences(before.resource, (await loadWhole(file, await this.context.unsaved())).resource);
    } catch (error) {
      void vscode.window.showWarningMessage(
        `The versions are compared as text, since one is no whole model of today's metamodel. ${messageOf(error)}`,
      );
      return void (await vscode.commands.executeCommand('vscode.diff', committed, file, `${name} (committed ↔ now)`, {
        override: 'default',
      }));
    }
    if (found.length === 0)
      return void vscode.window.showInformationMessage(`The model in ${name} is as it was committed.`);
    const uri = file.with({ scheme: Comparisons.scheme, path: `${file.path}.diff` });
    this.#texts.set(uri.toString(), textOf(name, found));
    this.#changed.fire(uri);
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside });
  }
}

async function committedVersionOf(file: vscode.Uri, name: string): Promise<vscode.Uri> {
  const extension = await vscode.extensions.getExtension<GitExtension>('vscode.git')?.activate();
  if (!extension?.enabled)
    throw new Error("Comparing needs VS Code's Git extension, which is off, as it is in a folder that is not trusted.");
  const git = extension.getAPI(1);
  if (!git.getRepository(file)) throw new Error(`${name} is in no git repository that VS Code has open.`);
  return git.toGitUri(file, 'HEAD');
}

/** A line for each change, below a line for its object. */
function textOf(name: string, found: readonly Difference[]): string {
  const providers = new ItemProviders();
  const lines = found.flatMap(({ kind, object, message }, index) => {
    const change = `${MARKS[kind]} ${message}`;
    if (index > 0 && object === found[index - 1].object) return [change];
    return [
      '',
      object === null ? 'The file' : `${providers.text(object)}  #${object.eResource()?.getURIFragment(object)}`,
      change,
    ];
  });
  // A line break in a model's text must not start a new line of the diff.
  return [`--- ${name}, committed`, `+++ ${name}, now`, ...lines, '']
    .map((line) => line.replace(/\r\n?|\n/g, '\\n'))
    .join('\n');
}
