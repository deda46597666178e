import { deleteObject, type EObject, type Problem, type Resource } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { misfitIn } from '@emfkit/ecore/internal/formats';
import {
  CONTENTS,
  countOf,
  itemAt,
  itemsOf,
  labelOf,
  type Layout,
  objectStateOf,
  removePositions,
  resourceOf,
  type Slot,
  type State,
  stateOf,
  targetFrom,
  unsetFeature,
  walk,
} from '@emfkit/ecore/internal/storage';

/** Something that a save would lose, in one or more objects. */
interface Loss {
  /** The message, given a count such as `3 objects`. */
  readonly say: (objects: string) => string;
  readonly code: string;
  readonly states: State[];
  /** The slots whose values are lost. Left out if the objects themselves are lost. */
  readonly slots: (Slot | undefined)[];
  /** Accepts the loss for one of the objects, if that needs an edit. */
  readonly accept?: (state: State) => void;
}

/** A feature as it was when the files were saved. */
interface SlotThen {
  readonly slot: Slot;
  readonly name: string;
  readonly defaultValue: string;
}

/**
 * Finds what a save would drop: values that an edited metamodel has no place for, and references to what was deleted.
 */
export class Losses {
  /** The saved features of each class before its metamodel was edited. */
  readonly #before = new Map<Layout, readonly SlotThen[]>();

  /** The classes of the objects in some resources. Pass them to `note` with the metamodels as they were. */
  static layoutsIn(resources: readonly Resource[]): Set<Layout> {
    const layouts = new Set<Layout>();
    for (const resource of resources) eachIn(resource, ({ layout }) => void layouts.add(layout));
    return layouts;
  }

  /** Notes what some classes save, unless that is known from an earlier attempt. */
  note(layouts: Iterable<Layout>): void {
    for (const layout of layouts) {
      if (this.#before.has(layout) || layout.isEcore || layout.eClass.ePackage === null) continue;
      const slots = layout.current().slots.filter(isSaved);
      this.#before.set(
        layout,
        slots.map((slot) => ({ slot, name: `${layout.eClass.name}.${slot.name}`, defaultValue: defaultOf(slot) })),
      );
    }
  }

  /** Forgets the old metamodels, once no file has them any more. */
  clear(): void {
    this.#before.clear();
  }

  /** One error for each kind of loss in the values of some resources, with a count and an example. */
  find(resources: readonly Resource[]): Problem[] {
    return this.#gather(resources).map(({ say, code, states }) => {
      const [{ object }] = states;
      const resource = object.eResource() as Resource;
      const objects = states.length === 1 ? '1 object' : `${states.length} objects`;
      const message = `${say(objects)}, such as ${labelOf(states[0])} at ${resource.getURIFragment(object)}. Pass force to accept that.`;
      return {
        severity: 'error',
        code,
        message,
        uri: resource.uri,
        line: 0,
        column: 0,
        ...resource.locationOf(object),
      };
    });
  }

  /** Each object that would lose something, with the slot that has it. There is none if the whole object would go. */
  each(resources: readonly Resource[]): (readonly [State, Slot | undefined])[] {
    return this.#gather(resources).flatMap(({ states, slots }) => states.map((state, i) => [state, slots[i]] as const));
  }

  /** Makes the edits that accept all losses, and takes out the references to objects that are in no resource. */
  accept(resources: readonly Resource[]): void {
    for (const { states, accept } of this.#gather(resources)) if (accept) states.forEach(accept);
    for (const resource of resources) eachIn(resource, (state) => removeDangling(stateOf(resource), state));
  }

  #gather(resources: readonly Resource[]): Loss[] {
    const losses = new Map<string, Loss>();
    const add = (state: State, slot: Slot | undefined, say: Loss['say'], accept?: Loss['accept']): void => {
      const loss = losses.get(say('')) ?? { say, code: 'lostContent', states: [], slots: [], accept };
      losses.set(say(''), loss);
      loss.states.push(state);
      loss.slots.push(slot);
    };
    const visit = (state: State): void => {
      const { eClass, slots } = state.layout.current();
      if (!this.#before.has(state.layout)) return;
      if (eClass.ePackage === null)
        return add(
          state,
          undefined,
          (objects) => `the class ${eClass.name} was removed, and has ${objects}`,
          ({ object }) => deleteObject(object),
        );
      for (const { slot, name, defaultValue } of this.#before.get(state.layout) ?? []) {
        const stored = state.get(slot);
        if (!slots.includes(slot) || !isSaved(slot)) {
          if (countOf(stored) > 0)
            add(state, slot, (objects) => `${name} is no longer saved, and has values in ${objects}`);
        } else if (stored !== undefined && misfitIn(slot, stored) !== null) {
          add(
            state,
            slot,
            (objects) => `the values of ${name} no longer fit it in ${objects}`,
            (each) => unsetFeature(each, slot),
          );
        } else if (
          stored === undefined &&
          slot.feature.defaultValueLiteral !== null &&
          defaultOf(slot) !== defaultValue &&
          slot.codec?.kind !== 'enum'
        ) {
          add(
            state,
            slot,
            (objects) => `the new default of ${name} changes its value from ${defaultValue} in ${objects}`,
          );
        }
      }
    };
    if (this.#before.size > 0) for (const resource of resources) eachIn(resource, visit);
    return [...losses.values()];
  }
}

function eachIn(resource: Resource, visit: (state: State) => void): void {
  walk(itemsOf(stateOf(resource).get(CONTENTS)) as EObject[], visit, true);
}

function isSaved({ kind, feature }: Slot): boolean {
  return kind === 'stored' && !feature.transient;
}

function defaultOf({ codec, defaultValue }: Slot): string {
  return defaultValue === null || codec === null ? 'null' : describeValue(codec.print(defaultValue));
}

function removeDangling(home: State, state: State): void {
  for (const slot of state.layout.current().slots) {
    if (!isSaved(slot) || !slot.isReference || slot.containment || !slot.changeable) continue;
    const stored = state.get(slot);
    const positions = itemsOf(stored).flatMap((_, position) => {
      const value = objectStateOf(itemAt(stored, position));
      const target = value?.isProxy ? objectStateOf(targetFrom(home, value)) : value;
      return target !== undefined && resourceOf(target) === null ? position : [];
    });
    if (positions.length > 0 && slot.many) removePositions(state, slot, positions);
    else if (positions.length > 0) unsetFeature(state, slot);
  }
}
