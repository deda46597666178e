import { isAbsolute, relative, resolve, sep } from 'node:path';
import { URI } from '@emfkit/common-util';
import { checkOptions } from '@emfkit/ecore/internal';
import { type FSWatcher, watch } from 'chokidar';
import type { FileWatcher } from '../file-watcher.js';
import { FolderIdentities } from './folder-identities.js';

/** What to watch within the folders. */
export interface FolderWatcherOptions {
  /** The names of files and folders to leave out. By default `.git` and `node_modules`. */
  readonly ignore?: readonly string[];
  /** How many levels of subfolders to watch. By default, all. */
  readonly depth?: number;
  /** Polls the files ten times a second, for network drives and containers that send no events. */
  readonly poll?: boolean;
}

const KINDS: Readonly<Record<string, 'created' | 'changed' | 'deleted' | undefined>> = {
  add: 'created',
  change: 'changed',
  unlink: 'deleted',
  addDir: 'created',
  unlinkDir: 'deleted',
};

/** In milliseconds. It is less than a synchronizer's grace time, and a check costs one `stat` for each watched root. */
const REPLACEMENT_CHECK_INTERVAL = 200;

/**
 * A watcher for one or more folders of the file system. It follows their paths, so a folder may be replaced, or be made
 * later. It keeps the process alive until its watch is disposed.
 */
export function folderWatcher(folders: string | readonly string[], options: FolderWatcherOptions = {}): FileWatcher {
  checkOptions('folderWatcher', options, { ignore: 'list', depth: 'number', poll: 'boolean' });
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
      let markReady = (): void => {};
      const ready = new Promise<void>((resolve) => (markReady = resolve));
      /** The paths that the system has mentioned since the last check. */
      const suspects = new Set<string>();
      let identities: FolderIdentities;
      let watcher = start();
      let closing: Promise<unknown> = Promise.resolve();
      let isDisposed = false;

      function start(): FSWatcher {
        const known = (identities = new FolderIdentities());
        for (const root of roots) known.note(root);
        const started = watch(roots, {
          ignoreInitial: true,
          ignorePermissionErrors: true,
          ignored(path, facts) {
            if (!isWatched(path)) return true;
            if (facts?.isDirectory()) known.note(resolve(path));
            return false;
          },
          depth: Number.isFinite(depth) ? depth : undefined,
          usePolling: poll,
          // The receiver of the events waits for the writing to end, and then checks the file itself.
          atomic: false,
        });
        started.on('error', onError).on('ready', markReady);
        started.on('all', (name, path) => {
          if (name === 'unlinkDir' && !roots.includes(path)) known.forget(path);
          const kind = KINDS[name];
          if (kind !== undefined) onEvent({ kind, uri: URI.file(path) });
        });
        return started.on('raw', (_, name, details) => {
          const { watchedPath } = details as { watchedPath?: string };
          if (watchedPath !== undefined && name) suspects.add(resolve(watchedPath, name));
        });
      }

      function restartIfReplaced(): void {
        const isReplaced = [...roots, ...suspects].some((path) => identities.hasChanged(path));
        suspects.clear();
        if (!isReplaced) return;
        closing = Promise.all([closing, watcher.close().catch(onError)]).then(() => {});
        watcher = start().once('ready', () => {
          if (!isDisposed) for (const root of roots) onEvent({ kind: 'changed', uri: URI.file(root) });
        });
      }

      const timer = setInterval(restartIfReplaced, REPLACEMENT_CHECK_INTERVAL);
      return {
        ready,
        async dispose() {
          isDisposed = true;
          clearInterval(timer);
          markReady();
          await Promise.all([closing, watcher.close()]);
        },
      };
    },
  };
}
