import { Resource } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import { ecoreValidator, NotificationFilter, RollbackError, TransactionalEditingDomain } from '../../src/index.js';
import { Book, command, fail, Library, pause, thrown, world } from '../world.js';

const described = (error) => `${error.code ?? error.status?.code ?? error.name}: ${error.message}`;

describe('validateEdit', () => {
  test.each([
    ['clearing the roots', ({ city }) => city.contents.clear()],
    [
      'taking the root to another resource',
      ({ models, library }) => models.createResource('b.xmi').contents.add(library),
    ],
    ['setting an id', ({ city, dune }) => city.setID(dune, 'i')],
  ])('refuses %s of a read-only resource', (_, edit) => {
    const model = world({ isReadOnly: ({ uri }) => uri.lastSegment === 'city.xmi' });
    const before = model.text();
    const { status } = thrown(() => model.domain.transact(() => edit(model), { validateEdit: true }));
    expect([status.code, model.text()]).toEqual(['readOnlyResource', before]);
  });

  test('lets a touch and an object in no resource pass, and guards the undoing of its step', () => {
    let isLocked = true;
    const { domain, stack, dune } = world({ isReadOnly: () => isLocked });
    domain.transact(() => (dune.title = 'Dune'), { validateEdit: true });
    isLocked = false;
    domain.transact(() => [dune.library.books.remove(dune), (dune.pages = 1)], { validateEdit: true });
    expect([stack.canUndo, ((isLocked = true), stack.canUndo)]).toEqual([true, false]);
  });
});

test('a refusal shows the statement that was tried', () => {
  const { library, dune, emma, frank, city } = world();
  const book = Book.create();
  const edits = [
    () => (dune.title = null),
    () => (dune.cites = emma),
    () => library.books.add(book),
    () => library.books.addAll([book, Book.create()]),
    () => library.books.remove(dune),
    () => library.books.clear(),
    () => library.books.move(0, 1),
    () => frank.books.set(0, emma),
    () => city.contents.add(book),
    () => city.setID(dune, 'i'),
  ];
  expect(
    edits.map((edit) => thrown(edit).message.replace(/^Cannot change | outside a transaction. Write/g, '')),
  ).toEqual([
    "'title' of Book 'Dune': domain.transact(() => { book.title = null; })",
    "'cites' of Book 'Dune': domain.transact(() => { book.cites = book; })",
    "'books' of Library 'City': domain.transact(() => { library.books.add(book); })",
    "'books' of Library 'City': domain.transact(() => { library.books.addAll(values); })",
    "'books' of Library 'City': domain.transact(() => { library.books.remove(book); })",
    "'books' of Library 'City': domain.transact(() => { library.books.removeAll(values); })",
    "'books' of Library 'City': domain.transact(() => { library.books.move(0, 1); })",
    "'books' of Writer 'Frank': domain.transact(() => { writer.books.set(0, book); })",
    "'contents' of Resource memory:/city.xmi: domain.transact(() => { resource.contents.add(book); })",
    "the id of Book 'Dune': domain.transact(() => { resource.setID(object, id); })",
  ]);
});

test('calls at the wrong time say what is wrong', async () => {
  const { domain, dune, stack } = world();
  const root = await domain.begin({ label: 'Import' });
  const child = root.begin();
  const whileOpen = [
    () => root.commit(),
    () => root.run(() => {}),
    () => root.validate(),
    () => root.begin(),
    () => domain.transact(() => {}),
    () => domain.read(() => {}),
    () => (dune.pages = 1),
    () => child.run(() => stack.undo()),
    () => child.run(() => stack.redo()),
  ].map((call) => described(thrown(call)).slice(0, 100));
  root.rollback();
  expect([
    ...whileOpen,
    ...[() => child.commit(), () => root.rollback()].map((call) => described(thrown(call))),
  ]).toEqual([
    'notActive: A child of the transaction is still open. Commit it or roll it back first.',
    'notActive: A child of the transaction is still open. Commit it or roll it back first.',
    'notActive: A child of the transaction is still open. Commit it or roll it back first.',
    'notActive: A child of the transaction is still open. Commit it or roll it back first.',
    "busy: The transaction 'Import' holds the domain. Wait for a turn with transactAsync.",
    "busy: The transaction 'Import' holds the domain. Wait for a turn with readAsync.",
    "noTransaction: Cannot change 'pages' of Book 'Dune': a transaction is open, and this code is not ins",
    'busy: Cannot undo within this transaction. The form that ends in Async waits for it.',
    'busy: Cannot redo within this transaction. The form that ends in Async waits for it.',
    'closed: The transaction is closed. The transaction was rolled back.',
    'closed: The transaction is closed. The transaction was rolled back.',
  ]);
  expect([root.isActive, child.status.code, domain.activeTransaction, (root.abort('Late.'), root.status.code)]).toEqual(
    [false, 'rolledBack', null, 'rolledBack'],
  );
});

