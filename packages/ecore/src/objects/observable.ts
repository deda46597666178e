import { type Adapter, AdapterList, type Notifier } from '@emfkit/common-notify';
import type { EList } from '@emfkit/common-util';
import { STATE } from '../basics/state-key.js';
import { notify } from '../change/delivery.js';
import { watch } from '../change/watchers.js';
import type { State } from '../store/state.js';
import type { ModelNotification } from '../types/e-object.js';

/** What objects, resources and resource sets share: they can be observed. */
export abstract class Observable implements Notifier<ModelNotification> {
  /** @internal */
  declare [STATE]: State;

  /** The adapters of this notifier. They are notified of its own changes only. */
  eAdapters(): EList<Adapter<ModelNotification>> {
    return (this[STATE].openExtras().adapters ??= new AdapterList<ModelNotification>(this));
  }

  /** Sends a notification of your own to the adapters, and to whoever observes this notifier or one above it. */
  eNotify(notification: ModelNotification): void {
    notify(this[STATE], notification);
  }

  /** Calls `listener` after each change to this notifier or anything below it. Returns the function that stops it. */
  observe(listener: (change: ModelNotification) => void): () => void {
    return watch(this[STATE], { notify: listener });
  }
}
