import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { URI } from '@emfkit/common-util';
import { expect, test } from '@jest/globals';
import { WorkspaceSynchronizer } from '../src/index.js';
import { folderWatcher } from '../src/node.js';
import { metamodel, note, project, sleep, until } from './project.js';

test('a folder watcher contains the files within its folders and depth, but for ignored names', () => {
  const paths = ['/w/a', '/w/d/a', '/w/d/e/a', '/w/.git/a', '/w/skip/a', '/v/a', '/x/a', '/w/..a'];
  const within = (...given) => paths.filter((path) => folderWatcher(...given).contains(URI.file(path))).join(' ');
  expect([within('/w'), within(['/w', '/v'], { depth: 1, ignore: ['skip'] }), within('/w', { depth: 0 })]).toEqual([
    '/w/a /w/d/a /w/d/e/a /w/skip/a /w/..a',
    '/w/a /w/d/a /w/.git/a /v/a /w/..a',
    '/w/a /w/..a',
  ]);
  expect(folderWatcher('/w').contains(URI.parse('memory:/w/a'))).toBe(false);
  expect(() => folderWatcher('/w', { poll: 1 })).toThrow(TypeError);
});

test('a folder watcher tells of changes alone, and not of those that it is to ignore', async () => {
  const { path, write } = await project();
  const events = [];
  const subscription = folderWatcher(path('')).watch(
    ({ kind, uri }) => events.push(`${kind} ${uri.lastSegment}`),
    (error) => events.push(error),
  );
  await subscription.ready;
  write('node_modules/x', '');
  write('new.xmi', '');
  await until(() => events.length > 0);
  await subscription.dispose();
  expect([...new Set(events)].filter((each) => each !== 'changed new.xmi')).toEqual(['created new.xmi']);
});

test('a missing file is looked for among new ones with its bytes, the likest first, and each is claimed once', async () => {
  const moves = [];
  const { workspace, models, write, path, emit, log } = await project({
    delegate: {
      handleResourceMoved: (resource, to) =>
        void moves.push(`${resource.uri.segments.slice(-2)} > ${to.segments.slice(-2)}`),
    },
  });
  for (const name of ['old/x.xmi', 'old/y.xmi', 'old/z.xmi']) {
    write(name, note('same'));
    await models.load(path(name));
  }
  await workspace.refresh();
  for (const name of ['new/other.xmi', 'new/x.xmi', 'new/seen.xmi']) write(name, note('same'));
  write('new/z.xmi', note('different'));
  rmSync(path('old'), { recursive: true });
  for (const name of ['new', 'new/other.xmi', 'new/x.xmi', 'new/z.xmi']) emit('created', name);
  emit('changed', 'new/seen.xmi');
  emit('deleted', 'old');
  await until(() => log.length === 3);
  expect([moves, log[2]]).toEqual([['old,x.xmi > new,x.xmi', 'old,y.xmi > new,other.xmi'], 'z.xmi deleted: unloaded']);
});

test('moves that the host reports add up, and one that leads to no file is a deletion', async () => {
  const moves = [];
  const { path, uri, emit, log } = await project({
    delegate: { handleResourceMoved: (_, to) => void moves.push(`${to}`) },
  });
  renameSync(path('sub'), path('last'));
  rmSync(path('a.xmi'));
  emit('moved', 'sub', 'middle');
  emit('moved', 'a.xmi', 'gone.xmi');
  emit('moved', 'middle', 'last/');
  await until(() => log.length === 2);
  expect([log, moves]).toEqual([['a.xmi deleted: unloaded', 'b.xmi moved: unloaded'], [`${uri('last/b.xmi')}`]]);
});

test('a file that is empty only for a moment is read once, when it is whole', async () => {
  const { workspace, write, log, errors, a } = await project();
  write('a.xmi', '');
  const done = workspace.refresh();
  await sleep(1);
  write('a.xmi', note('whole'));
  await done;
  expect([log, errors, a.contents.get(0).text]).toEqual([['a.xmi changed: reloaded'], [], 'whole']);
});

test('each state of a file is a conflict once, and again after it has been as it was', async () => {
  const { workspace, domain, a, write, log } = await project();
  domain.transact(() => (a.contents.get(0).text = 'mine'));
  const counts = [];
  for (const words of ['theirs', 'theirs', 'newer', 'a', 'newer']) {
    write('a.xmi', note(words));
    await workspace.refresh();
    counts.push(log.length);
  }
  expect([counts, new Set(log), domain.commandStack.isDirty]).toEqual([
    [1, 1, 2, 2, 3],
    new Set(['a.xmi changed: conflict']),
    true,
  ]);
});

