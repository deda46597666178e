import { URI } from '@emfkit/common-util';
import { layoutOf } from '../store/layout.js';
import { slotFor } from '../store/lookup.js';
import type { EObject } from '../types/e-object.js';
import type { EClass } from '../types/metamodel.js';
import { ModelError } from '../basics/model-error.js';
import { checked, checkedAll } from '../change/checks.js';
import { initializeFeature } from './features.js';
import { instantiate, propertyNameOf } from './prototypes.js';

/** Makes an instance of a concrete class. `values` are named by their features or their properties. */
export function createObject(eClass: EClass, values?: Readonly<Record<string, unknown>>): EObject {
  const layout = layoutOf(eClass);
  if (layout.isAbstract) {
    throw new ModelError('abstract', `Class ${eClass.name} is abstract. Create an instance of one of its subclasses.`);
  }
  const state = instantiate(layout);
  if (values === undefined) return state.object;
  // All are checked before the first is set, because setting a reference changes other objects too.
  const given = Object.keys(values)
    .filter((key) => values[key] !== undefined)
    .map((key) => {
      const slot =
        layout.slotNamed(key) ?? slotFor(state, propertyNameOf(key.slice(0, -1)) === key ? key.slice(0, -1) : key);
      return { slot, value: slot.many ? checkedAll(state, slot, values[key]) : checked(state, slot, values[key]) };
    });
  // Attributes come first, so that a listener that sees the object join a model finds it filled in.
  for (const { slot, value } of given) if (!slot.isReference) initializeFeature(state, slot, value);
  for (const { slot, value } of given) if (slot.isReference) initializeFeature(state, slot, value);
  return state.object;
}

/** Makes an object that stands for the one at `uri`. A reference to it resolves once that object is loaded. */
export function createProxy<T extends EObject>(eClass: EClass<T>, uri: URI | string): T {
  const state = instantiate(layoutOf(eClass));
  state.openExtras().proxyURI = typeof uri === 'string' ? URI.parse(uri) : uri;
  return state.object as EObject as T;
}
