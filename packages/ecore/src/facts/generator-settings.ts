import type { EModelElement } from '../types/metamodel.js';
import { noteEdit } from './version.js';

const settings = new WeakMap<EModelElement, ReadonlyMap<string, string>>();

/** A generator model's settings for a class or a feature, by name. Undefined if no generator model covers it. */
export function generatorSettingsOf(element: EModelElement): ReadonlyMap<string, string> | undefined {
  return settings.get(element);
}

/** The settings are no part of the metamodel, and are not saved with it. */
export function setGeneratorSettings(element: EModelElement, values: ReadonlyMap<string, string>): void {
  settings.set(element, values);
  noteEdit(element);
}
