import { compare, differences } from '@emfkit/compare';
import type { Resource } from '@emfkit/ecore';
import { printDifferences } from './differences.js';
import { printable, printableJSON } from './findings.js';
import type { Channel } from './terminal.js';

/** What has become of a file. */
export type FileChange = 'created' | 'deleted' | 'changed';

/** Prints how two sets of files differ: as text, file by file, or as one JSON document at the end. */
export class ChangedFiles {
  readonly #files: unknown[] = [];

  constructor(
    private readonly out: Channel,
    private readonly format: 'text' | 'json',
  ) {}

  /** Compares two versions of a model, and returns whether they differ. */
  addModel(path: string, change: FileChange, before: Resource, after: Resource): boolean {
    const patch = this.format === 'json' ? compare(before, after) : null;
    const found = patch === null ? differences(before, after) : [];
    if (change === 'changed' && (patch?.changes ?? found).length === 0) return false;
    this.add(path, change, patch);
    printDifferences(this.out, found);
    return true;
  }

  /** A file that is not a model has no patch. */
  add(path: string, change: FileChange, patch: unknown = null): void {
    if (this.format === 'json') this.#files.push({ path, change, patch });
    else this.out.line(this.out.paint('info', `${printable(path)}: ${change}`));
  }

  end(): void {
    if (this.format === 'json') this.out.line(printableJSON({ files: this.#files }));
  }
}
