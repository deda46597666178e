import { getEventListeners } from 'node:events';
import { definePackage, NotLoadedError, Resource, ResourceSet } from '@emfkit/ecore';
import { describe, expect, jest, test } from '@jest/globals';
import { ecoreValidator, NotificationFilter, RollbackError, TransactionalEditingDomain } from '../../src/index.js';
import { Book, command, fail, Library, pause, thrown, told, world } from '../world.js';

describe('filters', () => {
  test('READ matches resolving and the list of resources, and the loading filters only a change of isLoaded', async () => {
    const { models, city, dune, domain, other } = world();
    const { READ, ANY, RESOURCE_LOADED, RESOURCE_UNLOADED } = NotificationFilter;
    const book = await other();
    const heard = [];
    models.observe((each) =>
      heard.push(
        `${told({ notifications: [each] })} ${[ANY, READ, RESOURCE_LOADED, RESOURCE_UNLOADED].map((filter) => Number(filter.matches(each))).join('')}`,
      ),
    );
    expect(book.cites).toBe(dune);
    models.createResource('new.xmi');
    city.isModified = true;
    city.isModified = false;
    domain.transact(() => dune.pages++);
    book.eResource().unload();
    expect(heard).toEqual([
      'resolve cites 1100',
      'add resources 1100',
      'isModified=true 1100',
      'isModified=false 1100',
      'pages=401 1000',
      'remove contents 1000',
      'isLoaded=false 1101',
    ]);
  });

  test('the content type is found once for each first root, also of a model that cannot be saved just now', () => {
    const { city, library, dune, domain } = world();
    const serialize = jest.spyOn(city, 'serialize');
    const filter = NotificationFilter.contentType('org.eclipse.emf.ecore.xmi');
    const matches = (notifier) => filter.matches({ notifier });
    expect([matches(dune), matches(city), matches(city.resourceSet), serialize.mock.calls.length]).toEqual([
      true,
      true,
      false,
      1,
    ]);
    domain.transact(() => city.contents.insert(0, Book.create({ cites: Book.create() })));
    expect([matches(library), serialize.mock.calls.length]).toEqual([true, 2]);
    city.unload();
    expect(matches(city)).toBe(true);
  });
});

