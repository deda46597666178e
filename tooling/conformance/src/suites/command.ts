import { type DynamicEObject, isEObject } from '@emfkit/ecore';
import * as edit from '@emfkit/edit';
import { expectEqual } from '../compare.js';
import type { Suite, TestCase } from '../suite.js';
import { metamodelOf } from '../world/metamodels.js';
import type { Encoded, WorldState } from '../world/state.js';
import { World } from '../world/world.js';

export interface CommandStep {
  readonly command: string;
  readonly owner?: string;
  readonly feature?: string;
  readonly value?: Encoded;
  readonly values?: readonly Encoded[];
  readonly index?: number;
  readonly unset?: boolean;
  readonly class: string;
  readonly location?: number;
  readonly operation?: edit.DropOperation;
  readonly operations?: readonly edit.DropOperation[];
  readonly canExecute: boolean;
  readonly changes?: Partial<WorldState>;
  readonly result?: Encoded;
  readonly affected?: Encoded;
  readonly clipboard?: Encoded;
  readonly feedback?: string;
  readonly performed?: string;
}

export interface CommandCase extends TestCase {
  readonly metamodel: string;
  readonly initial: WorldState;
  readonly steps: readonly CommandStep[];
}

/** Random commands with their effect. Each is also undone and redone, which must be exact. */
export const commandSuite: Suite<CommandCase> = {
  name: 'command',
  async run(testCase, { directory }) {
    const world = new World(await metamodelOf(directory, testCase.metamodel), testCase.initial);
    const domain = new edit.EditingDomain(world.set);
    testCase.steps.forEach((step, index) => runStep(world, domain, step, `steps[${index}] (${step.command})`));
  },
};

function runStep(world: World, domain: edit.EditingDomain, step: CommandStep, path: string): void {
  const [before, clipboardBefore] = [world.state(), domain.clipboard];
  const command = commandFor(world, domain, step);
  expectEqual(command.canExecute, step.canExecute, `${path}.canExecute (${command.reason})`);
  if (!domain.execute(command)) return expectEqual(world.state(), before, `${path}.state`);

  for (const object of [...command.result, ...domain.clipboard].filter(isEObject)) {
    if (!world.objects.includes(object)) for (const each of [object, ...object.eAllContents()]) world.adopt(each);
  }
  const [after, clipboardAfter] = [world.state(), domain.clipboard];
  const feedback = command instanceof edit.DragAndDropCommand ? command.feedback : null;
  expectEqual([feedback?.position, feedback?.operation], [step.feedback, step.performed], `${path}.feedback`);
  const { resources, objects } = step.changes ?? {};
  expectEqual(
    after,
    { resources: { ...before.resources, ...resources }, objects: { ...before.objects, ...objects } },
    `${path}.state`,
  );
  for (const key of ['result', 'affected'] as const) {
    if (step[key] !== undefined) expectEqual(world.encode(command[key]), step[key], `${path}.${key}`);
  }
  expectEqual(world.encode(clipboardAfter), step.clipboard ?? world.encode(clipboardBefore), `${path}.clipboard`);

  domain.commandStack.undo();
  const undone = world.state();
  const known = Object.fromEntries(Object.entries(undone.objects).filter(([name]) => name in before.objects));
  expectEqual(
    [{ ...undone, objects: known }, world.encode(domain.clipboard)],
    [before, world.encode(clipboardBefore)],
    `${path}.undo`,
  );
  domain.commandStack.redo();
  expectEqual([world.state(), world.encode(domain.clipboard)], [after, world.encode(clipboardAfter)], `${path}.redo`);
}

function commandFor(world: World, domain: edit.EditingDomain, step: CommandStep): edit.Command {
  const { index } = step;
  const owner = step.owner === undefined ? null : world.get<DynamicEObject>(step.owner);
  const feature =
    step.owner === undefined || step.feature === undefined ? null : world.feature(step.owner, step.feature);
  const value = step.unset ? edit.SetCommand.UNSET : world.decode(feature, step.value);
  const values = world.decode(feature, step.values);
  const commands: Record<string, () => edit.Command> = {
    set: () => edit.SetCommand.create(domain, owner, feature, value, { index }),
    add: () => edit.AddCommand.create(domain, owner, feature, values, index),
    remove: () =>
      owner === null
        ? edit.RemoveCommand.ofItems(domain, values)
        : edit.RemoveCommand.create(domain, owner, feature, values),
    move: () => edit.MoveCommand.create(domain, owner, feature, value, index as number),
    replace: () => edit.ReplaceCommand.create(domain, owner, feature, value, values),
    delete: () => edit.DeleteCommand.create(domain, values),
    copy: () => edit.CopyCommand.create(domain, values),
    createChild: () =>
      edit.CreateChildCommand.create(domain, owner, feature, world.ePackage.getEClass(step.class).create()),
    cutToClipboard: () => edit.CutCommand.create(domain, values),
    copyToClipboard: () => edit.CopyToClipboardCommand.create(domain, values),
    pasteFromClipboard: () => edit.PasteCommand.create(domain, owner, feature, index),
    dragAndDrop: () => edit.DragAndDropCommand.create(domain, owner, values, step),
  };
  return commands[step.command]();
}
