/**
 * What the extension and the editor's page ask of each other. The page edits a copy of the model, and writes no file.
 */
import type { FolderEntry, ReadOptions } from '@emfkit/ecore';
import type { Patch } from '@emfkit/ecore-change';
import type { Draft, Place } from './drafts.js';

export type Direction = 'undo' | 'redo';

/** Among the files that a page depends on, this stands for all metamodels, since one is missing. */
export const ANY_METAMODEL = '*.ecore';

/** What a page is to show. */
export interface View {
  /** Counts the views of a document. */
  readonly number: number;
  readonly place: Place;
  readonly draft: Draft;
  readonly isReadOnly: boolean;
}

/** What a page says after each edit, undo and redo. */
export interface Report {
  /** The name of a new edit, or null for an undo or redo. */
  readonly label: string | null;
  /** The net change since `show` or `seal`, or why no file could hold it. */
  readonly change: Patch | string;
  /** Whether this is the first report since then. */
  readonly isFirst: boolean;
}

/** What the extension does for a page. */
export interface Host {
  /** The page has been loaded, or loaded again, and shows nothing. */
  ready(): void;
  read(uri: string, options: Omit<ReadOptions, 'signal'>): Promise<Uint8Array>;
  list(uri: string): Promise<FolderEntry[]>;
  /** `view` is the number of the view that was edited. */
  report(view: number, report: Report): void;
  openAsText(): void;
}

/** What a page does for the extension. */
export interface Page {
  /** Replaces the model and the history. Gives the files that it depends on, or null if it shows an error instead. */
  show(view: View): Promise<string[] | null>;
  /** Undoes or redoes a step, and returns whether the page's history had it. */
  travel(direction: Direction): Promise<boolean>;
  /** Puts text that is being typed into the model, and starts a new patch. Rejects if the text does not fit. */
  seal(): Promise<void>;
  markSaved(): void;
  /** The model as the page has it. */
  serialize(): Uint8Array;
  /** Says that the file has changed under the unsaved edits. */
  warnOfChange(): void;
}

/** What the diagram's page is sent. */
export type Picture = { readonly mermaid: string } | { readonly error: string };
