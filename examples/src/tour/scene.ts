import type { Resource, ResourceSet } from '@emfkit/ecore';
import type { Library } from '../generated/library.js';

/** What the first stop loads, and the others work on. */
export interface Scene {
  readonly models: ResourceSet;
  readonly city: Resource;
  readonly library: Library;
}
