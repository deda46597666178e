import type { URI } from '@emfkit/common-util';

/** Something has happened to a file, or to a folder and all in it. It is only a hint: the file is then looked at. */
export type FileEvent =
  | { readonly kind: 'created' | 'changed' | 'deleted'; readonly uri: URI }
  | { readonly kind: 'moved'; readonly uri: URI; readonly to: URI };

/** A watch that is running. */
export interface FileSubscription {
  /** Resolves once no change can be missed. */
  readonly ready: Promise<void>;
  close(): void | Promise<void>;
}

/** The source of file events. `@emfkit/workspace/node` has one, and a host such as VS Code can bring its own. */
export interface FileWatcher {
  /** Whether a file, which need not exist, is in the workspace. */
  contains(uri: URI): boolean;
  watch(onEvent: (event: FileEvent) => void, onError: (error: unknown) => void): FileSubscription;
}

/** When to take the events so far as a batch. */
export interface BatchOptions {
  /** How many milliseconds must pass without an event. By default 100. A batch waits ten times that at most. */
  readonly quietTime?: number;
  readonly onError: (error: unknown) => void;
}

/**
 * Hands over the events of a watcher in batches, once the writing has come to rest. While `onBatch` is at work, further
 * events wait for it.
 */
export function watchInBatches(
  watcher: FileWatcher,
  onBatch: (events: readonly FileEvent[]) => void | Promise<void>,
  { quietTime = 100, onError }: BatchOptions,
): FileSubscription {
  const events: FileEvent[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest = Infinity;
  let state: 'idle' | 'working' | 'closed' = 'idle';

  function schedule(): void {
    if (state !== 'idle' || events.length === 0) return;
    latest = Math.min(latest, Date.now() + 10 * quietTime);
    clearTimeout(timer);
    timer = setTimeout(() => void flush(), Math.max(0, Math.min(quietTime, latest - Date.now())));
  }

  async function flush(): Promise<void> {
    state = 'working';
    latest = Infinity;
    try {
      await onBatch(events.splice(0));
    } catch (error) {
      onError(error);
    }
    if (state === 'working') state = 'idle';
    schedule();
  }

  const subscription = watcher.watch((event) => {
    events.push(event);
    schedule();
  }, onError);
  return {
    ready: subscription.ready,
    close() {
      state = 'closed';
      clearTimeout(timer);
      return subscription.close();
    },
  };
}
