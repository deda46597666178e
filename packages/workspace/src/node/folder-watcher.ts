import { isAbsolute, relative, resolve, sep } from 'node:path';
import { URI } from '@emfkit/common-util';
import { watch } from 'chokidar';
import type { FileWatcher } from '../file-watcher.js';

/** What to watch within the folders. */
export interface FolderWatcherOptions {
  /** The names of files and folders to leave out. By default `.git` and `node_modules`. */
  readonly ignore?: readonly string[];
  /** How many levels of subfolders to watch. By default, all. */
  readonly depth?: number;
  /** Looks at the files ten times a second, for network drives and containers that send no events. */
  readonly poll?: boolean;
}

const KINDS: Readonly<Record<string, 'created' | 'changed' | 'deleted' | undefined>> = {
  add: 'created',
  change: 'changed',
  unlink: 'deleted',
  addDir: 'created',
  unlinkDir: 'deleted',
};

/** A watcher for one or more folders of the file system. It keeps the process alive until its watch is disposed. */
export function folderWatcher(folders: string | readonly string[], options: FolderWatcherOptions = {}): FileWatcher {
  const { ignore = ['.git', 'node_modules'], depth = Infinity, poll = false } = options;
  const roots = [folders].flat().map((folder) => resolve(folder));

  function isWatched(path: string): boolean {
    return roots.some((root) => {
      const way = relative(root, path);
      const names = way.split(sep);
      if (isAbsolute(way) || names[0] === '..') return false;
      return names.length <= depth + 1 && !names.some((name) => ignore.includes(name));
    });
  }

  return {
    contains(uri) {
      const path = uri.scheme === 'file' ? uri.toFilePath() : null;
      return path !== null && isWatched(path);
    },
    watch(onEvent, onError) {
      const watcher = watch(roots, {
        ignoreInitial: true,
        ignorePermissionErrors: true,
        ignored: (path) => !isWatched(path),
        depth: Number.isFinite(depth) ? depth : undefined,
        usePolling: poll,
        // Whoever gets the events waits for the writing to end, and then looks for itself.
        atomic: false,
      });
      watcher.on('error', onError).on('all', (name, path) => {
        const kind = KINDS[name];
        if (kind !== undefined) onEvent({ kind, uri: URI.file(path) });
      });
      let markReady = (): void => {};
      const ready = new Promise<void>((resolve) => watcher.once('ready', (markReady = resolve)));
      return {
        ready,
        dispose() {
          markReady();
          return watcher.close();
        },
      };
    },
  };
}