test('a child that is left open rolls its parent back, and that of a listener only itself', async () => {
  const { domain, dune, errors } = world();
  const leaveOpen = (transaction) => transaction.begin().run(() => void (dune.pages = 1));
  const refusals = [
    thrown(() => domain.transact(leaveOpen)),
    await domain.transactAsync(leaveOpen).catch((error) => error),
  ];
  expect([refusals.map(({ code }) => code), dune.pages]).toEqual([['notActive', 'notActive'], 400]);
  const calls = [];
  domain.addResourceSetListener({ resourceSetChanged: () => void domain.activeTransaction.begin({ readOnly: true }) });
  domain.addResourceSetListener({
    resourceSetChanged: () =>
      void calls.push(domain.activeTransaction.parent, thrown(() => domain.activeTransaction.commit()).code),
  });
  domain.transact(() => (dune.pages = 2));
  expect([errors.map(({ code }) => code), calls, domain.activeTransaction]).toEqual([
    ['notActive'],
    [null, 'closed'],
    null,
  ]);
});

test('a signal that is aborted keeps a transaction from starting, and ends one that runs with its reason', async () => {
  const { domain, dune, stack } = world();
  const signal = AbortSignal.abort('early');
  expect([
    thrown(() => domain.transact(fail, { signal })),
    domain.transact(() => thrown(() => domain.transact(fail, { signal }))),
    await domain.settled({ signal }).catch(String),
    await stack.undoAsync({ signal }).catch(String),
    await stack.redoAsync({ signal }).catch(String),
  ]).toEqual(Array(5).fill('early'));
  const controller = new AbortController();
  expect(
    thrown(() =>
      domain.transact(() => [(dune.pages = 1), controller.abort('late'), (dune.pages = 2)], {
        signal: controller.signal,
      }),
    ),
  ).toBe('late');
  const waiting = new AbortController();
  const holder = await domain.begin();
  const turns = [
    domain.transactAsync(fail, { signal: waiting.signal }).catch(String),
    domain.transactAsync(() => 'next'),
  ];
  waiting.abort('tired');
  holder.commit();
  expect([dune.pages, await Promise.all(turns)]).toEqual([400, ['tired', 'next']]);
});

test('a status keeps its own code and cause, and a rollback makes it an error', async () => {
  const { domain, dune } = world();
  const statusAfter = async (work) => {
    let transaction;
    await domain.transactAsync((each) => work((transaction = each))).catch(() => {});
    return transaction.status;
  };
  const works = [
    (each) => each.abort({ severity: 'warning', code: 'mine', message: 'm' }),
    (each) => [each.abort('First.'), each.abort('Second.'), each.rollback()],
    () => Promise.reject('text'),
    () => Promise.reject(new RollbackError('No.')),
    (each) => each.run(() => (dune.pages = 1)),
  ];
  const statuses = [];
  for (const work of works) statuses.push(await statusAfter(work));
  expect(statuses).toEqual([
    { severity: 'error', code: 'mine', message: 'm' },
    { severity: 'error', code: 'aborted', message: 'First.' },
    { severity: 'error', code: 'failed', message: 'text', cause: 'text' },
    { severity: 'error', code: 'vetoed', message: 'No.' },
    null,
  ]);
  expect([new RollbackError(statuses[2]).cause, 'cause' in new RollbackError('No.')]).toEqual(['text', false]);
});

test('the summary of a validation names the worst finding, and counts the others', () => {
  const finding = (severity) => ({ severity, code: 'c', message: severity });
  const { domain, dune } = world();
  const messages = [['info'], ['info', 'warning']].map((severities, pages) => {
    const stops = severities.map((each) => domain.addValidator(() => [finding(each)]));
    const transaction = domain.transact((each) => ((dune.pages = pages), each));
    stops.forEach((stop) => stop());
    return [transaction.status.message, transaction.status.causes.map(({ message }) => message)];
  });
  expect(messages).toEqual([
    ['info', ['info']],
    ['warning (and 1 more)', ['info', 'warning']],
  ]);
});

