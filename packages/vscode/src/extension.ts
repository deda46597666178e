import * as vscode from 'vscode';
import { Comparisons } from './commands/compare.js';
import { showDiagram } from './commands/diagram.js';
import { generate } from './commands/generate.js';
import { newMetamodel, newModel } from './commands/new-files.js';
import type { Context } from './commands/subjects.js';
import { watch } from './host/files.js';
import { ModelEditors, VIEW_TYPES } from './host/model-editors.js';
import { Problems } from './host/problems.js';
import { textDrafts } from './host/unsaved.js';
import { messageOf } from './models/channel.js';

/** VS Code calls this once, when a folder has models or one is opened. */
export function activate({ extensionUri: extension, subscriptions }: vscode.ExtensionContext): void {
  const { window, workspace } = vscode;
  const changes = new vscode.EventEmitter<vscode.Uri>();
  const editors = Object.values(VIEW_TYPES).map(
    (viewType) => new ModelEditors(viewType, extension, (file) => changes.fire(file)),
  );
  const context: Context = {
    extension,
    unsaved: async () => [...(await textDrafts()), ...editors.flatMap(({ drafts }) => drafts)],
    onDidChange: changes.event,
  };
  const problems = new Problems(context.unsaved);
  const comparisons = new Comparisons(context);

  subscriptions.push(
    changes,
    problems,
    ...editors.map((each) =>
      window.registerCustomEditorProvider(each.viewType, each, { webviewOptions: { retainContextWhenHidden: true } }),
    ),
    workspace.registerTextDocumentContentProvider(Comparisons.scheme, comparisons),

    changes.event((file) => problems.follow(file)),
    workspace.onDidChangeTextDocument(({ document }) => changes.fire(document.uri)),
    workspace.onDidCloseTextDocument(({ uri }) => changes.fire(uri)),
    workspace.onDidChangeWorkspaceFolders(() => problems.schedule()),
    watch('**/*', (file, isEdit) => {
      if (!isEdit) problems.schedule();
      for (const each of editors) each.follow(file);
      changes.fire(file);
    }),

    command('newMetamodel', newMetamodel),
    command('newModel', newModel),
    command('generateTypeScript', (clicked) => generate(context, clicked)),
    command('showDiagram', (clicked) => showDiagram(context, clicked)),
    command('compareWithCommitted', (clicked) => comparisons.show(clicked)),
  );
  problems.schedule();
}

/** A menu passes the file that was clicked, and the palette passes nothing. */
function command(name: string, run: (clicked?: vscode.Uri) => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(`emfkit.${name}`, (clicked: unknown) =>
    run(clicked instanceof vscode.Uri ? clicked : undefined).catch((error: unknown) => {
      if (!(error instanceof vscode.CancellationError)) void vscode.window.showErrorMessage(messageOf(error));
    }),
  );
}
