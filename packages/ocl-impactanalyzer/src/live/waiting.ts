import type { EObject, NotLoadedError } from '@emfkit/ecore';
import { type Need, needOf } from '@emfkit/ecore/internal/storage';
import type { ChangeFeed } from './change-feed.js';

/** The objects whose evaluation has stopped at something that a lazy session has not loaded. */
export class Waiting {
  readonly #needs = new Map<EObject, Need>();
  #arrivals: number;

  constructor(private readonly feed: ChangeFeed) {
    this.#arrivals = feed.arrivals;
  }

  get objects(): Iterable<EObject> {
    return this.#needs.keys();
  }

  add(object: EObject, error: NotLoadedError): void {
    this.#needs.set(object, needOf(error));
  }

  delete(object: EObject): void {
    this.#needs.delete(object);
  }

  /** The objects whose missing part has been loaded since. They are removed from the waiting ones. */
  takeReady(): EObject[] {
    if (this.#arrivals === this.feed.arrivals) return [];
    this.#arrivals = this.feed.arrivals;
    const ready = [...this.#needs].flatMap(([object, need]) => (need.isMet() ? [object] : []));
    for (const object of ready) this.#needs.delete(object);
    return ready;
  }
}