test('a transaction knows its own notifications, and whether it is rolling back', () => {
  const { domain, dune, emma } = world();
  const seen = [];
  const pages = (each) => each.notifications.map(({ newValue }) => newValue);
  dune.observe(() => seen.push(domain.activeTransaction.isRollingBack));
  const root = domain.transact((root) => {
    emma.pages = 1;
    domain.transact((child) => [(emma.pages = 2), seen.push(pages(child), pages(root), child.root === root)]);
    thrown(() => domain.transact(() => [(dune.pages = 3), fail()]));
    seen.push(pages(root));
    return root;
  });
  expect([...seen, pages(root)]).toEqual([[2], [1, 2], true, false, true, [1, 2], []]);
});

test('a reader that has yielded cannot be used until its turn is back, and no writer starts meanwhile', async () => {
  const { domain } = world();
  const reader = await domain.begin({ readOnly: true });
  const other = domain.readAsync(pause);
  const back = reader.yield();
  expect(
    [() => reader.rollback(), () => reader.commit(), () => domain.transact(fail)].map((call) =>
      described(thrown(call)),
    ),
  ).toEqual([
    'notActive: The transaction has yielded. Await its yield() first.',
    'notActive: The transaction has yielded. Await its yield() first.',
    'busy: Another transaction holds the domain. Wait for a turn with transactAsync.',
  ]);
  expect(domain.read(() => 'read')).toBe('read');
  domain.dispose();
  const outcomes = await Promise.allSettled([back, other, domain.executeAsync(command(fail)), domain.begin()]);
  expect([
    outcomes.map(({ reason }) => described(reason)),
    reader.isActive,
    thrown(() => domain.transact(fail)).code,
  ]).toEqual([
    [
      'cancelled: The transaction was cancelled.',
      'disposed: The editing domain is disposed.',
      'disposed: The editing domain is disposed.',
      'disposed: The editing domain is disposed.',
    ],
    false,
    'disposed',
  ]);
});

test('a listener for one phase is not called in the other, and one that could never be called is refused', () => {
  const { domain, dune } = world();
  const calls = [];
  const listener = (name, flags) => ({
    ...flags,
    transactionAboutToCommit: () => void calls.push(`${name} before`),
    resourceSetChanged: () => void calls.push(`${name} after`),
  });
  const [early, late] = [listener('early', { precommitOnly: true }), listener('late', { postcommitOnly: true })];
  for (const each of [
    early,
    late,
    listener('broken', { postcommitOnly: true, filter: new NotificationFilter(() => fail()) }),
  ])
    domain.addResourceSetListener(each);
  domain.transact(() => (dune.pages = 1));
  domain.removeResourceSetListener(late);
  domain.addResourceSetListener(late);
  domain.removeResourceSetListener(early);
  domain.transact(() => (dune.pages = 2));
  expect(calls).toEqual(['early before', 'late after', 'late after']);
  const misuses = [
    () => domain.addResourceSetListener({}),
    () => domain.addResourceSetListener({ ...early, postcommitOnly: true }),
    () => domain.transact(fail, { noUndo: 1 }),
    () => domain.settled({ signal: 1 }),
    () => domain.commandStack.undoAsync({ signal: 1 }),
    () => domain.commandStack.redoAsync({ signal: 1 }),
    () => ecoreValidator({ builtIn: 1 }),
    () => new TransactionalEditingDomain(null, { onError: 1 }),
    () => new TransactionalEditingDomain(null, { defaultOptions: { label: 1 } }),
  ];
  for (const misuse of misuses) expect(misuse).toThrow(/listener|option/);
});

test('a filter lets through exactly what it matches, wherever that stands in the batch', () => {
  const { domain, dune, emma, library, posts } = world();
  const { notifier, feature, notifierType } = NotificationFilter;
  const batches = [
    notifier(dune),
    notifier(dune).negated(),
    feature(Book, 'pages').and(notifier(emma)).or(notifierType(Library)),
    feature(Resource, 'uri'),
  ].map((filter) => posts({ filter }));
  domain.transact(() => [(dune.pages = 1), (emma.pages = 2), (dune.title = 't'), (library.name = 'n')]);
  expect(batches).toEqual([[['pages=1', 'title=t']], [['pages=2', 'name=n']], [['pages=2', 'name=n']], []]);
  expect(() => feature(Book, 'pagse')).toThrow("Did you mean 'pages'?");
});

