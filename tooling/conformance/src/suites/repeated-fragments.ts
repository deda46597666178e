import { validate } from '@emfkit/ecore';
import { Difference } from '../compare.js';
import type { CaseContext } from '../suite.js';
import { metamodelOf } from '../world/metamodels.js';
import { World } from '../world/world.js';
import { type ModelCase, modelSuite } from './model.js';

/** Whether all but the saved text is as in Java, in a model where an id or a key is repeated, and our line has more positions. */
export async function savesRepeatedFragment(testCase: ModelCase, context: CaseContext): Promise<boolean> {
  const world = new World(await metamodelOf(context.directory, testCase.metamodel), testCase.final);
  if (!validate(world.set).some(({ code }) => code === 'UniqueID' || code === 'EveryKeyUnique')) return false;
  try {
    await modelSuite.run(testCase, context);
    return false;
  } catch (error) {
    const [, java, ours] =
      /^xmi\..*?expected (.*), got (.*)/s.exec(error instanceof Difference ? error.message : '') ?? [];
    const positions = (line: string): number => line.match(/[ "#]\/\d+|\.\d+(?=[ "/])/g)?.length ?? 0;
    return ours !== undefined && positions(ours) > positions(java);
  }
}
