import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { fileSystem, fileSystemWithin } from '../../src/node.js';

const scratch = fs.mkdtempSync(join(tmpdir(), 'emfkit-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const bytes = (text) => new TextEncoder().encode(text);
const folder = () => fs.mkdtempSync(join(scratch, 'case-'));

test('a save makes folders, and paths may have spaces, accents and hashes', async () => {
  const path = join(folder(), 'new é', 'a #1%20.xmi');
  await fileSystem.write(fileSystem.locate(path), bytes('content'));
  expect(fs.readFileSync(path, 'utf8')).toBe('content');
  expect([...(await fileSystem.read(fileSystem.locate(path), { firstBytes: 2 }))]).toEqual([...bytes('co')]);
});

test('a save keeps the mode and the symbolic link', async () => {
  const at = folder();
  fs.writeFileSync(join(at, 'real'), 'old');
  fs.chmodSync(join(at, 'real'), 0o662);
  fs.symlinkSync('real', join(at, 'link'));
  await fileSystem.write(fileSystem.locate(join(at, 'link')), bytes('new'));
  expect([
    fs.readlinkSync(join(at, 'link')),
    fs.readFileSync(join(at, 'real'), 'utf8'),
    fs.statSync(join(at, 'real')).mode & 0o777,
  ]).toEqual(['real', 'new', 0o662]);
});

test('a save that fails leaves the old file and no other', async () => {
  const at = folder();
  fs.writeFileSync(join(at, 'a'), 'old');
  await expect(
    fileSystem.write(fileSystem.locate(join(at, 'a')), bytes('new'), { signal: AbortSignal.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  expect([fs.readdirSync(at), fs.readFileSync(join(at, 'a'), 'utf8')]).toEqual([['a'], 'old']);
});

test('a missing file, a folder, a pipe and a large file are refused with the reason', async () => {
  const at = folder();
  fs.writeFileSync(join(at, 'big'), 'too long');
  spawnSync('mkfifo', [join(at, 'pipe')]);
  const reasons = ['gone', '.', 'pipe', 'big'].map((name) =>
    fileSystem.read(fileSystem.locate(join(at, name)), { maxBytes: 4 }).catch(({ code }) => code),
  );
  expect(await Promise.all(reasons)).toEqual(['notFound', 'failed', 'failed', 'tooLarge']);
});

test('a confined handler refuses every way out of its folder', async () => {
  const at = folder();
  fs.mkdirSync(join(at, 'in'));
  fs.writeFileSync(join(at, 'outside'), 'kept');
  fs.symlinkSync('..', join(at, 'in', 'up'));
  fs.symlinkSync('../not-yet', join(at, 'in', 'dangling'));
  const handler = fileSystemWithin(join(at, 'in'));
  const ways = ['../outside', 'up/outside', 'up/new/file', 'dangling'].map((path) => handler.locate(path));
  for (const uri of [...ways, handler.locate('.').appendSegment('%2E%2E').appendSegment('outside')]) {
    await expect(handler.read(uri)).rejects.toMatchObject({ code: 'denied' });
    await expect(handler.write(uri, bytes('x'))).rejects.toMatchObject({ code: 'denied' });
  }
  await handler.write(handler.locate('..fine'), bytes('x'));
  expect(fs.readdirSync(at)).toEqual(['in', 'outside']);
});

test('a save removes the temporary files of killed saves, and leaves those of running ones', async () => {
  const at = folder();
  const { pid: ended } = spawnSync(process.execPath, ['-e', '']);
  const kept = [`.a.${process.pid}-now.tmp`, `.a.${process.ppid}-now.tmp`, '.a.tmp', `.b.${ended}-x.tmp`];
  const old = [`.a.${process.pid}-old.tmp`, `.a.${process.ppid}-old.tmp`];
  for (const name of [...kept, ...old, `.a.${ended}-x.tmp`]) fs.writeFileSync(join(at, name), '');
  for (const name of old) fs.utimesSync(join(at, name), 1, 1);
  await fileSystem.write(fileSystem.locate(join(at, 'a')), bytes('new'));
  expect(fs.readdirSync(at).sort()).toEqual([...kept, 'a'].sort());
});

// Only root can act as other users.
(process.getuid?.() === 0 ? test : test.skip).each([
  ['a member of the group', 41002, [42000]],
  ['an owner outside the group', 41001, []],
])('a save by %s keeps the group', async (_, user, groups) => {
  const at = folder();
  const path = join(at, 'a');
  fs.writeFileSync(path, 'old and longer');
  fs.chmodSync(scratch, 0o755);
  fs.chmodSync(at, 0o777);
  fs.chownSync(path, 41001, 42000);
  fs.chmodSync(path, 0o660);
  const before = process.getgroups();
  process.setgroups(groups);
  process.setegid(user);
  process.seteuid(user);
  try {
    await fileSystem.write(fileSystem.locate(path), bytes('new'));
  } finally {
    process.seteuid(0);
    process.setegid(0);
    process.setgroups(before);
  }
  const { gid, mode } = fs.statSync(path);
  expect([gid, mode & 0o777, fs.readFileSync(path, 'utf8'), fs.readdirSync(at)]).toEqual([42000, 0o660, 'new', ['a']]);
});
