import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { URIHandler } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { entriesOf } from '@emfkit/project/internal/node';
import { metamodelsIn, statOf } from './paths.js';

/** The files and folders that one run has depended on, each as it was when the run first used it. */
export class Inputs {
  readonly #versions = new Map<string, string | null>();

  /** What was in each folder that a project has listed. */
  readonly #listings = new Map<string, string>();

  /** The file system, noting each file that is asked for, also if it is missing. */
  readonly handler: URIHandler = {
    ...fileSystem,
    read: (uri, options) => {
      this.add(uri.toFilePath() ?? '');
      return fileSystem.read(uri, options);
    },
    list: (uri) => {
      const path = resolve(uri.toFilePath() ?? '');
      if (!this.#listings.has(path)) this.#listings.set(path, entriesOf(path).join('\n'));
      return fileSystem.list?.(uri) ?? Promise.resolve([]);
    },
  };

  /** Notes a file, or a folder in which metamodels are looked for. */
  add(path: string): void {
    const absolute = resolve(path);
    if (!this.#versions.has(absolute)) this.#versions.set(absolute, versionOf(absolute));
  }

  /** The paths that are no longer as they were. */
  get changed(): string[] {
    const files = [...this.#versions].filter(([path, version]) => versionOf(path) !== version);
    const folders = [...this.#listings].filter(([path, listing]) => entriesOf(path).join('\n') !== listing);
    return [...new Set([...files, ...folders].map(([path]) => path))];
  }

  /** The folders in which a change would show. For a missing one, that is the nearest above it. */
  get folders(): string[] {
    const places = [...this.#versions.keys(), ...this.#listings.keys()].flatMap((path) =>
      statOf(path) ? [path, realpathSync(path)] : [path],
    );
    return [...new Set(places.map(nearestFolder))];
  }
}

function versionOf(path: string): string | null {
  const facts = statOf(path);
  if (facts === undefined) return null;
  return facts.isDirectory() ? metamodelsIn(path).join('\n') : `${facts.ino} ${facts.size} ${facts.ctimeMs}`;
}

function nearestFolder(path: string): string {
  return statOf(path)?.isDirectory() || dirname(path) === path ? path : nearestFolder(dirname(path));
}