test('the validator of Ecore checks all that is added in any way, in order', () => {
  const entry = { annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': { group: '#group' } } };
  const child = { type: 'Box', containment: true };
  const Box = definePackage({
    name: 'p',
    nsURI: 'urn:p',
    classes: {
      Box: {
        features: {
          name: 'EString',
          lid: child,
          parts: { ...child, many: true },
          group: { type: 'EFeatureMapEntry', many: true },
          members: { ...child, many: true, derived: true, ...entry },
        },
      },
    },
  }).getEClass('Box');
  const box = (name, values = {}) => Box.create({ name, ...values });
  const file = new ResourceSet().createResource('memory:/a');
  const root = box('root', { parts: [box('old'), box('moved')] });
  file.contents.add(root);
  const checked = [];
  const constraints = [{ name: 'Noted', context: Box, check: ({ name }) => checked.push(name) > 0 }];
  const domain = new TransactionalEditingDomain(file.resourceSet, { validators: [ecoreValidator({ constraints })] });
  domain.transact(() => {
    root.lid = box('lid', { parts: [box('in1'), box('in2')] });
    root.parts.addAll([box('p1'), box('p2')]);
    root.group.addValue('members', box('member'));
    root.parts.move(1, 2);
    file.contents.add(box('second'));
  });
  expect(checked.join(' ')).toBe('root lid in1 in2 p1 p2 member second');
});

describe('options', () => {
  test('that are undefined are inherited, and defaults hold for a root of any kind, also those that are not inherited', async () => {
    const { domain } = world({ defaultOptions: { label: 'Default', noUndo: true } });
    const seen = ({ options }) => [options.label, options.noUndo];
    expect([domain.transact(seen, { noUndo: undefined }), await domain.transactAsync(seen)]).toEqual([
      ['Default', true],
      ['Default', true],
    ]);
  });

  test('give validators in their order, and errors go to the console by default, or if the handler fails', () => {
    const asked = [];
    const { domain, dune, models } = world({
      validators: ['first', 'second'].map(
        (name) =>
          ({ notifications }) => (asked.push([name, Object.isFrozen(notifications)]), []),
      ),
    });
    domain.transact(() => dune.pages++);
    expect(asked).toEqual([
      ['first', true],
      ['second', true],
    ]);
    domain.dispose();
    const next = new TransactionalEditingDomain(models);
    domain.dispose();
    expect(() => new TransactionalEditingDomain(models)).toThrow('already');
    const log = jest.spyOn(console, 'error').mockImplementation(() => {});
    next.addResourceSetListener({ resourceSetChanged: () => fail('listener') });
    next.transact(() => dune.pages++);
    next.onError = () => fail('handler');
    next.transact(() => dune.pages++);
    const logged = log.mock.calls.map((call) => call.map(({ message }) => message));
    log.mockRestore();
    expect(logged).toEqual([['listener'], ['listener', 'handler']]);
  });
});

describe('a transaction', () => {
  const lifecycle = (domain) => {
    const kinds = [];
    domain.observeLifecycle(({ kind }) => kinds.push(kind));
    return kinds;
  };

  test.each([
    ['rolls back', ({ domain }) => domain.transact((each) => each.rollback())],
    [
      'throws after it has rolled back',
      ({ domain }) => thrown(() => domain.transact((each) => [each.rollback(), fail()])),
    ],
    [
      'is vetoed',
      ({ domain, on, dune }) => [on('pages', () => fail()), thrown(() => domain.transact(() => dune.pages++))],
    ],
    ['commits itself', ({ domain }) => domain.transactAsync((each) => each.commit())],
  ])('that %s closes once', async (_, act) => {
    const model = world();
    const kinds = lifecycle(model.domain);
    await act(model);
    expect(kinds).toEqual(['starting', 'started', 'closing', 'closed']);
  });

  test('cannot be overtaken by a listener that hears it starting', () => {
    const { domain, errors } = world();
    const stop = domain.observeLifecycle(() => [stop(), domain.transact(() => {})]);
    domain.transact(() => {});
    expect(errors.map(({ code }) => code)).toEqual(['busy']);
  });

  test('leaves no listener on its signal, whether it has waited or not', async () => {
    const { domain } = world();
    const { signal } = new AbortController();
    await Promise.all([domain.transactAsync(pause, { signal }), domain.transactAsync(pause, { signal })]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('that leaves a child open is rolled back, and the work in a child learns that its parent has gone', async () => {
    const { domain } = world();
    await expect(domain.transactAsync((each) => void each.begin())).rejects.toThrow('child');
    const parent = await domain.begin();
    const work = parent.transactAsync(() => new Promise(() => {}));
    parent.rollback();
    await expect(work).rejects.toThrow(RollbackError);
  });

  test('that is cancelled as it starts does no work', async () => {
    const { domain } = world();
    const controller = new AbortController();
    domain.observeLifecycle(({ kind }) => kind === 'started' && controller.abort('stop'));
    const work = jest.fn();
    await expect(domain.transactAsync(work, { signal: controller.signal })).rejects.toBe('stop');
    expect(work).not.toHaveBeenCalled();
  });

  test('that is cancelled while it has yielded closes when its turn is back', async () => {
    const { domain } = world();
    const controller = new AbortController();
    const reader = await domain.begin({ readOnly: true, signal: controller.signal });
    const second = domain.readAsync(() => controller.abort('stop'));
    await expect(reader.yield()).rejects.toBe('stop');
    await second;
    expect(domain.activeTransaction).toBeNull();
  });

  test('does not yield while nobody waits to read', async () => {
    const { domain } = world();
    const reader = await domain.begin({ readOnly: true });
    const writer = domain.transactAsync(() => {});
    void reader.yield();
    expect(domain.activeTransaction).toBe(reader);
    reader.commit();
    await writer;
  });

  test('lets each of those that wait have its turn, though they hold nothing or fail', async () => {
    const { domain, stack } = world();
    const open = await domain.begin();
    const waiting = Promise.allSettled([
      domain.settled(),
      stack.executeAsync(
        command(() => fail()),
        {},
      ),
      domain.settled(),
    ]);
    open.commit();
    expect((await waiting).map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  });

  test('reports the failure of a promise that synchronous code has returned', async () => {
    const { domain, errors } = world();
    thrown(() => domain.transact(() => Promise.reject(new Error('late'))));
    await pause();
    expect(errors.map(({ message }) => message)).toEqual(['late']);
  });

  test('cannot be closed by a listener that is called in it, nor hold the domain after one has tried to write', () => {
    const { domain, dune, emma, on, errors } = world();
    on('pages', () => void errors.push(thrown(() => domain.activeTransaction.commit())));
    domain.addResourceSetListener({ resourceSetChanged: () => void emma.pages++ });
    domain.transact(() => dune.pages++);
    expect([errors.map(({ code }) => code), domain.activeTransaction]).toEqual([['closed', 'readOnly'], null]);
  });

  test('disposes of the triggers that cannot run, or whose turn never comes', () => {
    const { domain, dune, on } = world();
    const disposed = [];
    const noting = (name, each) => Object.assign(each, { dispose: () => disposed.push(name) });
    on('pages', () =>
      noting(
        'refused',
        command(() => {}, { reason: () => 'No.' }),
      ),
    );
    on('pages', () => command(() => fail()));
    for (const name of ['third', 'fourth'])
      on('pages', () =>
        noting(
          name,
          command(() => {}),
        ),
      );
    thrown(() => domain.transact(() => dune.pages++));
    expect(disposed).toEqual(['refused', 'third', 'fourth']);
  });
});

describe('a command that is rolled back', () => {
  test('keeps the status and the error of its veto, and is reported unless that has been done or it was cancelled', () => {
    const outcomes = [
      { severity: 'error', code: 'veto', message: 'No.' },
      { severity: 'cancel', code: 'cancelled', message: 'Never mind.' },
    ].map((status) => {
      const { stack, dune, on, errors } = world();
      const veto = new RollbackError(status);
      on('pages', () => {
        throw veto;
      });
      const edit = () => command(() => dune.pages++);
      return [thrown(() => stack.execute(edit(), {})) === veto, stack.execute(edit()), errors.length];
    });
    expect(outcomes).toEqual([
      [true, false, 1],
      [true, false, 0],
    ]);
    const { stack, dune, on, errors } = world();
    on('pages', () => fail());
    stack.execute(command(() => dune.pages++));
    expect(errors).toHaveLength(1);
  });
});

describe('a rollback', () => {
  test('after an unload restores the rest, last first, and leaves the roots of that file out', async () => {
    const { domain, library, dune, emma, city, other, errors, text } = world();
    const book = await other();
    const file = book.eResource();
    const before = text();
    dune.observe(() => domain.activeTransaction.isRollingBack && errors.push(thrown(() => emma.pages++).code));
    domain.transact((each) => {
      dune.pages = 1;
      dune.pages = 2;
      city.contents.add(file.contents.get(0));
      file.contents.add(Book.create());
      library.books.remove(emma);
      file.contents.add(emma);
      file.unload();
      each.rollback();
    });
    expect([text(), file.contents.length, String(book.eResource()), emma.eIsProxy(), errors]).toEqual([
      before,
      0,
      'null',
      false,
      ['closed', 'closed'],
    ]);
  });

  test('is made once although an observer fails, and the model is guarded again', () => {
    const { domain, dune, errors } = world();
    domain.transact((each) => {
      dune.pages++;
      dune.observe(() => dune.eGet('none'));
      each.rollback();
    });
    expect([dune.pages, errors.map(({ code }) => code)]).toEqual([400, ['unknownName']]);
  });

  test('takes back the mark of a modified file and tells nobody of that, but of what else happened to the file', () => {
    const { domain, city, dune, posts } = world();
    city.tracksModification = true;
    const batches = posts();
    domain.transact((each) => [dune.pages++, (city.uri = 'town.xmi'), each.rollback()]);
    expect([city.isModified, batches]).toEqual([false, [['set uri']]]);
  });
});

test('outside a transaction, listeners hear of loading and unloading in its order, and of no dropped steps unless there are some', async () => {
  const { domain, stack, posts, other, dune } = world();
  const batches = posts();
  const events = [];
  domain.transact(() => dune.pages++);
  stack.observe(({ kind }) => events.push(kind));
  (await other()).eResource().unload();
  expect([batches.slice(1), events]).toEqual([
    [['add resources'], ['add contents'], ['isLoaded=true'], ['remove contents'], ['isLoaded=false']],
    [],
  ]);
  dune.eResource().unload();
  expect(events).toEqual(['drop']);
});

test('what was taken out piece by piece is free once its resource is disconnected', () => {
  const { domain, models, library, city, dune } = world();
  const loose = new Resource('memory:/loose');
  domain.transact(() => [
    library.books.remove(dune),
    loose.contents.add(Library.create({ books: [dune] })),
    models.resources.remove(city),
  ]);
  expect(() => dune.pages++).toThrow('transaction');
  domain.disconnect(loose);
  dune.pages = 1;
  expect(dune.pages).toBe(1);
});

test('a misspelt option of a transaction is refused', () => {
  const { domain } = world();
  expect(() => domain.transact(() => {}, { lable: 'x' })).toThrow(/'lable'.*'label'/);
});

test('a synchronous root takes even the defaults that a child would not inherit', () => {
  const { domain } = world({ defaultOptions: { label: 'Usual' } });
  expect(domain.transact(({ options }) => options.label)).toBe('Usual');
});

test('lifecycle listeners hear in their order, and one that is added twice hears once', () => {
  const { domain } = world();
  const heard = [];
  const [first, second] = ['first', 'second'].map(
    (name) =>
      ({ kind }) =>
        kind === 'closed' && heard.push(name),
  );
  for (const listener of [first, second, first]) domain.observeLifecycle(listener);
  domain.transact(() => {});
  expect(heard).toEqual(['first', 'second']);
});

test('what is not loaded is no failure of a command or of a listener, and goes to the caller', () => {
  const { domain, stack, errors, dune, on } = world();
  const missing = new NotLoadedError('Not here.');
  const read = () => {
    throw missing;
  };
  on('pages', read);
  const commands = [command(read), command(() => (dune.pages = 1))];
  expect([...commands.map((each) => thrown(() => stack.execute(each))), errors, dune.pages]).toEqual([
    missing,
    missing,
    [],
    400,
  ]);
  expect(domain.activeTransaction).toBeNull();
});

test('a child keeps its changes from the description of its parent only if it asks to and that allows it', () => {
  const isDescribed = (allowChangePropagationBlocking, own) => {
    const { domain, dune } = world();
    const root = domain.transact((transaction) => (domain.transact(() => (dune.pages = 1), own), transaction), {
      allowChangePropagationBlocking,
    });
    return !root.changeDescription.isEmpty;
  };
  const block = { blockChangePropagation: true };
  expect([
    isDescribed(true, block),
    isDescribed(false, block),
    isDescribed(true, {}),
    isDescribed(false, { noUndo: true }),
  ]).toEqual([false, true, true, false]);
});

test('a child without undo has an empty description, and one that is silent stays so for its own children', () => {
  const { domain, dune, posts } = world();
  const batches = posts();
  const edit = (transaction) => ((dune.pages = 1), transaction);
  const child = domain.transact(() => domain.transact(edit, { noUndo: true, noNotifications: false }), {
    noNotifications: true,
  });
  expect([child.changeDescription.isEmpty, batches]).toEqual([true, []]);
});

test('what is no edit keeps its place among the edits, and the history outlasts a new URI', () => {
  const { domain, stack, city, dune, posts } = world();
  const batches = posts();
  domain.transact(() => (dune.pages = 1));
  domain.transact(() => [(dune.pages = 2), (city.isModified = true), (dune.pages = 3)]);
  city.isModified = false;
  expect([batches[1], stack.undo(), stack.undo(), dune.pages]).toEqual([
    ['pages=2', 'isModified=true', 'pages=3'],
    true,
    true,
    400,
  ]);
});

test('a child that rolls back leaves the edits of its parent before and after it', () => {
  const { domain, dune, emma } = world();
  domain.transact(() => {
    dune.pages = 1;
    thrown(() => domain.transact(() => [(dune.pages = 2), fail()]));
    emma.pages = 3;
  });
  expect([dune.pages, emma.pages]).toEqual([1, 3]);
});

test('an edit is refused as soon as the code of its transaction has returned', async () => {
  const { domain, dune } = world();
  const codes = [];
  const tryEdit = () => codes.push(thrown(() => (dune.pages = 1)).code);
  await domain.transactAsync(async (transaction) => {
    transaction.run(() => (dune.pages = 2));
    await null;
    tryEdit();
  });
  expect([codes, dune.pages]).toEqual([['noTransaction'], 2]);
});

test('the first read-only resource that a transaction has changed is named', async () => {
  const { domain, dune, other } = world({ isReadOnly: () => true });
  const book = await other();
  const edit = () => [(dune.pages = 1), (book.pages = 1)];
  const messages = [
    () => domain.transact(edit, { validateEdit: true }),
    () => domain.commandStack.execute(command(edit), {}),
  ].map((code) => thrown(code).status.message);
  expect(messages).toEqual(Array(2).fill('memory:/city.xmi is read-only, and the transaction changed it.'));
});

test('a disposed domain refuses to wait for an undo', async () => {
  const { domain, stack } = world();
  domain.dispose();
  await expect(stack.undoAsync()).rejects.toMatchObject({ code: 'disposed' });
});

test('a refusal shows a date as a value', () => {
  const ePackage = definePackage({ name: 'p', nsURI: 'urn:p', classes: { A: { features: { day: 'EDate' } } } });
  const [models, a] = [new ResourceSet(), ePackage.getEClass('A').create()];
  models.createResource('memory:/a').contents.add(a);
  new TransactionalEditingDomain(models);
  expect(thrown(() => (a.day = new Date(0))).message).toContain('a.day = value');
});
