import { PatchError } from '@emfkit/ecore-change';
import * as vscode from 'vscode';
import { backupOf, readBackup } from '../models/backups.js';
import type { Channel } from '../models/channel.js';
import {
  areEqual,
  type Draft,
  fileNameOf,
  isMetamodel,
  keyOf,
  loadDraft,
  openWith,
  type Place,
} from '../models/drafts.js';
import { ANY_METAMODEL, type Direction, type Page, type Report } from '../models/protocol.js';
import { patchesBetween, type Version } from '../models/timeline.js';
import { bytesIfAny, bytesOf, folderOf, handlerAt, placeAround, toModelURI } from './files.js';
import { confirm, saveDraft } from './saving.js';

/** A point in the history of a document. */
interface Moment {
  readonly version: Version;
  /** Why the model cannot be written now, as after a cut. `version` is then the last one that could be written. */
  readonly obstacle?: string;
}

/** An entry for VS Code's undo stack. */
export type Edit = Omit<vscode.CustomDocumentEditEvent, 'document'>;

/**
 * A model file that is open in the editor. It holds the file's bytes and the edits as patches, and no model. So it can
 * be saved and backed up without its page, which VS Code loads only when the tab is shown, and may load again.
 */
export class ModelDocument implements vscode.CustomDocument {
  /** The file in its project. For a version from git, that is the file in the working tree. */
  readonly file: vscode.Uri;
  readonly #changed = new vscode.EventEmitter<Edit | null>();
  /** Fires when the draft has changed: with the edit, if that is a new one. */
  readonly onDidChange = this.#changed.event;
  readonly #disposed = new vscode.EventEmitter<void>();
  readonly onDidDispose = this.#disposed.event;
  #bytes: Uint8Array;
  #saved: Version = [];
  #now: Moment;
  #page: Channel<Page> | null = null;
  /** What the page's patch starts from. */
  #pageStart: Version = [];
  /** The keys of the files that the page has loaded. Null if it shows no model. */
  #dependencies: ReadonlySet<string> | null = null;
  #isOutdated = false;
  /** These count how often the page has started a new history, and how often another program has replaced the file. */
  #showings = 0;
  #readings = 0;
  #queue: Promise<unknown> = Promise.resolve();
  /** The undos and redos that are under way. */
  #travels: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly uri: vscode.Uri,
    readonly place: Place,
    { bytes, patches }: Omit<Draft, 'uri'>,
  ) {
    this.file = fileOf(uri);
    this.#bytes = bytes;
    this.#now = { version: patches };
  }

  static async open(uri: vscode.Uri, backup: vscode.Uri | undefined): Promise<ModelDocument> {
    const content = backup ? readBackup(await bytesOf(backup)) : { bytes: await bytesOf(uri), patches: [] };
    return new ModelDocument(uri, await placeAround(folderOf(fileOf(uri))), content);
  }

  get draft(): Draft {
    const patches = patchesBetween(this.#saved, this.#now.version);
    return { uri: toModelURI(this.file).toString(), bytes: this.#bytes, patches };
  }

  get hasEdits(): boolean {
    return this.#now.obstacle !== undefined || this.draft.patches.length > 0;
  }

  /** Shows the document in a page that has just been loaded. With null, the page has gone. */
  async showIn(page: Channel<Page> | null): Promise<void> {
    this.#page = page;
    await this.#show();
    if (this.hasEdits) await this.follow(this.uri);
  }

  /** Records an edit, undo or redo of the page. */
  note(showing: number, { label, change, isFirst }: Report): void {
    // The page has yet to learn that its model is replaced, and its patch would not fit the new one.
    if (showing !== this.#showings) return;
    const [before, reading] = [this.#now, this.#readings];
    if (isFirst) this.#pageStart = before.version;
    const after = (this.#now =
      typeof change === 'string'
        ? { version: before.version, obstacle: change }
        : { version: change.changes.length > 0 ? [...this.#pageStart, change] : this.#pageStart });

    const travel = async (direction: Direction, to: Moment): Promise<void> => {
      if (showing === this.#showings && (await this.#page?.call('travel', direction))) return;
      if (reading === this.#readings) return this.#goTo(to.version);
      void vscode.window.showInformationMessage(
        `Cannot ${direction} '${label}': ${this.#name} has changed on disk since.`,
      );
    };
    // VS Code refuses the next undo while it waits for one, so it is not kept waiting.
    const start = (direction: Direction, to: Moment) => (): void => {
      this.#travels = this.#travels.then(() => travel(direction, to)).catch(() => {});
    };
    this.#changed.fire(label === null ? null : { label, undo: start('undo', before), redo: start('redo', after) });
  }

  save(): Promise<void> {
    return this.#inTurn(async () => {
      // VS Code treats an edit that is made during a save as saved, so such edits are written too.
      do {
        await this.#write(await this.#seal());
        await this.#travels;
      } while (this.hasEdits);
      await this.#page?.call('markSaved');
      if (this.#isOutdated) void this.#show();
    });
  }

  async saveAs(destination: vscode.Uri): Promise<void> {
    await this.#seal();
    const { draft } = this;
    const resource = await loadDraft(await openWith(this.place, handlerAt(this.file), [draft]), draft);
    await vscode.workspace.fs.writeFile(destination, resource.serialize({ to: toModelURI(destination) }));
  }

  revert(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#travels;
      this.#restart((await bytesIfAny(this.uri)) ?? this.#bytes);
    });
  }

  async backup(destination: vscode.Uri): Promise<vscode.CustomDocumentBackup> {
    await this.#travels;
    const { fs } = vscode.workspace;
    await fs.writeFile(destination, backupOf(this.draft));
    return { id: destination.toString(), delete: () => void fs.delete(destination).then(undefined, () => {}) };
  }

  /** Follows a file that was changed, created or deleted, if it is this one or one that this needs. */
  follow(changed: vscode.Uri): Promise<void> {
    const isOwn = changed.toString() === this.uri.toString();
    const keys = [keyOf(toModelURI(changed)), ...(isMetamodel(changed.path) ? [ANY_METAMODEL] : [])];
    if (!isOwn && keys.every((key) => this.#dependencies?.has(key) === false)) return Promise.resolve();
    return this.#inTurn(async () => {
      const bytes = isOwn ? await bytesIfAny(this.uri) : this.#bytes;
      if (bytes === null || (isOwn && areEqual(bytes, this.#bytes))) return;
      const isTyping = await this.#seal().then(
        () => false,
        () => true,
      );
      if (!isTyping && !this.hasEdits) return this.#restart(bytes);
      if (isOwn) await this.#page?.call('warnOfChange');
      else if (this.#dependencies === null) await this.#show();
      else this.#isOutdated = true;
    }).catch(() => {});
  }

  dispose(): void {
    this.#disposed.fire();
    this.#disposed.dispose();
    this.#changed.dispose();
  }

  get #name(): string {
    return fileNameOf(toModelURI(this.file));
  }

  /** Gives the version with all that was typed. Rejects if that cannot be written. */
  async #seal(): Promise<Version> {
    await this.#travels;
    await this.#page?.call('seal');
    if (this.#now.obstacle !== undefined) throw new Error(this.#now.obstacle);
    return this.#now.version;
  }

  async #write(version: Version): Promise<void> {
    const draft = { ...this.draft, patches: patchesBetween(this.#saved, version) };
    const onDisk = await bytesIfAny(this.uri);
    if (onDisk !== null && !areEqual(onDisk, draft.bytes))
      await confirm(
        `${this.#name} has changed on disk.`,
        'Saving would replace those changes with your version.',
        'Overwrite',
      );
    let bytes: Uint8Array;
    let isWritten = false;
    try {
      bytes = await saveDraft(this.place, draft);
      isWritten = bytes !== draft.bytes;
    } catch (error) {
      if (!(error instanceof PatchError) || this.#page === null || this.#dependencies === null) throw error;
      const detail = `${error.message}\n\nIt can be saved as the editor shows it, and corrected afterwards.`;
      await confirm(
        `The edits of ${this.#name} do not fit the files that it needs, which have changed.`,
        detail,
        'Save Anyway',
      );
      bytes = await this.#page.call('serialize');
    }
    if (!isWritten && (onDisk === null || !areEqual(onDisk, bytes)))
      await vscode.workspace.fs.writeFile(this.uri, bytes);
    [this.#bytes, this.#saved] = [bytes, version];
    this.#changed.fire(null);
  }

  /** Drops the unsaved edits, and continues from the file's content. */
  #restart(bytes: Uint8Array): void {
    if (!areEqual(bytes, this.#bytes)) {
      [this.#bytes, this.#saved] = [bytes, []];
      this.#readings++;
    }
    // A tab that is being closed is reverted too, and its page would not answer.
    void this.#goTo(this.#saved);
  }

  #goTo(version: Version): Promise<void> {
    this.#now = { version };
    this.#changed.fire(null);
    return this.#show();
  }

  async #show(): Promise<void> {
    const showing = ++this.#showings;
    [this.#now, this.#isOutdated] = [{ version: this.#now.version }, false];
    const isReadOnly = this.file !== this.uri || vscode.workspace.fs.isWritableFileSystem(this.uri.scheme) === false;
    const files = await this.#page
      ?.call('show', { number: showing, place: this.place, draft: this.draft, isReadOnly })
      .catch(() => null);
    if (showing === this.#showings) this.#dependencies = files ? new Set(files.map(keyOf)) : null;
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }
}

function fileOf(uri: vscode.Uri): vscode.Uri {
  return uri.scheme === 'git' ? uri.with({ scheme: 'file', query: '' }) : uri;
}