test('a step is named after its label or its first command, and has the side effects of those', () => {
  const { domain, stack, dune } = world();
  const log = [];
  const effect = (name) =>
    command((context) =>
      context.onUndo(
        () => log.push(name),
        () => {},
      ),
    );
  stack.observe(({ kind, command }) => log.push(`${kind} ${command.label}`));
  domain.transact(() => (dune.pages = 1));
  domain.transact(() => [domain.execute(effect('a')), domain.execute(effect('b'))]);
  domain.transact(() =>
    domain.execute(
      Object.assign(
        command(() => {}),
        { dispose: () => log.push('disposed') },
      ),
    ),
  );
  stack.undo();
  expect(log).toEqual(['execute Edit', 'execute Change', 'disposed', 'b', 'a', 'undo Change']);
});

test('an observer that throws during an undo is reported, and a stale step throws', () => {
  const { domain, stack, dune, errors } = world();
  domain.transact(() => (dune.pages = 1));
  const stop = dune.observe(() => domain.execute(command(fail)));
  expect([stack.undo(), dune.pages, errors.map(({ code }) => code)]).toEqual([true, 400, ['busy']]);
  stop();
  domain.transact(() => (dune.pages = 2), { noUndo: true });
  expect([thrown(() => stack.redo()).code, stack.canRedo, dune.pages]).toEqual(['stale', false, 2]);
});

test('a rollback brings back what had moved into a resource that is unloaded meanwhile', () => {
  const { domain, models, library, dune, text } = world();
  const side = models.createResource('side.xmi');
  const before = text();
  for (const move of [() => side.contents.add(library), () => side.contents.add(Library.create({ books: [dune] }))]) {
    thrown(() => domain.transact(() => [move(), side.unload(), fail()]));
    expect([text(), library.eIsProxy(), dune.eIsProxy(), side.contents.length]).toEqual([before, false, false, 0]);
  }
});

test('the Ecore validator checks new roots and several new children, but not what is only referred to', () => {
  const { domain, city, library, dune } = world({ validators: [ecoreValidator()] });
  const untitled = Book.create();
  domain.transact(() => library.books.add(untitled), { noValidation: true });
  const edits = [
    () => city.contents.add(Book.create()),
    () => library.books.addAll([Book.create(), Book.create()]),
    () => library.books.set(0, Book.create()),
  ];
  expect(edits.map((edit) => thrown(() => domain.transact(edit)).status.causes.length)).toEqual([1, 2, 1]);
  expect(domain.transact((each) => [(dune.cites = untitled), (untitled.pages = 0), each.validate()])[2]).toEqual([]);
});

test('a list assignment outside a transaction is refused as a whole', () => {
  const { library, dune, emma, text } = world();
  const before = text();
  for (const books of [[Book.create(), emma], [emma, Book.create(), dune], [Book.create()]]) {
    expect(thrown(() => (library.books = books)).code).toBe('noTransaction');
    expect(text()).toBe(before);
  }
});

test('a transaction that gives up waiting has the status of a cancellation', async () => {
  const { domain } = world();
  const statuses = [];
  domain.observeLifecycle(({ kind, transaction }) => kind === 'interrupted' && statuses.push(transaction.status));
  const controller = new AbortController();
  const first = await domain.begin();
  const waiting = domain.begin({ signal: controller.signal });
  controller.abort(new Error('enough'));
  await expect(waiting).rejects.toThrow('enough');
  first.commit();
  expect(statuses.map(({ severity, code, message }) => [severity, code, message])).toEqual([
    ['cancel', 'cancelled', 'The transaction was cancelled.'],
  ]);
});

test('an observer cannot write during a rollback, unless it changes nothing', () => {
  const { domain, dune, emma } = world();
  const outcomes = [];
  dune.observe(({ newValue }) => {
    if (newValue !== 400) return;
    emma.pages = 300;
    outcomes.push(described(thrown(() => (emma.pages = 1))));
  });
  thrown(() => domain.transact(() => [(dune.pages = 1), fail()]));
  expect([outcomes, dune.pages, emma.pages]).toEqual([
    ["closed: Cannot change 'pages' of Book 'Emma' while a transaction rolls back."],
    400,
    300,
  ]);
});
