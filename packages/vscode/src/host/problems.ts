import type { URIHandler } from '@emfkit/ecore';
import * as vscode from 'vscode';
import { messageOf } from '../models/channel.js';
import { keyOf } from '../models/drafts.js';
import { checkProject, type Finding } from '../models/findings.js';
import { handlerAt, placeAt, toModelURI, toVSCodeURI } from './files.js';
import type { Unsaved } from './unsaved.js';

const { Error: error, Warning: warning, Information: info } = vscode.DiagnosticSeverity;
const SEVERITIES = { error, warning, info };

/**
 * How long the edits must pause before a check, in milliseconds. If the last check took longer than this, its duration
 * is used instead.
 */
const PAUSE = 300;
const LONGEST_PAUSE = 5000;

/** Keeps the findings of all workspace folders in the Problems view. */
export class Problems implements vscode.Disposable {
  readonly #collection = vscode.languages.createDiagnosticCollection('emfkit');
  /** The keys of the files that the last check read or looked for. */
  #seen = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #pause = PAUSE;
  #running: Promise<void> | null = null;
  #isDisposed = false;

  constructor(private readonly unsaved: Unsaved) {}

  /** Checks again if the result depends on this file. */
  follow(file: vscode.Uri): void {
    if (this.#running !== null || this.#seen.has(keyOf(toModelURI(file)))) this.schedule();
  }

  /** Checks again, once things are quiet. */
  schedule(): void {
    clearTimeout(this.#timer);
    if (this.#isDisposed) return;
    this.#timer = setTimeout(() => {
      if (this.#running !== null) return this.schedule();
      this.#running = this.#check().finally(() => (this.#running = null));
    }, this.#pause);
  }

  dispose(): void {
    this.#isDisposed = true;
    clearTimeout(this.#timer);
    this.#collection.dispose();
  }

  async #check(): Promise<void> {
    const start = Date.now();
    const drafts = await this.unsaved();
    const seen = new Set<string>();
    const byFile = new Map<string, Map<string, vscode.Diagnostic>>();
    for (const { uri: folder } of vscode.workspace.workspaceFolders ?? []) {
      const files = handlerAt(folder);
      const read: URIHandler['read'] = (uri, options) => (seen.add(keyOf(uri)), files.read(uri, options));
      const findings = await checkProject(placeAt(folder), { ...files, read }, drafts).catch(
        (cause: unknown): Finding[] => {
          const message = `The models cannot be checked. ${messageOf(cause)}`;
          return [{ severity: 'error', code: 'failed', message, uri: toModelURI(folder), line: 0, column: 0 }];
        },
      );
      for (const finding of findings) {
        // A document that several import, or a folder within another, is checked more than once.
        const file = toVSCodeURI(finding.uri).toString();
        const diagnostics = byFile.get(file) ?? new Map<string, vscode.Diagnostic>();
        byFile.set(
          file,
          diagnostics.set(`${finding.line}:${finding.column} ${finding.message}`, diagnosticOf(finding)),
        );
      }
    }
    if (this.#isDisposed) return;
    for (const { uri } of drafts) seen.add(keyOf(uri));
    this.#seen = seen;
    this.#pause = Math.min(Math.max(PAUSE, Date.now() - start), LONGEST_PAUSE);
    this.#collection.forEach((file) => byFile.has(file.toString()) || byFile.set(file.toString(), new Map()));
    for (const [file, diagnostics] of byFile)
      this.#collection.set(vscode.Uri.parse(file), diagnostics.size > 0 ? [...diagnostics.values()] : undefined);
  }
}

function diagnosticOf({ severity, code, message, line, column, length }: Finding): vscode.Diagnostic {
  const start = new vscode.Position(Math.max(line - 1, 0), Math.max(column - 1, 0));
  const range = new vscode.Range(start, start.translate(0, length ?? 10_000));
  return Object.assign(new vscode.Diagnostic(range, message, SEVERITIES[severity]), { source: 'emfkit', code });
}
