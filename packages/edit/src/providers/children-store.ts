import { type EObject, type EStructuralFeature, isEObject, type ModelNotification } from '@emfkit/ecore';
import { groupBy } from '@emfkit/ecore/internal';
import { type Change, type Slot, slotFor, type State, stateOf, valuesOf, watch } from '@emfkit/ecore/internal/storage';
import type { ItemProviders } from './item-providers.js';
import { WrapperItemProvider } from './wrapper-item-provider.js';

/**
 * The wrappers of one object's children. Through all edits, each stays with its value and keeps its index up to date.
 */
export class ChildrenStore {
  readonly #wrappers = new Map<Slot, WrapperItemProvider[]>();
  readonly #stopWatching: () => void;
  private readonly state: State;

  constructor(
    private readonly providers: ItemProviders,
    object: EObject,
  ) {
    this.state = stateOf(object);
    // This is a watcher and not a listener, since viewers may ask for the children from any listener, and must find
    // them up to date.
    this.#stopWatching = watch(this.state, { after: (change) => this.#follow(change) });
  }

  wrappersIn(feature: EStructuralFeature): readonly WrapperItemProvider[] {
    const slot = slotFor(this.state, feature);
    const known = this.#wrappers.get(slot);
    return known !== undefined && isStoredList(slot) ? known : this.#match(slot);
  }

  /** The wrapper that has another value after a change. */
  editedBy({ kind, feature, position }: ModelNotification): WrapperItemProvider | undefined {
    const slot =
      feature !== null && (kind === 'set' || kind === 'resolve') ? this.state.layout.slotOf(feature) : undefined;
    return slot && this.#wrappers.get(slot)?.at(Math.max(position, 0));
  }

  dispose(): void {
    this.#stopWatching();
    for (const wrappers of this.#wrappers.values()) for (const wrapper of wrappers) wrapper.dispose();
    this.#wrappers.clear();
  }

  #follow({ steps }: Change): void {
    const own = steps.filter(({ state }) => state === this.state);
    if (own.length === 0) return;
    for (const [slot, wrappers] of this.#wrappers) {
      if (!isStoredList(slot)) {
        this.#match(slot);
        continue;
      }
      const changes: ModelNotification[] = [];
      for (const step of own) if (step.slot === slot) step.report(changes);
      if (changes.length > 0)
        this.#keep(
          slot,
          changes.reduce((list, change) => this.#changed(slot, list, change), wrappers),
        );
    }
  }

  #changed(slot: Slot, wrappers: WrapperItemProvider[], change: ModelNotification): WrapperItemProvider[] {
    const { position } = change;
    switch (change.kind) {
      case 'add':
      case 'addMany': {
        const values = change.kind === 'add' ? [change.newValue] : change.newValue;
        return wrappers.slice(0, position).concat(
          values.map((value) => this.#wrap(slot, value)),
          wrappers.slice(position),
        );
      }
      case 'remove':
      case 'removeMany': {
        const gone = new Set(change.kind === 'remove' ? [position] : (change.newValue ?? wrappers.keys()));
        for (const at of gone) wrappers[at].dispose();
        return wrappers.filter((_, at) => !gone.has(at));
      }
      case 'move':
        return wrappers.toSpliced(change.oldValue, 1).toSpliced(position, 0, wrappers[change.oldValue]);
      case 'set':
      case 'resolve':
        wrappers[position].value = change.newValue;
        return wrappers;
      default:
        return wrappers;
    }
  }

  /**
   * Matches wrappers to values when there are no steps to follow. Each value takes the first unused wrapper that it had
   * before. A single data value keeps its wrapper.
   */
  #match(slot: Slot): WrapperItemProvider[] {
    const keyOf = (value: unknown): unknown => (slot.many || isEObject(value) ? value : slot);
    const values = valuesOf(this.state, slot);
    const free = groupBy(this.#wrappers.get(slot) ?? [], ({ value }) => keyOf(value));
    const wrappers = values.map((value) =>
      Object.assign(free.get(keyOf(value))?.shift() ?? this.#wrap(slot, value), { value }),
    );
    for (const left of free.values()) for (const wrapper of left) wrapper.dispose();
    return this.#keep(slot, wrappers);
  }

  #keep(slot: Slot, wrappers: WrapperItemProvider[]): WrapperItemProvider[] {
    wrappers.forEach((wrapper, index) => (wrapper.index = index));
    this.#wrappers.set(slot, wrappers);
    return wrappers;
  }

  #wrap(slot: Slot, value: unknown): WrapperItemProvider {
    return new WrapperItemProvider(this.providers, this.state.object, slot.feature, value);
  }
}

function isStoredList(slot: Slot): boolean {
  return slot.kind === 'stored' && slot.many;
}
