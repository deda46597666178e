import { describe, expect, test } from '@jest/globals';
import { ecoreValidator, RollbackError } from '../../src/index.js';
import { Book, command, fail, Library, pause, thrown, told, world } from '../world.js';

describe('triggers', () => {
  test('an ordinary listener hears each transaction, with its own changes only', () => {
    const { domain, dune, pres } = world();
    const batches = pres();
    domain.transact(() =>
      domain.transact(() => ((dune.pages = 1), domain.transact(() => (dune.pages = 2)), (dune.pages = 3))),
    );
    expect(batches).toEqual([['pages=2'], ['pages=1', 'pages=3']]);
  });

  test('all listeners see the same state, and their commands then run in order in a trigger child', () => {
    const { domain, dune, on } = world();
    const log: unknown[] = [];
    for (const name of ['a', 'b']) {
      on('pages', (event) => {
        log.push(dune.title);
        return command(() => {
          dune.title += name;
          log.push(
            domain.activeTransaction?.options.isTrigger && domain.activeTransaction.parent === event.transaction,
          );
        });
      });
    }
    domain.transact(() => (dune.pages = 1));
    expect([log, dune.title]).toEqual([['Dune', 'Dune', true, true], 'Duneab']);
  });

  test('a trigger that cannot execute when its turn comes is dropped', () => {
    const { domain, dune, on, stack } = world();
    on('pages', () => command(() => (dune.isbn = 'a')));
    const second = command(() => fail(), { reason: () => dune.isbn && 'It has one.' });
    on('pages', () => Object.defineProperty(second, 'canUndo', { value: false }));
    domain.transact(() => (dune.pages = 1));
    expect([dune.isbn, stack.undo(), dune.isbn]).toEqual(['a', true, null]);
  });

  test('triggers provoke further rounds, and all is validated and reported together', () => {
    const validated: string[][] = [];
    const { domain, dune, on, pres, posts } = world({ validators: [(event) => (validated.push(told(event)), [])] });
    const [rounds, batches] = [pres(), posts()];
    on('pages', () => command(() => (dune.isbn = 'a')));
    on('isbn', () => command(() => (dune.title = 'b')));
    domain.transact(() => (dune.pages = 1));
    expect(rounds).toEqual([['pages=1'], ['isbn=a'], ['title=b']]);
    expect([validated, batches]).toEqual([[rounds.flat()], [rounds.flat()]]);
  });

  test('an aggregate listener hears the whole tree once the others have settled, then what is new', () => {
    const { domain, dune, on, pres } = world();
    const batches = pres({ aggregate: true });
    on('pages', () => command(() => (dune.isbn = 'a')));
    on('isbn', () => command(() => (dune.title = 'b')), { aggregate: true });
    domain.transact(() => ((dune.title = 'c'), domain.transact(() => (dune.pages = 1))));
    expect(batches).toEqual([['title=c', 'pages=1', 'isbn=a'], ['title=b']]);
  });

  test.each([false, true])('triggers that never settle roll back (aggregate: %s)', (aggregate) => {
    const { domain, dune, on } = world({ maxTriggerRounds: 5 });
    let runs = 0;
    on('pages', () => command(() => (runs++, dune.pages++)), { aggregate });
    expect(thrown(() => domain.transact(() => dune.pages++)).status.code).toBe('triggersDidNotSettle');
    expect([runs, dune.pages]).toEqual([5, 400]);
  });

  test.each([new RollbackError('No.'), new Error('boom')])(
    'a listener that throws %s ends the round and rolls back',
    (error) => {
      const { domain, dune, on, pres, errors } = world();
      let runs = 0;
      on('pages', () => command(() => runs++));
      on('pages', () => {
        throw error;
      });
      const later = pres();
      const { status } = thrown(() => domain.transact(() => (dune.pages = 1)));
      expect([runs, later, dune.pages]).toEqual([0, [], 400]);
      if (error instanceof RollbackError) expect([status, errors]).toEqual([error.status, []]);
      else expect([status.cause, errors]).toEqual([error, [error]]);
    },
  );

  test('a listener that returns a promise rolls back, and its rejection is reported', async () => {
    const { domain, dune, on, errors } = world();
    on('pages', async () => fail());
    expect([thrown(() => domain.transact(() => (dune.pages = 1))).cause.code, dune.pages]).toEqual(['async', 400]);
    await pause();
    expect(errors.map((error) => error.code ?? error.message)).toEqual(['async', 'boom']);
  });

  test('a trigger that throws rolls back its provoker and the triggers before it', () => {
    const { domain, dune, on, errors } = world();
    on('pages', () => command(() => (dune.isbn = 'a')));
    on('isbn', () => command(() => fail()));
    expect(() => domain.transact(() => (dune.pages = 1))).toThrow(RollbackError);
    expect([dune.pages, dune.isbn, errors.length]).toEqual([400, null, 1]);
  });

  test.each(['transactionAboutToCommit', 'resourceSetChanged'])('%s may read, but not write or execute', (method) => {
    const { domain, dune } = world();
    const seen: unknown[] = [];
    domain.addResourceSetListener({
      [method]: () =>
        void seen.push(
          dune.pages,
          thrown(() => domain.execute(command(() => {}))).code,
          thrown(() => (dune.pages = 2)).code,
        ),
    });
    const hasCommitted = domain.execute(command(() => (dune.pages = 1)));
    expect([seen, hasCommitted]).toEqual([[1, 'readOnly', 'readOnly'], method === 'resourceSetChanged']);
  });
});

