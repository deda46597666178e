import { stateOf } from '@emfkit/ecore/internal/storage';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as edit from '../../src/index.js';
import { historyOf } from '../../src/internal.js';
import { names, office, Person, Team } from '../office.js';

const { CompoundCommand, FunctionCommand, SetCommand } = edit;

test('undo and redo walk the history, and a new command ends what could be redone', () => {
  const { domain, stack, ann } = office();
  const events = [];
  stack.observe(({ kind, command }) => events.push(`${kind} ${command.label}`));
  domain.execute(SetCommand.create(domain, ann, 'dailyRate', 5));
  expect([stack.undo(), stack.undo(), ann.dailyRate, stack.redoCommand.label]).toEqual([
    true,
    false,
    0,
    'Set Daily Rate',
  ]);
  domain.execute(SetCommand.create(domain, ann, 'name', SetCommand.UNSET));
  expect([stack.canRedo, events]).toEqual([
    false,
    ['execute Set Daily Rate', 'undo Set Daily Rate', 'execute Unset Name'],
  ]);
});

test('the model is dirty wherever it is not at the saved point', () => {
  const { domain, stack, ann } = office();
  const dirty = [];
  const after = (action) => dirty.push((action(), stack.isDirty));
  after(() => domain.execute(edit.CopyToClipboardCommand.create(domain, ann)));
  after(() => domain.execute(SetCommand.create(domain, ann, 'name', 'A')));
  after(() => stack.markSaved());
  after(() => stack.undo());
  after(() => stack.redo());
  after(() => stack.undo());
  after(() => domain.execute(SetCommand.create(domain, ann, 'name', 'B')));
  after(() => stack.clear());
  expect(dirty).toEqual([false, true, false, true, false, true, true, true]);
});

test('typing is one step, until a save or another command', () => {
  const { domain, stack, ann } = office();
  const type = (text) => domain.execute(SetCommand.create(domain, ann, 'name', text, { merge: true }));
  ['A', 'An'].forEach(type);
  stack.markSaved();
  ['Ant', 'Anto'].forEach(type);
  stack.endMerging();
  type('Anton');
  expect([1, 2, 3].map(() => (stack.undo(), ann.name))).toEqual(['Anto', 'An', 'Ann']);
});

test('a limit drops and disposes the oldest steps', () => {
  const { domain, stack, ann } = office({ limit: 2 });
  const disposed = [];
  for (const rate of [1, 2, 3]) {
    domain.execute(
      Object.assign(new FunctionCommand('Pay', () => (ann.dailyRate = rate)), { dispose: () => disposed.push(rate) }),
    );
  }
  while (stack.undo());
  expect([ann.dailyRate, disposed, stack.isDirty]).toEqual([1, [1], true]);
});

test('a command that throws halfway leaves the model, the clipboard and the history as they were', () => {
  const { domain, stack, ann, text } = office();
  const before = text();
  const failing = new FunctionCommand('Fail', (context) => {
    context.run(edit.CutCommand.create(domain, ann));
    ann.dailyRate = 'much';
  });
  expect(() => domain.execute(failing)).toThrow('whole number');
  expect([text(), domain.clipboard, stack.canUndo]).toEqual([before, [], false]);
});

test('a command that is executed inside another joins its step, and one that fails there takes back only its own part', () => {
  const { domain, stack, ann, bob } = office();
  domain.execute(
    new FunctionCommand('Outer', () => {
      domain.execute(SetCommand.create(domain, ann, 'name', 'A'));
      expect(() => domain.execute(new FunctionCommand('Inner', () => [(bob.name = 'B'), (bob.mood = 'sad')]))).toThrow(
        'Mood',
      );
    }),
  );
  expect([ann.name, bob.name, stack.undoCommand.label, stack.undo(), ann.name, stack.canUndo]).toEqual([
    'A',
    'Bob',
    'Outer',
    true,
    'Ann',
    false,
  ]);
});

test('a command cannot undo another', () => {
  const { domain, stack, ann } = office();
  domain.execute(SetCommand.create(domain, ann, 'name', 'A'));
  expect(() => domain.execute(new FunctionCommand('Undo', () => stack.undo()))).toThrow(
    expect.objectContaining({ code: 'busy' }),
  );
});

