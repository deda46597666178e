import { renameSync, rmSync } from 'node:fs';
import { URI } from '@emfkit/common-util';
import { expect, jest, test } from '@jest/globals';
import { folderWatcher } from '../src/node.js';
import { metamodel, note, project, sleep, until } from './project.js';

test('a conflict names the path of its file, and a save refuses a misspelt option', async () => {
  const { workspace, a, write, path } = await project();
  write('a.xmi', note('theirs'));
  await expect(workspace.save(a)).rejects.toMatchObject({
    message: expect.stringMatching(`^${path('a.xmi').replaceAll('\\', '\\\\')}`),
  });
  await expect(workspace.save(a, { overwrit: true })).rejects.toThrow(TypeError);
});

test('a file that is moved over that of a resource changes it', async () => {
  const { log, emit, write, path } = await project();
  write('new.tmp', note('new'));
  renameSync(path('new.tmp'), path('a.xmi'));
  emit('moved', 'new.tmp', 'a.xmi');
  await until(() => log.length > 0);
  expect(log).toEqual(['a.xmi changed: reloaded']);
});

test('only a new file that has appeared since the last batch can be where one went', async () => {
  const { log, emit, write, path, workspace } = await project();
  for (const name of ['old.xmi', 'changed.xmi']) write(name, note('a'));
  write('sub/b.xmi', note('B'));
  emit('created', 'old.xmi');
  emit('changed', 'sub/b.xmi');
  await until(() => log.length > 0);
  await workspace.refresh();
  rmSync(path('a.xmi'));
  emit('changed', 'changed.xmi');
  emit('deleted', 'a.xmi');
  await until(() => log.length > 1);
  expect(log[1]).toBe('a.xmi deleted: unloaded');
});

test.each([
  ['missing', (path) => rmSync(path)],
  ['empty', (_, write) => write('a.xmi', '')],
])('a file that is %s when it is first looked at gets a second look', async (_, spoil) => {
  const { models, workspace, log, write, path } = await project();
  spoil(path('a.xmi'), write);
  const { read } = models;
  models.read = (uri, options) =>
    read.call(models, uri, options).finally(() => uri.lastSegment === 'b.xmi' && write('a.xmi', note('whole')));
  await workspace.refresh();
  expect(log).toEqual(['a.xmi changed: reloaded']);
});

test('a conflict is told again when the file has been as it was in between', async () => {
  const { workspace, domain, a, log, write } = await project();
  domain.transact(() => (a.contents.get(0).text = 'ours'));
  for (const text of ['theirs', 'theirs', 'a', 'theirs']) {
    write('a.xmi', note(text));
    await workspace.refresh();
  }
  expect(log).toEqual(['a.xmi changed: conflict', 'a.xmi changed: conflict']);
});

test.each([
  ['unloaded', ({ a }) => a.unload()],
  ['removed', ({ a, models }) => models.resources.remove(a)],
  ['given another URI', ({ a, uri }) => (a.uri = uri('c.xmi'))],
])('a resource that is %s while the delegate decides is left alone', async (_, act) => {
  const model = await project({ delegate: { handleResourceChanged: () => sleep(1).then(() => void act(model)) } });
  model.write('a.xmi', 'no model');
  await model.workspace.refresh();
  expect([model.log, model.errors]).toEqual([[], []]);
});

test('a reload loads what the new content refers to, goes on after a failing observer, and tells in the order of the set', async () => {
  const { workspace, models, a, log, errors, write } = await project();
  write('c.xmi', note('c'));
  write('a.xmi', note('A', 'c.xmi'));
  write('sub/b.xmi', note('B'));
  const stop = a.observe(() => [stop(), a.contents.get(9)]);
  await workspace.refresh();
  expect([log, errors.length, models.resources.length]).toEqual([
    ['a.xmi changed: reloaded', 'b.xmi changed: reloaded'],
    1,
    4,
  ]);
});

test('a new metamodel reloads its instances in their order, and no other file', async () => {
  const { workspace, models, log, write, path } = await project();
  write('other.ecore', metamodel().replaceAll('urn:notes', 'urn:other'));
  await models.load(path('other.ecore'));
  write('notes.ecore', metamodel('more'));
  await workspace.refresh();
  expect(log).toEqual(['notes.ecore', 'a.xmi', 'b.xmi'].map((name) => `${name} changed: reloaded`));
});

