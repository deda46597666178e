import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { fileSystem } from '../../src/node.js';

const scratch = fs.mkdtempSync(join(tmpdir(), 'emfkit-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));
const folder = () => fs.mkdtempSync(join(scratch, 'case-'));
const save = (path) => fileSystem.write(fileSystem.locate(path), Uint8Array.of(1));

function draft(at, name, secondsBeforeStart) {
  const path = join(at, `.a.${process.pid}-${name}.tmp`);
  const time = Date.now() / 1000 - process.uptime() - secondsBeforeStart;
  fs.writeFileSync(path, '');
  fs.utimesSync(path, time, time);
  return path;
}

test('a draft with the id of this process is left over only if it is clearly older than that', async () => {
  const at = folder();
  const drafts = [draft(at, 'old', 10), draft(at, 'rounded', 0.5), draft(at, 'own', -process.uptime())];
  await save(join(at, 'a'));
  expect(drafts.map(fs.existsSync)).toEqual([false, true, true]);
});

test('a large folder is searched for drafts only now and then', async () => {
  const at = folder();
  for (let i = 0; i < 400; i++) fs.writeFileSync(join(at, String(i)), '');
  await save(join(at, 'a'));
  const old = draft(at, 'old', 10);
  const isThere = [];
  for (let i = 0; i < 3; i++) isThere.push(await save(join(at, 'a')).then(() => fs.existsSync(old)));
  expect(isThere).toEqual([true, true, false]);
});

(process.platform === 'win32' ? test.skip : test)('a pipe is not listed, read or replaced', async () => {
  const at = folder();
  spawnSync('mkfifo', [join(at, 'pipe')]);
  expect(await fileSystem.list(fileSystem.locate(at))).toEqual([]);
  await expect(fileSystem.read(fileSystem.locate(join(at, 'pipe')))).rejects.toThrow('not a plain file');
  await expect(save(join(at, 'pipe'))).rejects.toThrow('not a plain file');
});

(fs.existsSync('/proc/self/fd') ? test : test.skip)('reading and saving leave no file open', async () => {
  const at = fs.realpathSync(folder());
  await save(join(at, 'a'));
  await fileSystem.read(fileSystem.locate(join(at, 'a')));
  const targetOf = (fd) => (fs.existsSync(`/proc/self/fd/${fd}`) ? fs.readlinkSync(`/proc/self/fd/${fd}`) : '');
  expect(
    fs
      .readdirSync('/proc/self/fd')
      .map(targetOf)
      .filter((path) => path.startsWith(at)),
  ).toEqual([]);
});
