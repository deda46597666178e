import { validate } from '@emfkit/ecore';
import type { CaseContext } from '../suite.js';
import { metamodelOf } from '../world/metamodels.js';
import { World } from '../world/world.js';
import type { ModelCase } from './model.js';

/** Whether our file has a path where Java's has none, in a model where an id or a key is repeated. */
export async function savesRepeatedFragment(testCase: ModelCase, { directory }: CaseContext): Promise<boolean> {
  const world = new World(await metamodelOf(directory, testCase.metamodel), testCase.final);
  if (!validate(world.set).some(({ code }) => code === 'UniqueID' || code === 'EveryKeyUnique')) return false;
  return world.set.resources.some((resource) => {
    const java = testCase.xmi[world.name(resource)];
    if (typeof java !== 'string') return false;
    const [theirs, ours] = [java, new TextDecoder().decode(resource.serialize())].map((text) => text.split(/[ "#]/));
    // The final state does not say which empty features are set, so the files cannot be compared word for word.
    const count = (words: string[], word: string): number => words.filter((each) => each === word).length;
    return ours.some((word) => /^\/./.test(word) && !word.includes('>') && count(ours, word) > count(theirs, word));
  });
}
