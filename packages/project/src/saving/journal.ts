import type { URI } from '@emfkit/common-util';
import { Resource, type ResourceSet } from '@emfkit/ecore';
import { fileStamps } from '@emfkit/ecore/internal';
import {
  type Change,
  isInScope,
  resourceOf,
  RESOURCES,
  rewound,
  type State,
  stateOf,
  type Step,
  Watcher,
} from '@emfkit/ecore/internal/storage';

/**
 * Records the edits that the files which are not loaded have not seen. With the journal, such a file can still be read
 * as it was meant, against the objects and metamodels as they were when it was saved. A save loads all files that the
 * edits concern, and so restarts the journal.
 */
export class Journal {
  /** The resources that were edited since they were loaded or saved. */
  readonly edited = new Set<Resource>();
  /**
   * The resources whose edits since the journal started may have changed the meaning of a reference from another file.
   */
  readonly unsettled = new Set<Resource>();
  /** Those among them in which a metamodel was edited. */
  readonly metamodels = new Set<Resource>();
  /** Whether the edits are temporarily reverted, so that the models are as their files have them. */
  isRewound = false;
  #steps: Step[] = [];
  #putOff: (readonly [read: () => void, next: () => void])[] | null = null;
  readonly #watcher = new Watcher({
    after: (change) => this.#note(change),
    notice: ({ notifier, property }) => {
      if (property === 'uri' && notifier instanceof Resource) this.unsettled.add(notifier);
    },
  });

  /** `hasNames` says for which resources any value may be part of a URI fragment. */
  constructor(
    private readonly models: ResourceSet,
    private readonly hasNames: (resource: Resource) => boolean,
  ) {
    this.#watcher.watch(stateOf(models));
  }

  /** Where a resource's file still is, if the resource's URI has changed. The next save moves the file. */
  formerPlaceOf(resource: Resource): URI | null {
    const place = fileStamps.get(resource)?.uri;
    return place && !place.equals(resource.uri) ? place : null;
  }

  /** Runs `read` with the models as they were when the journal was started. */
  asSaved<T>(read: () => T): T {
    if (this.isRewound || this.unsettled.size === 0) return read();
    this.isRewound = true;
    try {
      return rewound(this.#steps, read);
    } finally {
      this.isRewound = false;
    }
  }

  /** As `asSaved`, and then runs `next`. Within `batch`, both are put off. */
  schedule(read: () => void, next: () => void): void {
    if (this.#putOff?.push([read, next])) return;
    this.asSaved(read);
    next();
  }

  /** Runs work that loads many files, and reverts the edits only once to resolve the references of all of them. */
  async batch<T>(work: () => Promise<T>): Promise<T> {
    if (this.#putOff !== null || this.unsettled.size === 0) return work();
    const putOff = (this.#putOff = [] as (readonly [() => void, () => void])[]);
    try {
      return await work();
    } finally {
      this.#putOff = null;
      this.asSaved(() => putOff.forEach(([read]) => read()));
      for (const [, next] of putOff) next();
    }
  }

  /** The number of steps. Compare it before and after an `await` to see whether anything was edited. */
  get length(): number {
    return this.#steps.length;
  }

  /** Forgets the edits so far. Call it when all files that they concern are loaded. */
  restart(): void {
    this.#steps = [];
    this.unsettled.clear();
    this.metamodels.clear();
  }

  dispose(): void {
    this.#watcher.dispose();
    this.restart();
  }

  #note({ cause, steps }: Change): void {
    if (cause === 'unload') return this.#forget(steps);
    if (cause !== 'edit') return;
    for (const step of steps) {
      const { state, slot } = step;
      if (step.isTouch || slot === RESOURCES || (slot === null && state.notifier instanceof Resource)) continue;
      this.#steps.push(step);
      // An object that is removed can be edited and added again, so it is still watched.
      if (slot === null && !isInScope(state, stateOf(this.models))) this.#watcher.follow(state);
      const resource = resourceAt(state);
      if (resource === undefined) continue;
      if (!slot?.feature?.transient) this.edited.add(resource);
      if (slot?.isMeta || (slot?.property && hasMetamodel(step))) this.metamodels.add(resource);
      const movesObjects = slot === null || slot.containment || slot.isFeatureMap || slot.property !== null;
      if (movesObjects || slot.isMeta || slot.isID || state.containment?.hasKeys || this.hasNames(resource))
        this.unsettled.add(resource);
    }
  }

  /** The edits of a resource that is unloaded are discarded. */
  #forget(steps: readonly Step[]): void {
    const resources = new Set(steps.filter(({ slot }) => slot?.property).map(({ state }) => state));
    this.#steps = this.#steps.filter(({ state }) => !resources.has(state) && !state.extras?.discarded);
    for (const { notifier } of resources) {
      for (const each of [this.edited, this.metamodels]) each.delete(notifier as Resource);
    }
  }
}

function resourceAt(state: State): Resource | undefined {
  const { notifier } = resourceOf(state) ?? state;
  return notifier instanceof Resource ? notifier : undefined;
}

function hasMetamodel({ state }: Step): boolean {
  return (state.notifier as Resource).contents.some((root) => stateOf(root).layout.isMetamodelElement);
}
