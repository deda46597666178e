import type { CaseContext } from '../suite.js';
import { metamodelOf } from '../world/metamodels.js';
import type { ObjectState } from '../world/state.js';
import type { CommandCase, CommandStep } from './command.js';

type Objects = Readonly<Record<string, ObjectState>>;

/** Whether any step passes a test, given the objects as Java had them before and after it. */
function someStep(
  { initial, steps }: CommandCase,
  test: (step: CommandStep, before: Objects, after: Objects) => boolean,
): boolean {
  let objects = initial.objects;
  return steps.some((step) => test(step, objects, (objects = { ...objects, ...step.changes?.objects })));
}

export function pastesNothing(testCase: CommandCase): boolean {
  return someStep(
    testCase,
    ({ command, result }) => command === 'pasteFromClipboard' && Array.isArray(result) && result.length === 0,
  );
}

export function reordersUntouchedList(testCase: CommandCase): boolean {
  return someStep(testCase, ({ command, feature, owner }, before, after) => {
    if (command !== 'set' || owner === undefined) return false;
    const isReordered = (old: unknown, now: unknown): boolean =>
      Array.isArray(old) &&
      Array.isArray(now) &&
      old.join() !== now.join() &&
      old.toSorted().join() === now.toSorted().join();
    return Object.entries(before[owner].values).some(
      ([name, old]) => name !== feature && isReordered(old, after[owner].values[name]),
    );
  });
}

export async function cannotReorderByDropping(testCase: CommandCase, { directory }: CaseContext): Promise<boolean> {
  const ePackage = await metamodelOf(directory, testCase.metamodel);
  return someStep(testCase, ({ command, operation, performed, feedback, owner = '', values = [] }, before) => {
    const { container, containment } = before[owner] ?? {};
    if (command !== 'dragAndDrop' || operation !== 'move' || container === undefined) return false;
    const dragged = (values as string[]).map((name) => before[name]);
    if (!dragged.every((each) => each.container === container && each.containment === containment)) return false;
    const containments = ePackage.getEClass(before[container].class).eAllContainments;
    const guessed = (className: string): string | undefined =>
      containments.find((each) => each.eReferenceType?.isSuperTypeOf(ePackage.getEClass(className)))?.name;
    const hasReordered = performed === 'move' && feedback !== 'on';
    return !hasReordered && !values.includes(owner) && dragged.some((each) => guessed(each.class) !== containment);
  });
}
