import { IOError, SaveError, type URIHandler } from '@emfkit/ecore';
import * as vscode from 'vscode';
import { type Draft, fileNameOf, keyOf, loadDraft, openWith, type Place } from '../models/drafts.js';
import { handlerAt, toModelURI, toVSCodeURI } from './files.js';

/** How many problems a dialog lists. */
const MOST_PROBLEMS = 5;

/** Asks in a dialog, and cancels what is under way unless the user agrees. */
export async function confirm(message: string, detail: string, answer: string): Promise<void> {
  if ((await vscode.window.showWarningMessage(message, { modal: true, detail }, answer)) !== answer)
    throw new vscode.CancellationError();
}

/**
 * Writes a draft, and the files that must follow it, such as the models of a renamed class: all of them or none.
 * Gives the new bytes of its own file.
 */
export async function saveDraft(place: Place, draft: Draft): Promise<Uint8Array> {
  const files = handlerAt(toVSCodeURI(draft.uri));
  const written = new Map<string, Uint8Array>();
  const write: URIHandler['write'] = async (uri, bytes) => {
    if (keyOf(uri) !== keyOf(draft.uri) && isDirty(keyOf(uri))) {
      const reason = `${fileNameOf(uri)} must follow these edits, but has unsaved edits of its own. Save or revert it first.`;
      throw new Error(reason);
    }
    await files.write(uri, bytes);
    written.set(keyOf(uri), bytes);
  };
  const project = await openWith(place, { ...files, write }, [draft]);
  await loadDraft(project, draft);
  try {
    await project.save().catch(async (error: unknown) => {
      if (!(error instanceof SaveError) || error.problems.some(({ code }) => /^(conflict|exists|readOnly)$/.test(code)))
        throw error;
      await confirm(`Saving ${fileNameOf(draft.uri)} would lose data.`, describe(error), 'Save Anyway');
      await project.save({ force: true });
    });
  } catch (error) {
    if (error instanceof IOError) throw new Error(`${fileNameOf(error.uri)}: ${error.reason}`, { cause: error });
    throw error instanceof SaveError ? new Error(describe(error), { cause: error }) : error;
  }
  return written.get(keyOf(draft.uri)) ?? draft.bytes;
}

function isDirty(key: string): boolean {
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .some(
      ({ isDirty, input }) =>
        isDirty &&
        (input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom) &&
        keyOf(toModelURI(input.uri)) === key,
    );
}

function describe({ problems }: SaveError): string {
  const lines = problems.slice(0, MOST_PROBLEMS).map(({ uri, line, message }) => {
    // The advice in the message is meant for programs. Here the dialog has a button for it.
    return `${fileNameOf(uri)}${line > 0 ? `:${line}` : ''}: ${message.replace(/[.;,]?\s*(or )?pass force\b.*$/i, '.')}`;
  });
  const more = problems.length - MOST_PROBLEMS;
  return [...lines, ...(more > 0 ? [`And ${more} more.`] : [])].join('\n');
}
