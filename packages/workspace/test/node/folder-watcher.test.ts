import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folderWatcher } from '../../src/node.js';
import { note, project, sleep, until } from '../project.js';

type Project = Awaited<ReturnType<typeof project>>;

const WAYS: Record<string, (project: Project, content: string) => unknown> = {
  'in place': ({ write }, content) => write('a.xmi', content),
  'by renaming another file over it': ({ write, path }, content) => (
    write('a.tmp', content),
    renameSync(path('a.tmp'), path('a.xmi'))
  ),
  async 'by truncating first'({ write, path }, content) {
    write('a.xmi', '');
    await sleep(150);
    appendFileSync(path('a.xmi'), content);
  },
  async 'by moving it to a backup first'({ write, path }, content) {
    renameSync(path('a.xmi'), path('a.xmi~'));
    await sleep(150);
    write('a.xmi', content);
  },
};

test.each(Object.keys(WAYS))(
  'a file that is written %s is reloaded once, each time',
  async (way) => {
    const here = await project({ real: true });
    for (const words of ['one', 'two']) {
      await WAYS[way](here, note(words));
      await until(() => here.a.contents.at(0)?.text === words);
    }
    await here.workspace.refresh();
    expect([here.log, here.errors]).toEqual([Array(2).fill('a.xmi changed: reloaded'), []]);
  },
  15_000,
);

test('renaming a folder is a move, and deleting a file a deletion', async () => {
  const moves: string[] = [];
  const { path, uri, log } = await project({
    real: true,
    delegate: { handleResourceMoved: (_, to) => void moves.push(String(to)) },
  });
  renameSync(path('sub'), path('other'));
  rmSync(path('a.xmi'));
  await until(() => log.length === 2);
  expect([log.sort(), moves]).toEqual([
    ['a.xmi deleted: unloaded', 'b.xmi moved: unloaded'],
    [String(uri('other/b.xmi'))],
  ]);
}, 15_000);

const REPLACEMENTS: Record<string, (folder: string, next: string) => unknown> = {
  'by renaming': (folder, next) => (renameSync(folder, `${next}-old`), renameSync(next, folder)),
  'by deleting and copying': (folder, next) => (
    rmSync(folder, { recursive: true }),
    cpSync(next, folder, { recursive: true })
  ),
  'by a link': (folder, next) => (renameSync(folder, `${next}-old`), symlinkSync(next, folder)),
  async 'after a while'(folder, next) {
    renameSync(folder, `${next}-old`);
    await sleep(600);
    renameSync(next, folder);
  },
};

test.each(Object.keys(REPLACEMENTS).flatMap((way) => ['above', 'above/root', 'above/root/sub'].map((at) => [at, way])))(
  'the watch goes on when %s is replaced %s',
  async (at, way) => {
    const top = realpathSync(mkdtempSync(join(tmpdir(), 'emfkit-watch-')));
    const file = join(top, 'now/above/root/sub/a');
    for (const version of ['now', 'next']) {
      mkdirSync(join(top, version, 'above/root/sub'), { recursive: true });
      writeFileSync(join(top, version, 'above/root/sub/a'), version);
    }
    let seen = '';
    const subscription = folderWatcher(join(top, 'now/above/root')).watch(
      ({ uri }) => {
        if (file.startsWith(uri.toFilePath()) && existsSync(file)) seen = readFileSync(file, 'utf8');
      },
      (error) => (seen = String(error)),
    );
    try {
      await subscription.ready;
      await REPLACEMENTS[way](join(top, 'now', at), join(top, 'next', at));
      await until(() => seen === 'next');
      await sleep(500);
      writeFileSync(file, 'later');
      await until(() => seen === 'later');
    } finally {
      await subscription.dispose();
      rmSync(top, { recursive: true });
    }
    expect(seen).toBe('later');
  },
  25_000,
);
