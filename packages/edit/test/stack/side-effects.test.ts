import { expect, test } from '@jest/globals';
import {
  CommandStack,
  CompoundCommand,
  EditingDomain,
  FunctionCommand,
  ItemProviders,
  Scopes,
  SetCommand,
} from '../../src/index.js';
import { office } from '../office.js';

/** A command with a side effect for each letter. All that happens to it goes to the log. */
function logged(log, letters, options = {}, more = () => {}) {
  const command = new FunctionCommand(
    letters,
    (context) => {
      for (const letter of letters)
        context.onUndo(
          () => log.push(`undo ${letter}`),
          () => log.push(`redo ${letter}`),
        );
      more(context);
    },
    options,
  );
  return Object.assign(command, { dispose: () => log.push(`dispose ${letters}`) });
}

test('side effects are undone last first and redone first first, also across merged and nested commands', () => {
  const { stack } = office();
  const log = [];
  stack.execute(logged(log, 'ab', { mergeKey: 1 }));
  stack.execute(logged(log, 'c', { mergeKey: 1 }, (context) => context.run(logged(log, 'de'))));
  stack.undo();
  expect(log.splice(0).join()).toBe('undo e,undo d,undo c,undo b,undo a');
  stack.redo();
  expect(log.splice(0).join()).toBe('redo a,redo b,redo c,redo d,redo e');
  stack.clear();
  expect(log.join()).toBe('dispose ab,dispose c,dispose de');
});

test('a command that fails has its side effects undone last first, and is disposed', () => {
  const { stack } = office();
  const log = [];
  const failing = logged(log, 'ab', {}, (context) => [context.run(logged(log, 'c')), JSON.parse('')]);
  expect(() => stack.execute(failing)).toThrow('JSON');
  stack.execute(logged(log, 'x', { reason: () => 'No.' }));
  expect(log.join()).toBe('undo c,undo b,undo a,dispose ab,dispose c,dispose x');
});

test.each([
  ['canUndo', [false, false]],
  ['canRedo', [true, false]],
])('one part of a step can deny it %s', (flag, expected) => {
  const { stack } = office();
  const part = Object.defineProperty(logged([], 'a'), flag, { value: false });
  stack.execute(new CompoundCommand('All', [logged([], 'b'), part]));
  expect([stack.undo(), stack.redo()]).toEqual(expected);
});

test('only like commands that ask for it merge, and an undo or endMerging comes between', () => {
  const stepsOf = (run) => {
    const model = office();
    const set = (owner, feature, options = { merge: true }) =>
      model.stack.execute(SetCommand.create(model.domain, owner, feature, `${Math.random()}`, options));
    model.ann.tags.addAll(['a', 'b']);
    set(model.ann, 'name');
    run({ ...model, set });
    let steps = 0;
    while (model.stack.undo()) steps++;
    return steps;
  };
  const runs = [
    ({ set, ann }) => [set(ann, 'name'), set(ann, 'name')],
    ({ set, bob }) => set(bob, 'name'),
    ({ set, ann }) => [set(ann, 'name', {}), set(ann, 'name')],
    ({ set, ann }) => [0, 0, 1].map((index) => set(ann, 'tags', { merge: true, index })),
    ({ set, ann, stack }) => [stack.endMerging(), set(ann, 'name')],
    ({ set, ann, stack }) => [stack.undo(), stack.redo(), set(ann, 'name')],
    ({ stack }) => [1, 1, 2, undefined, undefined].map((mergeKey) => stack.execute(logged([], 'a', { mergeKey }))),
  ];
  expect(runs.map(stepsOf)).toEqual([1, 2, 3, 3, 2, 2, 5]);
});

test('a stack tells what happens to it, and refuses commands while it undoes', () => {
  const { stack, domain, ann } = office();
  const events = [];
  const stop = stack.observe(({ kind, command }) => events.push(`${kind} ${command?.label} ${stack.isDirty}`));
  const refusals = [];
  const attempt = (call) => {
    try {
      call();
    } catch ({ code }) {
      refusals.push(code);
    }
  };
  stack.execute(SetCommand.create(domain, ann, 'dailyRate', 1));
  stack.markSaved();
  stack.execute(new FunctionCommand('Look', () => {}));
  stack.execute(
    new FunctionCommand('Odd', (context) =>
      context.onUndo(
        () => [attempt(() => stack.execute(logged([], 'a'))), attempt(() => stack.undo())],
        () => {},
      ),
    ),
  );
  stack.undo();
  expect([stack.undoCommand.label, stack.redoCommand.label, refusals]).toEqual(['Look', 'Odd', ['busy', 'busy']]);
  stack.clear();
  stop();
  stack.markSaved();
  expect([events, stack.undoCommand, stack.redoCommand]).toEqual([
    [
      'execute Set Daily Rate true',
      'save undefined false',
      'execute Look false',
      'execute Odd false',
      'undo Odd false',
      'drop undefined false',
    ],
    null,
    null,
  ]);
});

test('a domain disposes only the providers that it made, and they only their own scopes', () => {
  const { models, ann } = office();
  const log = [];
  const noting = (value, name) => Object.assign(value, { dispose: () => log.push(name) });
  const own = new EditingDomain(models);
  own.execute(logged(log, 'a'));
  own.commandStack.observe(() => log.push('told'));
  noting(own.providers.scopes, 'own scopes');
  noting(own.crossReferences, 'index');
  own.clipboard = [ann];
  own.dispose();
  new EditingDomain(models, { providers: noting(new ItemProviders(), 'given providers') }).dispose();
  new ItemProviders({ scopes: noting(new Scopes(), 'given scopes') }).dispose();
  expect([log, own.clipboard]).toEqual([['dispose a', 'index', 'own scopes'], []]);
});

test('options of the wrong kind are refused', () => {
  const { models, domain, ann } = office();
  const calls = [
    () => new CommandStack(models, { limit: '1' }),
    () => new EditingDomain(models, { isReadOnly: true }),
    () => new ItemProviders({ translate: {} }),
    () => new Scopes({ admits: true }),
    () => new FunctionCommand('', () => {}, { reason: '' }),
    () => SetCommand.create(domain, ann, 'name', '', { merge: 1 }),
  ];
  for (const call of calls) expect(call).toThrow(TypeError);
});
