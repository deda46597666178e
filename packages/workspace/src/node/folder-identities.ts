import { statSync } from 'node:fs';

/**
 * Remembers which folder was at each path. The system's events follow a folder and not its path, so they end without
 * notice when another folder takes its place, or that of a folder or link above it.
 */
export class FolderIdentities {
  readonly #known = new Map<string, string | null>();

  /** Notes the folder that is at `path` now, or that there is none, unless the path is known already. */
  note(path: string): void {
    if (!this.#known.has(path)) this.#known.set(path, identityOf(path));
  }

  forget(path: string): void {
    this.#known.delete(path);
  }

  /** Whether a path that was noted leads somewhere else now. */
  hasChanged(path: string): boolean {
    return this.#known.has(path) && this.#known.get(path) !== identityOf(path);
  }
}

function identityOf(path: string): string | null {
  try {
    const { dev, ino, birthtimeNs } = statSync(path, { bigint: true });
    // A new folder often gets the inode number of one that was just deleted.
    return `${dev} ${ino} ${birthtimeNs}`;
  } catch {
    return null;
  }
}
