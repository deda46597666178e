import type { URI } from '@emfkit/common-util';

/**
 * Something has happened to a file, or to a folder and all in it. It is only a hint, after which the file itself is
 * checked.
 */
export type FileEvent =
  | {
      /** The three are treated alike, except that a file which is missing is looked for among those just created. */
      readonly kind: 'created' | 'changed' | 'deleted';
      /** The file or folder. */
      readonly uri: URI;
    }
  | {
      readonly kind: 'moved';
      /** Where it was. */
      readonly uri: URI;
      /** Where it is now. */
      readonly to: URI;
    };

/** A watch that is running. */
export interface FileSubscription {
  /** Resolves once no change can be missed. */
  readonly ready: Promise<void>;
  /** Ends the watch. If that takes time, the promise resolves when it has ended. */
  dispose(): void | Promise<void>;
}

/** The source of file events. `@emfkit/workspace/node` has one, and a host such as VS Code can bring its own. */
export interface FileWatcher {
  /** Whether a file, which need not exist, is in the workspace. */
  contains(uri: URI): boolean;
  /** Starts to report events, which may be repeated or spurious. `onError` is for failures of the watching itself. */
  watch(onEvent: (event: FileEvent) => void, onError: (error: unknown) => void): FileSubscription;
}