test('a compound changes nothing if a later part is refused when its turn comes', () => {
  const { domain, head, ann } = office();
  const twice = [1, 2].map(() => edit.RemoveCommand.create(domain, head, 'members', ann));
  expect(() => domain.execute(new CompoundCommand('Twice', twice))).toThrow("Person 'Ann' is not in members.");
  expect(names(head.members)).toBe('Ann Bob');
});

test('an async function is refused and taken back', () => {
  const { domain, ann } = office();
  expect(() => domain.execute(new FunctionCommand('Later', async () => (ann.name = 'A')))).toThrow(
    'returned a promise',
  );
  expect(ann.name).toBe('Ann');
});

test('a stale step changes nothing, and goes with those below it', () => {
  const { domain, stack, ann, bob } = office();
  for (const person of [bob, ann, bob])
    domain.execute(SetCommand.create(domain, person, 'dailyRate', person.dailyRate + 1));
  ann.dailyRate = 9;
  stack.undo();
  expect(() => stack.undo()).toThrow(expect.objectContaining({ code: 'stale' }));
  expect([ann.dailyRate, bob.dailyRate, stack.canUndo, stack.canRedo]).toEqual([9, 1, false, true]);
});

test('an observer that throws during an undo does not put the stack out of step', () => {
  const { domain, stack, ann } = office();
  domain.execute(SetCommand.create(domain, ann, 'name', 'A'));
  const stop = ann.observe(() => JSON.parse(''));
  expect(() => stack.undo()).toThrow('JSON');
  stop();
  expect([ann.name, stack.redo(), ann.name]).toEqual(['Ann', true, 'A']);
});

test('100,000 commands with undo and redo leave nothing attached, and a limited stack lets go of old ones', async () => {
  const { domain, stack, models, head, ann } = office({ limit: 10 });
  let early;
  for (let i = 0; i < 50_000; i++) {
    const person = Person.create({ mentor: null });
    early ??= new WeakRef(person);
    domain.execute(edit.AddCommand.create(domain, head, 'members', person));
    domain.execute(edit.RemoveCommand.create(domain, head, 'members', person));
    if (i % 10 === 0) expect(stack.undo() && stack.redo()).toBe(true);
  }
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  expect(early.deref()).toBeUndefined();
  expect([models, head, ann].map((each) => [stateOf(each).extras?.watchers ?? null, each.eAdapters().length])).toEqual(
    Array(3).fill([null, 0]),
  );
});

test('undoing any commands gives the first bytes, and redoing them the last', () => {
  const kinds = [
    'rename',
    'mentor',
    'pupils',
    'guest',
    'tag',
    'create',
    'delete',
    'move',
    'copy',
    'paste',
    'drop',
    'dropCopy',
    'replace',
    'undo',
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat(), fc.nat(10)), {
    minLength: 40,
    maxLength: 120,
  });
  fc.assert(
    fc.property(steps, (script) => {
      const { domain, stack, resource, head } = office();
      const first = bytesOf(resource);
      for (const [kind, a, b, n] of script) {
        const all = [...resource.allContents()].slice(0, 40);
        const pick = (type, seed) =>
          all.filter((each) => type.isInstance(each)).at(seed % all.filter((each) => type.isInstance(each)).length);
        const [person, other, team, any] = [pick(Person, a), pick(Person, b), pick(Team, b), all[a % all.length]];
        const commands = {
          rename: () => SetCommand.create(domain, any, 'name', `n${n}`, { merge: n % 2 === 0 }),
          mentor: () => SetCommand.create(domain, person, 'mentor', other),
          pupils: () => SetCommand.create(domain, person, 'pupils', [other, pick(Person, n)]),
          guest: () => edit.AddCommand.create(domain, team, 'guests', person),
          tag: () => edit.AddCommand.create(domain, person, 'tags', ['x', `t${n}`], 0),
          create: () =>
            edit.CreateChildCommand.create(domain, team, null, (n % 3 ? Person : Team).create({ name: 'new' })),
          delete: () => edit.DeleteCommand.create(domain, any === head ? [] : any),
          move: () => edit.MoveCommand.create(domain, team, 'members', person, n % 2),
          copy: () => edit.CopyToClipboardCommand.create(domain, any),
          paste: () => edit.PasteCommand.create(domain, team),
          drop: () => edit.DragAndDropCommand.create(domain, all[b % all.length], any, { location: n / 10 }),
          dropCopy: () => edit.DragAndDropCommand.create(domain, team, person ?? [], { operation: 'copy' }),
          replace: () => edit.ReplaceCommand.create(domain, team, 'guests', person, [other]),
        };
        if (kind === 'undo') stack.undo();
        else domain.execute(commands[kind]());
      }
      while (stack.redo());
      const last = bytesOf(resource);
      while (stack.undo());
      expect(bytesOf(resource)).toBe(first);
      while (stack.redo());
      expect(bytesOf(resource)).toBe(last);
    }),
    { seed: 1, numRuns: 40 },
  );
});

