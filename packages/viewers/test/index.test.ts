import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';

test('the package can be imported where there is no DOM', async () => {
  expect(Object.keys(await import('../src/index.js')).sort()).toEqual([
    'FilterPattern',
    'LazyTable',
    'TreePath',
    'TreeViewer',
    'ViewerError',
  ]);
});

test('nothing outside the periods imports them, or Temporal', () => {
  const source = new URL('../src/', import.meta.url);
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const users = files.filter((name) =>
    /from '[^']*(periods|temporal)/.test(readFileSync(new URL(name, source), 'utf8')),
  );
  expect(new Set(users.map((name) => name.split(/[/\\]/)[0]))).toEqual(new Set(['periods']));
});
