import { renameSync, rmSync, utimesSync } from 'node:fs';
import { URI } from '@emfkit/common-util';
import { expect, jest, test } from '@jest/globals';
import { metamodel, note, project, sleep, until } from './project.js';

test('new files, unloaded resources and touched files cause no callback', async () => {
  const { a, b, write, path, emit, log } = await project();
  b.unload();
  write('new.xmi', note('new'));
  write('sub/b.xmi', note('b2'));
  utimesSync(path('a.xmi'), 1, 1);
  write('notes.ecore', 'broken, to show when the batch is done');
  for (const name of ['new.xmi', 'sub/b.xmi', 'a.xmi', 'notes.ecore']) emit('changed', name);
  await until(() => log.length);
  expect([log, a.isLoaded, b.isLoaded]).toEqual([['notes.ecore changed: failed'], true, false]);
});

test('each resource gets one callback, later, in a reader of its own and never during a write', async () => {
  const seen: unknown[] = [];
  const { domain, write, emit } = await project({
    delegate: { handleResourceChanged: () => (seen.push(domain.activeTransaction), true) },
  });
  const writer = await domain.begin();
  for (const name of ['a.xmi', 'sub/b.xmi', 'a.xmi']) {
    write(name, note('new'));
    emit('changed', name);
  }
  await sleep(50);
  expect(seen).toEqual([]);
  writer.commit();
  await until(() => seen.length === 2);
  expect([new Set(seen).size, seen.every((tx) => tx.isReadOnly && tx.parent === null)]).toEqual([2, true]);
});

test('a move that the host reports is one move, also for a folder, and deleting a folder deletes what is in it', async () => {
  const moves: string[] = [];
  const { b, path, uri, emit, log, write } = await project({
    delegate: { handleResourceMoved: (resource, to) => (moves.push(String(to)), (resource.uri = to), true) },
  });
  renameSync(path('sub'), path('new dir'));
  write('new dir/b.xmi', note('b', '../a.xmi'));
  emit('moved', 'sub', 'new dir');
  await until(() => log.length);
  rmSync(path('new dir'), { recursive: true });
  emit('deleted', 'new dir');
  await until(() => !b.isLoaded && log.length > 1);
  expect([moves, log]).toEqual([[String(uri('new dir/b.xmi'))], ['b.xmi moved: handled', 'b.xmi deleted: unloaded']]);
});

test('a delegate that has handled a change suppresses the default, which for a move is to unload in place', async () => {
  const { a, b, models, path, uri, emit, log } = await project({
    delegate: { handleResourceDeleted: async () => true, handleResourceMoved: () => false },
  });
  rmSync(path('sub/b.xmi'));
  renameSync(path('a.xmi'), path('c.xmi'));
  emit('deleted', 'sub/b.xmi');
  emit('deleted', 'a.xmi');
  emit('created', 'c.xmi');
  await until(() => log.length === 2);
  expect(log).toEqual(['b.xmi deleted: handled', 'a.xmi moved: unloaded']);
  expect([a.isLoaded, b.isLoaded, models.getResource(uri('a.xmi'))]).toEqual([false, true, a]);
});

test('a change gives the resource new objects, to which references lead, and which undo leaves alone', async () => {
  const { a, b, domain, workspace, write } = await project();
  const old = b.contents.get(0).see;
  domain.transact(() => (old.text = 'mine'));
  await workspace.save(a);
  write('a.xmi', note('theirs'));
  await workspace.refresh();
  expect([old.eIsProxy(), b.contents.get(0).see.text, domain.commandStack.canUndo]).toEqual([true, 'theirs', false]);
});

test('a failed load or a throwing delegate is reported, keeps the objects, and lets the batch go on', async () => {
  const { a, b, meta, workspace, write, errors } = await project({
    delegate: {
      handleResourceChanged: (resource) => {
        if (resource === meta) throw new Error('boom');
      },
    },
  });
  const old = a.contents.get(0);
  write('notes.ecore', metamodel('more'));
  write('a.xmi', '<notes:Note');
  write('sub/b.xmi', note('b2'));
  await workspace.refresh();
  expect([a.contents.get(0) === old, old.eIsProxy(), b.contents.get(0).text]).toEqual([true, false, 'b2']);
  expect(errors.map(({ name }) => name)).toEqual(['Error', 'LoadError']);
});

test('files that change together are replaced in one turn', async () => {
  const { a, b, domain, workspace, write } = await project();
  const seen: unknown[] = [];
  domain.addResourceSetListener({
    resourceSetChanged: () => void seen.push([a, b].map((each) => each.contents.get(0).text)),
  });
  write('a.xmi', note('a2'));
  write('sub/b.xmi', note('b2'));
  await workspace.refresh();
  expect(seen).toEqual([['a2', 'b2']]);
});

test('models are read again against a metamodel that has changed', async () => {
  const { a, b, workspace, write, errors } = await project();
  write('notes.ecore', metamodel('mood'));
  write('a.xmi', note('a" mood="fine'));
  await workspace.refresh();
  expect([errors, a.contents.get(0).mood, b.contents.get(0).mood]).toEqual([[], 'fine', null]);
});

