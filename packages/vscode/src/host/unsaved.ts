import * as vscode from 'vscode';
import type { Draft } from '../models/drafts.js';
import { toModelURI } from './files.js';

/** Gives the unsaved edits of all editors. */
export type Unsaved = () => Promise<Draft[]>;

/** The files that have unsaved edits in a text editor. */
export function textDrafts(): Promise<Draft[]> {
  const documents = vscode.workspace.textDocuments.filter(({ isDirty, isUntitled }) => isDirty && !isUntitled);
  return Promise.all(
    documents.map(async (document) => ({
      uri: toModelURI(document.uri).toString(),
      bytes: await vscode.workspace.encode(document.getText(), { encoding: document.encoding }),
      patches: [],
    })),
  );
}
