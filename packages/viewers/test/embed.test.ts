import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { describeInBrowser } from '@emfkit/browser/jest';
import { afterAll, expect, test } from '@jest/globals';
import { press, rows, text } from './page.js';

const script = fileURLToPath(new URL('../../../examples/embed/serve.js', import.meta.url));

describeInBrowser('the example of embedding', (open) => {
  let server;
  afterAll(() => (server?.kill() ? once(server, 'exit') : undefined));

  test('puts a picked book on the reading list, where it is moved and renamed', async () => {
    server = spawn(process.execPath, [script], { stdio: ['ignore', 'pipe', 'inherit'] });
    const [line] = await once(server.stdout, 'data');
    const tab = await open(String(line).match(/http\S+/)[0]);
    const { page } = tab;
    const library = page.getByRole('tree');
    await page.keyboard.type('SiHa 12');
    await press(page, 'Enter');
    await text(library, 'Silent Harbour 12').dragTo(text(library, 'Golden Garden 1'), {
      targetPosition: { x: 5, y: 1 },
    });
    await press(page, 'F2', 'A', 'Enter');
    expect((await rows(library)).slice(0, 7).map((row) => row.replace(/ \d+( pages)?$/, ''))).toEqual([
      'Reading list',
      ' Silent Harbour 1',
      ' A',
      ' Golden Garden 1',
      ' Distant Mountain 1',
      'Loans',
      ' November 2025',
    ]);
    expect(await tab.violations()).toEqual([]);
  });
});