test('special characters match however they are spelled, and a move prefers the spelling that the set has', async () => {
  const moves: string[] = [];
  const { models, write, path, uri, emit, log } = await project({
    delegate: { handleResourceMoved: (_, to) => void moves.push(to.lastSegment!) },
  });
  const raw = (name: string) => URI.parse(`file:${path(name)}`);
  write('x y.xmi', note('x'));
  write('ü z.xmi', note('z'));
  await models.load(raw('x y.xmi'));
  await models.load(uri('ü z.xmi'));
  models.createResource(raw('held one.xmi')).unload();
  for (const [from, to] of [
    ['x y.xmi', 'free one.xmi'],
    ['ü z.xmi', 'held one.xmi'],
  ]) {
    renameSync(path(from), path(to));
    emit('deleted', from);
    emit('created', to);
  }
  await until(() => log.length === 2);
  expect(moves.sort()).toEqual(['free%20one.xmi', 'held one.xmi']);
});

test('disposing within a callback disposes the delegate once, and drops what is queued', async () => {
  const delegate = { dispose: jest.fn(), handleResourceChanged: jest.fn(() => void workspace.dispose()) };
  const { a, domain, workspace, write, errors } = await project({ delegate });
  for (const name of ['a.xmi', 'sub/b.xmi']) write(name, note('new'));
  await workspace.refresh();
  domain.dispose();
  expect([delegate.dispose.mock.calls.length, delegate.handleResourceChanged.mock.calls.length]).toEqual([1, 1]);
  expect([a.contents.get(0).text, errors]).toEqual(['a', []]);
});

test('the file of a resource follows mappings, need not exist, and for an archive is the outermost', async () => {
  const { models, workspace, uri } = await project();
  models.uriMap.set('platform:/resource/p/', `${uri('sub')}/`);
  const files = [
    'platform:/resource/p/none.xmi',
    'file:/elsewhere/a.xmi',
    `archive:archive:${uri('all.zip')}!/in.zip!/a.xmi`,
  ]
    .map((location) => models.createResource(location))
    .map((resource) =>
      [workspace.getFile(resource), workspace.getUnderlyingFile(resource)].map((file) => file?.toString()),
    );
  const [mapped, archive] = [String(uri('sub/none.xmi')), String(uri('all.zip'))];
  expect(files).toEqual([
    [mapped, mapped],
    [undefined, undefined],
    [undefined, archive],
  ]);
});

test('our own save causes no reload, and unsaved edits go only with consent', async () => {
  let consents = false;
  const { a, domain, workspace, write, log } = await project({ delegate: { confirmDiscard: async () => consents } });
  const root = a.contents.get(0);
  domain.transact(() => (root.text = 'saved'));
  await Promise.all([a.save(), workspace.refresh(), a.save()]);
  domain.transact(() => (root.text = 'unsaved'));
  write('a.xmi', note('theirs'));
  await workspace.refresh();
  await workspace.refresh();
  expect([log, a.contents.get(0).text]).toEqual([['a.xmi changed: conflict'], 'unsaved']);
  consents = true;
  write('a.xmi', note('newer'));
  await workspace.refresh();
  expect([a.contents.get(0).text, a.isModified, domain.commandStack.isDirty]).toEqual(['newer', false, false]);
});

test('the edits of a resource that is loaded later count too, also those made while its file is parsed', async () => {
  const { models, domain, workspace, write, path, log } = await project({
    delegate: {
      handleResourceChanged: (resource) =>
        void domain.transactAsync((tx) => tx.run(() => (resource.contents.get(0).text = 'mine'))),
    },
  });
  write('c.xmi', note('c'));
  const c = await models.load(path('c.xmi'));
  write('c.xmi', note('theirs'));
  await workspace.refresh();
  expect([log, c.contents.get(0).text]).toEqual([['c.xmi changed: conflict'], 'mine']);
});

test('a save over what others wrote is a conflict, until the caller overwrites or reloads', async () => {
  const { a, b, models, domain, workspace, write, read, path } = await project();
  domain.transact(() => (a.contents.get(0).text = b.contents.get(0).text = 'mine'));
  for (const name of ['a.xmi', 'sub/b.xmi', 'c.xmi']) write(name, note('theirs'));
  await expect(a.save()).rejects.toMatchObject({ name: 'ConflictError', code: 'changed', resource: a });
  await expect(workspace.save(models.createResource(path('c.xmi')))).rejects.toMatchObject({ code: 'created' });
  expect([read('a.xmi'), a.isModified]).toEqual([note('theirs'), true]);
  await workspace.save(a, { overwrite: true });
  await workspace.reload(b);
  expect([read('a.xmi').includes('mine'), b.contents.get(0).text, domain.commandStack.isDirty]).toEqual([
    true,
    'theirs',
    false,
  ]);
  rmSync(path('a.xmi'));
  await expect(a.save()).rejects.toMatchObject({ code: 'deleted' });
});

test('a save waits for the end of a transaction', async () => {
  const { a, domain, workspace, read } = await project();
  const tx = await domain.begin();
  tx.run(() => (a.contents.get(0).text = 'half'));
  const saving = workspace.save(a);
  tx.rollback();
  await saving;
  expect(read('a.xmi')).toContain('text="a"');
});
