import { Resource } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { NotificationFilter as Filter } from '../../src/index.js';
import { Book, fail, Named, told, world } from '../world.js';

test('a commit is one event for each listener, in time order and unmerged', () => {
  const { domain, dune } = world();
  const log: string[][] = [];
  for (const name of ['a', 'b'])
    domain.addResourceSetListener({ resourceSetChanged: (event) => void log.push([name, ...told(event)]) });
  domain.transact(() => ((dune.pages = 1), domain.transact(() => (dune.isbn = 'x')), (dune.pages = 400)));
  expect(log).toEqual(['a', 'b'].map((name) => [name, 'pages=1', 'isbn=x', 'pages=400']));
});

test('a listener that throws or rejects is reported, and changes nothing', async () => {
  const { domain, dune, posts, errors } = world();
  domain.addResourceSetListener({ resourceSetChanged: () => fail() });
  domain.addResourceSetListener({ resourceSetChanged: async () => fail() });
  const batches = posts();
  domain.transact(() => (dune.pages = 1));
  await domain.transactAsync((tx) => tx.run(() => (dune.pages = 2)));
  expect([batches, errors.length]).toEqual([[['pages=1'], ['pages=2']], 4]);
});

test('what listeners and readers cause by reading comes in a further event', async () => {
  const { domain, dune, other, posts } = world();
  const book = await other();
  const stop = domain.addResourceSetListener({ resourceSetChanged: () => void book.cites });
  const batches = posts({ filter: Filter.kind('set', 'resolve').and(Filter.notifierType(Book)) });
  domain.transact(() => (dune.pages = 1));
  stop();
  book.eResource()!.unload();
  const again = await other();
  domain.read(() => expect([again.cites, batches.length]).toEqual([dune, 2]));
  expect(batches).toEqual([['pages=1'], ['resolve cites'], ['resolve cites']]);
});

test('a listener is there once, and changes to the list count from the next round', () => {
  const { domain, dune } = world();
  const log: string[] = [];
  const [second, third] = ['second', 'third'].map((name) => ({ resourceSetChanged: () => void log.push(name) }));
  domain.removeResourceSetListener(third);
  domain.addResourceSetListener({
    resourceSetChanged: () => (domain.removeResourceSetListener(second), void domain.addResourceSetListener(third)),
  });
  domain.addResourceSetListener(second);
  domain.addResourceSetListener(second);
  for (const pages of [1, 2]) domain.transact(() => (dune.pages = pages));
  expect(log).toEqual(['second', 'third']);
  expect(() => domain.addResourceSetListener({ ...second, precommitOnly: true, postcommitOnly: true })).toThrow(
    TypeError,
  );
});

test('filters match touches, kinds, types, features and flips of the loaded flag exactly', async () => {
  const { domain, library, dune, frank, other, posts } = world();
  const filters = {
    none: undefined,
    add: Filter.kind('add').and(Filter.READ.negated()),
    named: Filter.notifierType(Named).and(Filter.kind('set')),
    dune: Filter.notifier(dune),
    feature: Filter.feature(Book.getEStructuralFeature('pages')!).or(Filter.feature(Named, 'name')),
    property: Filter.feature(Resource, 'isLoaded'),
    loaded: Filter.RESOURCE_LOADED,
    unloaded: Filter.RESOURCE_UNLOADED,
    read: Filter.READ,
  };
  const heard = Object.entries(filters).map(([name, filter]) => [name, posts({ filter })] as const);
  domain.transact(
    () => (
      (dune.pages = 400),
      (frank.name = 'F'),
      library.writers.addAll([frank.eClass().create(), frank.eClass().create()])
    ),
  );
  const resource = (await other()).eResource()!;
  resource.unload();
  resource.unload();
  const loading = ['add resources', 'add contents', 'isLoaded=true', 'remove contents', 'isLoaded=false'];
  expect(Object.fromEntries(heard.map(([name, batches]) => [name, batches.flat()]))).toEqual({
    none: ['name=F', 'addMany writers', ...loading],
    add: [],
    named: ['name=F'],
    dune: ['pages=400'],
    feature: ['pages=400', 'name=F'],
    property: ['isLoaded=true', 'isLoaded=false'],
    loaded: ['isLoaded=true'],
    unloaded: ['isLoaded=false'],
    read: loading,
  });
  expect(() => Filter.feature(Book, 'titel')).toThrow("Did you mean 'title'?");
});

test('the content type filter goes by what a resource would be saved as', async () => {
  const { domain, models, city, dune, posts } = world();
  const type = models.contentHandlers.describe(city.uri, city.serialize()).contentType!;
  const [same, different] = [type, 'other'].map((each) => posts({ filter: Filter.contentType(each) }));
  domain.transact(() => (dune.pages = 1));
  expect([typeof type, same, different]).toEqual(['string', [['pages=1']], []]);
});

test('an event stays as it was after the callback', () => {
  const { domain, dune, posts } = world();
  const events: unknown[] = [];
  domain.addResourceSetListener({ resourceSetChanged: (event) => void events.push(event) });
  posts({ filter: Filter.kind('add') });
  for (const pages of [1, 2]) domain.transact(() => (dune.pages = pages));
  expect([events.map(told), Object.isFrozen(events[0].notifications)]).toEqual([[['pages=1'], ['pages=2']], true]);
});

test('the other end of a reference is not reported if it is outside the domain', () => {
  const { domain, frank, posts } = world();
  const batches = posts();
  domain.transact(() => Book.create().authors.add(frank));
  expect(batches).toEqual([['add books']]);
});
