import type { FileEvent, FileSubscription, FileWatcher } from './file-watcher.js';

/** When the events gathered so far become a batch. */
interface BatchOptions {
  /** How many milliseconds must pass without an event. By default 100. A batch waits ten times that at most. */
  readonly quietTime?: number;
  /** Gets the failures of the watcher and of `onBatch`. */
  readonly onError: (error: unknown) => void;
}

/**
 * Passes on the events of a watcher in batches, once the writing has stopped. While `onBatch` is running, further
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
  let state: 'idle' | 'working' | 'disposed' = 'idle';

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
    dispose() {
      state = 'disposed';
      clearTimeout(timer);
      return subscription.dispose();
    },
  };
}