describe('validation', () => {
  test('it runs once at the root, and never sees a child that rolled back', () => {
    const { domain, dune } = world({ validators: [ecoreValidator()] });
    domain.transact(() => domain.transact((tx) => ((dune.title = null), tx.rollback())));
    let child;
    const error = thrown(() => domain.transact(() => (child = domain.transact((tx) => ((dune.title = null), tx)))));
    expect([child.status, dune.title]).toEqual([null, 'Dune']);
    const { causes = [] } = (error as RollbackError).status;
    expect(causes.map(({ object, feature, code }) => [object === dune, feature?.name, code])).toEqual([
      [true, 'title', 'EveryMultiplicityConforms'],
    ]);
  });

  test.each(['info', 'warning', 'error', 'cancel', 'throw'] as const)('a result of %s', (severity) => {
    const { domain, dune } = world({
      validators: [() => (severity === 'throw' ? fail() : [{ severity, code: 'c', message: 'm' }])],
    });
    let root, seen: unknown;
    domain.addResourceSetListener({ resourceSetChanged: (event) => void (seen = event.transaction?.status?.severity) });
    const edit = () => domain.transact((tx) => ((root = tx), (dune.pages = 1)));
    if (severity === 'info' || severity === 'warning') expect([edit(), seen]).toEqual([1, severity]);
    else expect([thrown(edit).status === root.status, dune.pages]).toEqual([true, 400]);
  });

  test('an open transaction can ask the validators about its root, and mend what they find', async () => {
    const { domain, dune, emma, posts } = world({ validators: [ecoreValidator()] });
    const batches = posts();
    const culprits = (tx) => tx.validate().map(({ object }) => object.pages);
    const root = await domain.begin();
    expect(culprits(root)).toEqual([]);
    root.run(() => (dune.title = null));
    const child = root.begin();
    child.run(() => (emma.title = null));
    expect([culprits(child), thrown(() => root.validate()).code]).toEqual([[400, 300], 'notActive']);
    child.rollback();
    expect([root.run(() => culprits(root)), root.status]).toEqual([[400], null]);
    root.run(() => (dune.title = 'Mended'));
    root.commit();
    expect([dune.title, batches.length, thrown(() => root.validate()).code]).toEqual(['Mended', 1, 'closed']);
  });

  test('validateEdit refuses changes to read-only resources, once validation has passed', () => {
    const { domain, dune } = world({ isReadOnly: () => true, validators: [ecoreValidator()] });
    const codeOf = (edit: () => void) => thrown(() => domain.transact(edit, { validateEdit: true })).status.code;
    expect([codeOf(() => (dune.pages = 1)), codeOf(() => (dune.title = null))]).toEqual([
      'readOnlyResource',
      'validation',
    ]);
    expect(domain.transact(() => (dune.pages = 2))).toBe(2);
  });

  test('a command cannot change a read-only resource, be it a child or with validateEdit off', () => {
    const { domain, dune } = world({ isReadOnly: () => true });
    const { pages } = dune;
    const change = () => command(() => void (dune.pages = 1));
    expect([
      thrown(() => domain.execute(change(), { validateEdit: false })).status.code,
      domain.transact(() => thrown(() => domain.execute(change(), {})).status.code),
      thrown(() =>
        domain.execute(
          command(() => void domain.transact(() => (dune.pages = 1))),
          {},
        ),
      ).status.code,
      dune.pages,
    ]).toEqual(['readOnlyResource', 'readOnlyResource', 'readOnlyResource', pages]);
  });

  test('a trigger changes a read-only resource only after plain edits of it, which can be undone', () => {
    const { domain, city, dune } = world({ isReadOnly: (resource) => resource === city });
    const note = Book.create();
    domain.transact(() => domain.resourceSet.createResource('memory:/note.xmi').contents.add(note));
    const { pages } = dune;
    domain.addResourceSetListener({
      transactionAboutToCommit: () => command(() => void (dune.pages === 7 || (dune.pages = 7))),
    });
    expect(thrown(() => domain.transact(() => (note.pages = 1))).status.code).toBe('readOnlyResource');
    domain.transact(() => (dune.title = 'Changed'));
    expect([dune.pages, domain.commandStack.undo(), dune.pages]).toEqual([7, true, pages]);
  });

  test('the step of a command is not undone once its resource is read-only', () => {
    let isLocked = false;
    const { domain, dune } = world({ isReadOnly: () => isLocked });
    domain.execute(command(() => void (dune.pages = 1)));
    isLocked = true;
    expect([domain.commandStack.undo(), dune.pages]).toEqual([false, 1]);
  });

  test('the Ecore validator checks what is added in depth, and neither untouched nor removed objects', () => {
    const { domain, city, library, dune, emma } = world();
    domain.transact(() => (emma.title = null));
    domain.addValidator(ecoreValidator());
    domain.transact(() => (dune.pages = 1));
    expect(() => domain.transact(() => city.contents.add(Library.create({ books: [Book.create()] })))).toThrow(
      "'title' is required",
    );
    domain.transact(() => library.books.remove(emma));
    expect(library.books.length).toBe(1);
  });
});
