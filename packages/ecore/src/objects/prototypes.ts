/** Gives each class a prototype, on which its features are properties and its operations methods. */
import { STATE } from '../basics/state-key.js';
import { trySetPrimitive } from '../change/edit.js';
import type { Method } from '../facts/code.js';
import { hierarchyOf } from '../facts/hierarchy.js';
import { labelOf } from '../store/labels.js';
import type { Layout } from '../store/layout.js';
import { slotFor } from '../store/lookup.js';
import { Slot } from '../store/slot.js';
import { State, stateOf } from '../store/state.js';
import type { DynamicEObject, EObject } from '../types/e-object.js';
import { readFeature, writeFeature } from './features.js';
import { invoke, objectMethods } from './object-methods.js';
import { INSPECT, type Inspect, printObject } from './printing.js';

/**
 * The name of a feature's property: the feature's name, followed by an underscore if a built-in member has that name.
 */
export function propertyNameOf(featureName: string): string {
  return Object.hasOwn(objectMethods, featureName) || featureName in Object.prototype ? `${featureName}_` : featureName;
}

/** Makes an object with no values. Nothing is checked, not even that the class is concrete. */
export function instantiate(layout: Layout): State {
  const Instance = (layout.constructorOfInstances ??= defineConstructor(layout));
  return stateOf(new Instance());
}

function defineConstructor(layout: Layout): new () => EObject {
  const Instance = class {
    declare [STATE]: State;

    constructor() {
      this[STATE] = new State(this as unknown as EObject, layout);
    }
  };
  Object.setPrototypeOf(Instance.prototype, base);
  layout.onChange = () => defineMembers(Instance, layout);
  layout.onChange();
  return Instance as unknown as new () => EObject;
}

function defineMembers(Instance: new () => unknown, layout: Layout): void {
  const prototype = Instance.prototype as object;
  const members = new Map<string, Member>();
  if (!layout.isEcore) for (const { name } of hierarchyOf(layout.eClass).operations) members.set(name, null);
  for (const { name, body } of layout.methods) {
    const isOnly = layout.methods.every((other) => other.name !== name || other.body === body);
    members.set(name, isOnly ? body : null);
  }
  // A method of this name would make objects look like promises.
  members.delete('then');
  for (const name of members.keys()) if (name === null || propertyNameOf(name) !== name) members.delete(name);
  for (const slot of layout.slots.toReversed()) if (slot.name !== null) members.set(propertyNameOf(slot.name), slot);

  // Changing a prototype deoptimises the code that uses its instances, so only the members that differ are changed.
  const before = defined.get(prototype) ?? new Map<string, Member>();
  defined.set(prototype, members);
  for (const name of before.keys()) if (!members.has(name)) Reflect.deleteProperty(prototype, name);
  for (const [name, member] of members) {
    if (before.get(name) === member) continue;
    const descriptor = member instanceof Slot ? accessorsFor(layout, name, member) : methodFor(layout, name, member);
    Object.defineProperty(prototype, name, { ...descriptor, configurable: true });
  }
  Object.defineProperty(Instance, 'name', { value: layout.eClass.name });
}

/** The slot of a feature; the code of a method; or null for a method whose code must be looked for. */
type Member = Slot | Method['body'] | null;

/** The members that each prototype has now. */
const defined = new WeakMap<object, ReadonlyMap<string, Member>>();

function accessorsFor(layout: Layout, name: string, slot: Slot): PropertyDescriptor {
  // After an edit of the metamodel the name may belong to another feature, or to none, so it is looked up again.
  return {
    get(this: DynamicEObject): unknown {
      if (!layout.isStale) return readFeature(stateOf(this), slot);
      layout.current();
      return this[name];
    },
    set(this: DynamicEObject & { [STATE]: State }, value: unknown): void {
      if (layout.isStale) {
        layout.current();
        this[name] = value;
      } else if (!trySetPrimitive(this[STATE], slot, value)) {
        // The fast path takes a third less time when it is called separately and without `stateOf`, which all classes
        // share.
        writeFeature(this[STATE], slot, value);
      }
    },
  };
}

function methodFor(layout: Layout, name: string, body: Method['body'] | null): PropertyDescriptor {
  return {
    value(this: EObject, ...args: unknown[]): unknown {
      return body === null || layout.isStale ? invoke(stateOf(this), name, args) : body(this, ...args);
    },
  };
}

/** Brings the class of an object up to date, and tells whether it may have been behind. */
function caughtUp(receiver: object): boolean {
  const layout = Object.hasOwn(receiver, STATE) ? stateOf(receiver as EObject).layout : undefined;
  if (!layout?.isStale) return false;
  layout.current();
  return true;
}

/** The end of every prototype chain. Only names that are not members reach it, so it slows nothing else down. */
const unknownNames = new Proxy(
  {},
  {
    get(target, name, receiver: object): unknown {
      return typeof name === 'string' && caughtUp(receiver)
        ? Reflect.get(receiver, name)
        : Reflect.get(target, name, receiver);
    },
    set(target, name, value, receiver: EObject): boolean {
      if (typeof name === 'symbol' || !Object.hasOwn(receiver, STATE))
        return Reflect.set(target, name, value, receiver);
      if (caughtUp(receiver)) return Reflect.set(receiver, name, value);
      writeFeature(stateOf(receiver), slotFor(stateOf(receiver), name), value);
      return true;
    },
  },
);

const base = Object.create(unknownNames, {
  ...Object.fromEntries(Object.entries(objectMethods).map(([name, value]) => [name, { value: value as unknown }])),
  // Makes the constructor's assignment stop here, before it reaches the proxy's trap.
  [STATE]: { writable: true },
  toString: {
    value(this: EObject): string {
      return labelOf(stateOf(this));
    },
  },
  [INSPECT]: {
    value(this: EObject, depth: number | null, options: object, inspect: Inspect): string {
      return printObject(stateOf(this), depth, options, inspect);
    },
  },
}) as object;
