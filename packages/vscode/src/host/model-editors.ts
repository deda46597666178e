import { URI } from '@emfkit/common-util';
import * as vscode from 'vscode';
import { Channel, type Message } from '../models/channel.js';
import type { Draft } from '../models/drafts.js';
import type { Host, Page } from '../models/protocol.js';
import { folderOf, handlerAt, watch } from './files.js';
import { ModelDocument } from './model-document.js';
import { loadPage } from './webviews.js';

/** The editor's names in the manifest. They differ in whether it is the default editor for a file. */
export const VIEW_TYPES = { byDefault: 'emfkit.editor', onRequest: 'emfkit.anyEditor' } as const;

/** The model editor as VS Code knows it. Dirty state, undo, save, revert and hot exit follow from these methods. */
export class ModelEditors implements vscode.CustomEditorProvider<ModelDocument> {
  readonly #documents = new Set<ModelDocument>();
  readonly #edited = new vscode.EventEmitter<vscode.CustomDocumentEditEvent<ModelDocument>>();
  readonly onDidChangeCustomDocument = this.#edited.event;

  /** `onChange` is called when the content that a document would save has changed. */
  constructor(
    readonly viewType: string,
    private readonly extension: vscode.Uri,
    private readonly onChange: (file: vscode.Uri) => void,
  ) {}

  /** The files that have unsaved edits. */
  get drafts(): Draft[] {
    return [...this.#documents].filter(({ hasEdits }) => hasEdits).map(({ draft }) => draft);
  }

  /** Tells the documents of a file that was changed, created or deleted. */
  follow(file: vscode.Uri): void {
    for (const document of this.#documents) void document.follow(file);
  }

  async openCustomDocument(uri: vscode.Uri, { backupId }: vscode.CustomDocumentOpenContext): Promise<ModelDocument> {
    const document = await ModelDocument.open(uri, backupId === undefined ? undefined : vscode.Uri.parse(backupId));
    this.#documents.add(document);
    document.onDidChange((edit) => {
      if (edit !== null) this.#edited.fire({ document, ...edit });
      this.onChange(uri);
    });
    // The workspace is watched as a whole.
    const watcher =
      vscode.workspace.getWorkspaceFolder(uri) === undefined && uri === document.file
        ? watch(new vscode.RelativePattern(folderOf(uri), '*'), (file) => void document.follow(file))
        : undefined;
    document.onDidDispose(() => {
      watcher?.dispose();
      this.#documents.delete(document);
      if (document.hasEdits) this.onChange(uri);
    });
    if (document.hasEdits) this.onChange(uri);
    return document;
  }

  resolveCustomEditor(document: ModelDocument, panel: vscode.WebviewPanel): void {
    const { webview } = panel;
    const files = handlerAt(document.file);
    const host: Host = {
      ready: () => {
        page.hangUp();
        void document.showIn(page);
      },
      read: (uri, options) => files.read(URI.parse(uri), options),
      list: async (uri) => (await files.list?.(URI.parse(uri))) ?? [],
      report: (view, report) => document.note(view, report),
      openAsText: () => void vscode.commands.executeCommand('vscode.openWith', document.uri, 'default'),
    };
    const page: Channel<Page> = new Channel((message) => webview.postMessage(message), host);
    webview.onDidReceiveMessage((message: Message) => page.receive(message));
    panel.onDidDispose(() => {
      page.hangUp();
      void document.showIn(null);
    });
    loadPage(webview, this.extension, 'editor');
  }

  saveCustomDocument(document: ModelDocument): Promise<void> {
    return document.save();
  }

  saveCustomDocumentAs(document: ModelDocument, destination: vscode.Uri): Promise<void> {
    return document.saveAs(destination);
  }

  revertCustomDocument(document: ModelDocument): Promise<void> {
    return document.revert();
  }

  backupCustomDocument(
    document: ModelDocument,
    { destination }: vscode.CustomDocumentBackupContext,
  ): Promise<vscode.CustomDocumentBackup> {
    return document.backup(destination);
  }
}
