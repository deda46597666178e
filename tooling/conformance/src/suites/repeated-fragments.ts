import { validate } from '@emfkit/ecore';
import type { CaseContext } from '../suite.js';
import { metamodelOf } from '../world/metamodels.js';
import { World } from '../world/world.js';
import type { ModelCase } from './model.js';

/** Whether Java's file differs from ours only in fragments, in a model where an id or a key is repeated. */
export async function savesRepeatedFragment(testCase: ModelCase, { directory }: CaseContext): Promise<boolean> {
  const world = new World(await metamodelOf(directory, testCase.metamodel), testCase.final);
  if (!validate(world.set).some(({ code }) => code === 'UniqueID' || code === 'EveryKeyUnique')) return false;
  return world.set.resources.some((resource) => {
    const java = testCase.xmi[world.name(resource)];
    if (typeof java !== 'string') return false;
    const [theirs, ours] = [java, new TextDecoder().decode(resource.serialize())].map((text) => text.split(/[ "#]/));
    const differing = ours.filter((word, i) => word !== theirs[i]);
    return ours.length === theirs.length && differing.length > 0 && differing.every((word) => word.startsWith('/'));
  });
}
