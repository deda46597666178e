import type { EModelElement } from '../types/metamodel.js';
import { noteEdit } from './version.js';

const settings = new WeakMap<EModelElement, ReadonlyMap<string, string>>();

/** What a generator model says of a class or a feature, by the names of its settings. Undefined if none speaks of it. */
export function generatorSettingsOf(element: EModelElement): ReadonlyMap<string, string> | undefined {
  return settings.get(element);
}

/** The settings are no part of the metamodel, and are not saved with it. */
export function setGeneratorSettings(element: EModelElement, values: ReadonlyMap<string, string>): void {
  settings.set(element, values);
  noteEdit(element);
}