/** A pasted object may refer to one that was deleted since, which cannot be saved. Then the refusal is what must repeat. */
function bytesOf(resource) {
  try {
    return new TextDecoder().decode(resource.serialize());
  } catch (error) {
    if (error.name !== 'SaveError') throw error;
    return error.message;
  }
}

/** An office with a command for each name, which logs its disposal, and the events of the stack from then on. */
function withSteps(...labels: string[]) {
  const model = office();
  const log: string[] = [];
  const commandFor = (label, options = {}) =>
    Object.assign(new FunctionCommand(label, () => void model.ann.tags.add(label), options), {
      dispose: () => log.push(`dispose ${label}`),
    });
  for (const label of labels) model.stack.execute(commandFor(label));
  model.stack.observe(({ kind, command }) => log.push(`${kind} ${command?.label}`));
  return { ...model, log, commandFor, history: historyOf(model.stack) };
}

test('clearing disposes what was undone, and then what was done from the oldest on', () => {
  const { stack, log } = withSteps('a', 'b', 'c');
  stack.markSaved();
  stack.undo();
  stack.markSaved();
  log.length = 0;
  stack.clear();
  expect([log, stack.isDirty]).toEqual([['dispose c', 'dispose a', 'dispose b', 'drop undefined'], false]);
});

test('dropping what could be redone does not make the first state dirty, and a refused command is disposed', () => {
  const { stack, log, commandFor } = withSteps('a');
  stack.undo();
  stack.execute(commandFor('b'));
  stack.undo();
  stack.execute(commandFor('no', { reason: () => 'No.' }));
  expect([log, stack.isDirty]).toEqual([['undo a', 'dispose a', 'execute b', 'undo b', 'dispose no'], false]);
});

test('steps are dropped with those that lie behind them, on both sides, and listeners hear only of a real drop', () => {
  const { stack, log, history } = withSteps('a', 'b', 'c', 'd', 'e');
  stack.undo();
  stack.undo();
  log.length = 0;
  history.dropSteps(() => false);
  history.dropSteps(({ command }) => command.label === 'e');
  history.dropSteps(({ command }) => 'bd'.includes(command.label));
  expect(log).toEqual(['dispose e', 'drop undefined', 'dispose a', 'dispose b', 'dispose d', 'drop undefined']);
  expect([stack.undoCommand.label, stack.redoCommand]).toEqual(['c', null]);
});

test('a step that is forgotten leaves the others, and no command merges across it', () => {
  const { stack, log, history, commandFor } = withSteps();
  stack.execute(commandFor('a', { mergeKey: 1 }));
  stack.execute(commandFor('b'));
  const step = history.nextToUndo;
  history.forget(step);
  history.forget(step);
  stack.execute(commandFor('c', { mergeKey: 1 }));
  stack.undo();
  expect(log).toEqual(['execute a', 'execute b', 'dispose b', 'drop b', 'execute c', 'undo c']);
});

test('a step with a replayer is undone and redone by that, and not from its record', () => {
  const { stack, log, history, ann } = withSteps('a');
  history.nextToUndo.replayer = (onMade) => (log.push('replay'), onMade());
  stack.undo();
  stack.redo();
  expect([log, [...ann.tags]]).toEqual([['replay', 'undo a', 'replay', 'redo a'], ['a']]);
});

test('a replay that fails for another reason than a stale step keeps the step, and tells nobody', () => {
  const { stack, log, history } = withSteps('a');
  history.nextToUndo.replayer = () => {
    throw Object.assign(new Error('Offline.'), { code: 'stale' });
  };
  expect(() => stack.undo()).toThrow('Offline.');
  expect([log, stack.undoCommand.label]).toEqual([[], 'a']);
});
