import { appendFileSync, renameSync, rmSync } from 'node:fs';
import { expect, test } from '@jest/globals';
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