test('the stack is clean once the only file with edits is unloaded with consent', async () => {
  const { workspace, domain, a, path } = await project({ delegate: { confirmDiscard: () => true } });
  domain.transact(() => (a.contents.get(0).text = 'ours'));
  rmSync(path('a.xmi'));
  await workspace.refresh();
  expect([a.isLoaded, domain.commandStack.isDirty]).toEqual([false, false]);
});

test('disposing happens once, drops what is queued, and reports the failure of the delegate', async () => {
  const dispose = jest.fn(() => JSON.parse(''));
  const { workspace, models, errors } = await project({ delegate: { dispose } });
  const read = jest.spyOn(models, 'read');
  await Promise.all([workspace.refresh(), workspace.dispose(), workspace.dispose()]);
  expect([dispose.mock.calls.length, errors.length, read.mock.calls.length]).toEqual([1, 1, 0]);
});

test('a watcher that is disposed of is ready, and leaves no timer and no watch', async () => {
  const { path, write } = await project();
  const [start, stop] = [jest.spyOn(globalThis, 'setInterval'), jest.spyOn(globalThis, 'clearInterval')];
  const events = [];
  const watch = () =>
    folderWatcher(path('')).watch(
      (event) => events.push(event),
      (error) => events.push(error),
    );
  const [early, late] = [watch(), watch()];
  await Promise.all([early.dispose(), early.ready, late.ready]);
  await late.dispose();
  const [started, stopped] = [start.mock.results.map(({ value }) => value), stop.mock.calls.flat()];
  for (const spy of [start, stop]) spy.mockRestore();
  write('a.xmi', note('new'));
  await sleep(50);
  expect([started.map((timer) => stopped.includes(timer)), events]).toEqual([[true, true], []]);
  expect(folderWatcher(path('')).contains(URI.parse(path('a.xmi')))).toBe(false);
});

test('a reload by hand discards the edits, and marks the history as saved', async () => {
  const { domain, workspace, a } = await project();
  domain.transact(() => (a.contents.get(0).text = 'edited'));
  await workspace.reload(a);
  expect([a.contents.get(0).text, domain.commandStack.isDirty]).toEqual(['a', false]);
});

test('a save refuses a misspelt option, and overwriting holds for that save alone', async () => {
  const { workspace, a, write } = await project();
  await expect(workspace.save(a, { overwrit: true })).rejects.toThrow(/overwrite/);
  await workspace.save(a, { overwrite: true });
  write('a.xmi', note('theirs'));
  await expect(a.save()).rejects.toMatchObject({ name: 'ConflictError' });
});

test('changes of several files are told in the order of the resources, and to listeners in theirs', async () => {
  const { workspace, write } = await project();
  const heard = [];
  for (const name of 'xy') workspace.observe(({ change }) => heard.push(`${name} ${change.resource.uri.lastSegment}`));
  write('a.xmi', note('new a'));
  write('sub/b.xmi', note('new b'));
  await workspace.refresh();
  expect(heard).toEqual(['x a.xmi', 'y a.xmi', 'x b.xmi', 'y b.xmi']);
});

test('of two equal files that are gone, only one has moved to the one that is new', async () => {
  const { workspace, b, log, path, write, emit } = await project();
  write('sub/b.xmi', note('a'));
  await workspace.reload(b);
  await workspace.refresh();
  renameSync(path('a.xmi'), path('new.xmi'));
  rmSync(path('sub/b.xmi'));
  emit('created', 'new.xmi');
  await workspace.refresh();
  expect(log).toEqual(['a.xmi moved: unloaded', 'b.xmi deleted: unloaded']);
});

test('a delegate that fails for one file is reported, and the others have their turn', async () => {
  const failure = new Error('No answer.');
  const { workspace, errors, log, write } = await project({
    delegate: {
      handleResourceChanged: ({ uri }) => (uri.lastSegment === 'a.xmi' ? Promise.reject(failure) : false),
    },
  });
  write('a.xmi', note('new a'));
  write('sub/b.xmi', note('new b'));
  await workspace.refresh();
  expect([errors, log]).toEqual([[failure], ['a.xmi changed: failed', 'b.xmi changed: reloaded']]);
});