test('an answer that comes after the resource was saved or unloaded changes nothing', async () => {
  const delegate = {
    handleResourceChanged: async (resource) => void (resource === b && b.unload()),
    confirmDiscard: () => workspace.save(a, { overwrite: true }),
  };
  const { workspace, domain, a, b, write, read, log } = await project({ delegate });
  domain.transact(() => (a.contents.get(0).text = 'mine'));
  for (const name of ['a.xmi', 'sub/b.xmi']) write(name, note('theirs'));
  await workspace.refresh();
  expect([log, b.isLoaded, read('a.xmi').includes('mine'), domain.commandStack.isDirty]).toEqual([
    [],
    false,
    true,
    false,
  ]);
});

test('a save tells a deleted file from a new one in its place, and a reload needs a file', async () => {
  const { workspace, models, a, b, path, write } = await project();
  const codeOf = (promise) =>
    promise.then(
      () => 'done',
      ({ code }) => code,
    );
  rmSync(path('a.xmi'));
  write('taken.xmi', note('theirs'));
  b.uri = path('moved.xmi');
  const [taken, free] = ['taken.xmi', 'free.xmi'].map((name) => models.createResource(path(name)));
  expect(await Promise.all([workspace.reload(a), a.save(), taken.save(), free.save(), b.save()].map(codeOf))).toEqual([
    'notFound',
    'deleted',
    'created',
    'done',
    'done',
  ]);
  await workspace.dispose();
  expect(await codeOf(taken.save())).toBe('done');
});

test('a reload follows new references, and the stack is clean once no resource has edits', async () => {
  const { workspace, domain, models, a, b, write, uri } = await project();
  domain.transact(() => [a, b].forEach(({ contents }) => (contents.get(0).text = 'mine')));
  write('c.xmi', note('c'));
  write('a.xmi', note('a', 'c.xmi'));
  await workspace.reload(a);
  expect([models.getResource(uri('c.xmi')).isLoaded, domain.commandStack.isDirty]).toEqual([true, true]);
  await workspace.save(b);
  write('d.xmi', note('d'));
  write('c.xmi', note('c', 'd.xmi'));
  await workspace.refresh();
  expect([models.getResource(uri('d.xmi')).isLoaded, domain.commandStack.isDirty]).toEqual([true, false]);
});

test('an unreadable file and a listener that throws are reported, and a stopped listener hears nothing', async () => {
  const { workspace, path, write, errors, log } = await project();
  workspace.observe(() => JSON.parse(''));
  workspace.observe(() => log.push('stopped'))();
  workspace.observe(() => log.push('last'));
  rmSync(path('a.xmi'));
  mkdirSync(path('a.xmi'));
  write('sub/b.xmi', note('new'));
  await workspace.refresh();
  expect([errors.map(({ name }) => name), log]).toEqual([
    ['IOError', 'SyntaxError'],
    ['b.xmi changed: reloaded', 'last'],
  ]);
});

test('a changed metamodel goes first, and a model that changed with it is read once', async () => {
  const { workspace, write, log, a } = await project();
  write('notes.ecore', metamodel('more'));
  write('a.xmi', note('a" more="m'));
  await workspace.refresh();
  expect([log, a.contents.get(0).more]).toEqual([
    ['notes.ecore', 'a.xmi', 'b.xmi'].map((name) => `${name} changed: reloaded`),
    'm',
  ]);
});

test('modifications are tracked while a resource is in the set and the synchronizer lives', async () => {
  const { workspace, domain, models, meta, a, b } = await project();
  const options = { watcher: { contains: () => true, watch: () => ({ ready: Promise.resolve(), dispose() {} }) } };
  const tracks = () => [meta, a, b].map((each) => Number(each.tracksModification)).join('');
  expect(() => new WorkspaceSynchronizer(domain, options)).toThrow('already');
  const states = [
    tracks(),
    (models.resources.remove(b), tracks()),
    (await workspace.dispose(), tracks()),
    (models.resources.add(b), tracks()),
  ];
  for (const odd of [{ quietTime: '1' }, { loadOptions: { follow: 1 } }])
    expect(() => new WorkspaceSynchronizer(domain, { ...options, ...odd })).toThrow('must be');
  meta.tracksModification = true;
  domain.transact(() => (a.contents.get(0).text = 'mine'));
  await new WorkspaceSynchronizer(domain, options).ready;
  const modified = [meta, a, b].map(({ isModified }) => isModified);
  domain.dispose();
  expect([[...states, tracks()], modified]).toEqual([
    ['111', '110', '000', '000', '100'],
    [false, true, true],
  ]);
});
