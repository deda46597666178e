import { CompoundCommand, SetCommand } from '@emfkit/edit';
import { expect, jest, test } from '@jest/globals';
import { AbortExecutionError, RecordingCommand, RollbackError } from '../src/index.js';
import { Book, command, fail, pause, world } from './world.js';

test('a command has its own transaction and is one step with its triggers; a refused one has none', () => {
  const { domain, dune, on, stack } = world();
  const kinds: string[] = [];
  domain.observeLifecycle(({ kind }) => void kinds.push(kind));
  const refused = command(() => fail(), { reason: () => 'No.' });
  const dispose = jest.spyOn(refused, 'dispose');
  expect([domain.execute(refused), kinds.length, dispose.mock.calls.length]).toEqual([false, 0, 1]);
  on('pages', () => SetCommand.create(domain, dune, 'isbn', 'x'));
  const set = SetCommand.create(domain, dune, 'pages', 1);
  expect([domain.execute(set), kinds.length, stack.undoCommand]).toEqual([true, 4, set]);
  stack.undo();
  expect([dune.pages, dune.isbn, stack.canUndo]).toEqual([400, null, false]);
});

test('undo and redo replay in order, without triggers or validation, and are flagged', () => {
  const { domain, dune, on, stack, posts, pres } = world();
  on('pages', () => command(() => (dune.title = 'a')));
  domain.execute(command(() => (dune.pages = 1)));
  domain.addValidator(() => fail());
  const [after, before, flags] = [posts(), pres(), [] as unknown[]];
  domain.addResourceSetListener({
    resourceSetChanged: (event) => void flags.push(event.transaction?.options.isUndoRedo),
  });
  stack.undo();
  stack.redo();
  expect([after, before, flags]).toEqual([
    [
      ['title=Dune', 'pages=400'],
      ['pages=1', 'title=a'],
    ],
    [],
    [true, true],
  ]);
});

test('a command that fails is disposed, its open children roll back, and the error goes to the caller or the handlers', () => {
  const { domain, dune, stack, errors } = world();
  const [handled, heard] = [[] as unknown[], [] as unknown[]];
  stack.exceptionHandler = (error) => handled.push(error);
  dune.observe((change) => heard.push(change.newValue));
  const failing = command(() => {
    for (const pages of [1, 2]) domain.activeTransaction!.begin().run(() => (dune.pages = pages));
    fail();
  });
  const dispose = jest.spyOn(failing, 'dispose');
  expect(domain.execute(failing)).toBe(false);
  expect([heard, dispose.mock.calls.length, stack.canUndo]).toEqual([[1, 2, 1, 400], 1, false]);
  expect(() => domain.execute(failing, {})).toThrow(RollbackError);
  expect([handled, errors]).toEqual([[new Error('boom')], [new Error('boom')]]);
});

test('a cancellation rolls back quietly, and aborting the execution only stays off the stack', () => {
  const { domain, dune, on, stack, errors } = world();
  stack.exceptionHandler = (error) => errors.push(error);
  const cancel = () => AbortSignal.abort().throwIfAborted();
  on('isbn', () => command(cancel));
  domain.execute(command(() => ((dune.pages = 1), cancel())));
  domain.execute(command(() => (dune.isbn = 'x')));
  expect([dune.pages, dune.isbn]).toEqual([400, null]);
  domain.execute(
    command(() => {
      dune.pages = 2;
      throw new AbortExecutionError();
    }),
  );
  expect([dune.pages, stack.canUndo, errors]).toEqual([2, false, []]);
});

test('a command that is rolled back keeps the redo history, and the stack says nothing', () => {
  const { domain, dune, on, stack } = world();
  domain.execute(command(() => (dune.pages = 1)));
  stack.undo();
  on('isbn', () => {
    throw new RollbackError('No.');
  });
  const listener = jest.fn();
  stack.observe(listener);
  domain.execute(command(() => (dune.isbn = 'x')));
  expect([stack.canRedo, listener.mock.calls]).toEqual([true, []]);
});

test('a step cannot be redone if a trigger cannot', () => {
  const { domain, dune, on, stack } = world();
  on('pages', () =>
    Object.defineProperty(
      command(() => (dune.isbn = 'x')),
      'canRedo',
      { value: false },
    ),
  );
  domain.execute(command(() => (dune.pages = 1)));
  expect([stack.undo(), stack.canRedo]).toEqual([true, false]);
});

test('a recording command runs its three parts once, also in a compound or as a trigger', () => {
  const { domain, library, dune, on, stack, text } = world();
  const log: string[] = [];
  class AddBook extends RecordingCommand {
    override preExecute = () => void log.push('pre');
    doExecute = () => void (log.push('do'), library.books.add(Book.create()));
    override postExecute = () => void log.push('post');
  }
  on('pages', () => new AddBook('Add'));
  const before = text();
  domain.execute(new CompoundCommand('Both', [command(() => (dune.pages = 1)), new AddBook('Add')]));
  const books = [...library.books];
  stack.undo();
  expect(text()).toBe(before);
  stack.redo();
  expect([library.books.length, library.books.every((book: unknown, i: number) => book === books[i])]).toEqual([
    4,
    true,
  ]);
  expect(log).toEqual(['pre', 'do', 'post', 'pre', 'do', 'post']);
});

test('a command executed within another joins its step', () => {
  const { domain, dune, stack } = world();
  domain.execute(command(() => ((dune.pages = 1), domain.execute(command(() => (dune.pages = 2))))));
  expect([stack.undo(), dune.pages, stack.canUndo]).toEqual([true, 400, false]);
});

test('a transaction is a step with its label, unless it changes nothing', () => {
  const { domain, dune, stack } = world();
  domain.transact(() => (dune.pages = 1), { label: 'Set pages' });
  domain.transact(() => (dune.pages = 1));
  expect(stack.undoCommand?.label).toBe('Set pages');
  expect(() => domain.transact(() => stack.undo())).toThrow('within this transaction');
});

test('executing, undoing and redoing have forms that wait', async () => {
  const { domain, dune, stack } = world();
  void domain.transactAsync(pause);
  expect(() => domain.execute(command(() => {}))).toThrow('executeAsync');
  const results = await Promise.all([
    domain.executeAsync(command(() => dune.pages++)),
    stack.undoAsync(),
    stack.redoAsync(),
  ]);
  expect([results, dune.pages]).toEqual([[true, true, true], 401]);
});

test('side effects roll back with their transaction', () => {
  const { domain } = world();
  const log: string[] = [];
  const effect = command((context) =>
    context.onUndo(
      () => log.push('undo'),
      () => log.push('redo'),
    ),
  );
  domain.transact((tx) => (domain.execute(effect), tx.rollback()));
  expect(log).toEqual(['undo']);
});

test('an unload drops the steps that lead through its objects, and keeps the later ones', async () => {
  const { domain, dune, other, stack } = world();
  const book = await other();
  domain.transact(() => (book.pages = 1));
  domain.transact(() => (dune.pages = 1));
  book.eResource()!.unload();
  expect([stack.undo(), dune.pages, stack.canUndo]).toEqual([true, 400, false]);
});
