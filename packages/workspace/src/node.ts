export { folderWatcher, type FolderWatcherOptions } from './node/folder-watcher.js';
