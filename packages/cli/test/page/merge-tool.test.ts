import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { started } from '../editing.js';
import { workspace } from '../workspace.js';
import { drive, starter } from './driver.js';

describeInBrowser('git mergetool', (open) => {
  test('opens the view of conflicts, and git takes what is saved there', async () => {
    const files = starter();
    const { folder, emfkit, read } = workspace(files);
    const settings = { HOME: folder, XDG_CONFIG_HOME: folder, GIT_CONFIG_NOSYSTEM: '1' };
    const env = { ...process.env, ...settings };
    const git = (...args: string[]) => execFileSync('git', args, { cwd: folder, env, encoding: 'utf8' });
    const commit = (text: string) => {
      writeFileSync(join(folder, 'city.xmi'), text);
      git('add', '.');
      git('commit', '-qm', 'Edit');
    };
    const city = files['city.xmi'];
    git('init', '-qb', 'main');
    git('config', 'user.name', 'Test');
    git('config', 'user.email', 'test@example.org');
    emfkit('git install', settings);
    commit(city);
    git('checkout', '-qb', 'topic');
    commit(city.replace('474', '490').replace('280', '290').replace('City', 'Town'));
    git('checkout', '-q', 'main');
    commit(city.replace('474', '480').replace('280', '285').replace('ScienceFiction', 'Mystery'));
    expect(spawnSync('git', ['merge', 'topic'], { cwd: folder, env }).status).toBe(1);

    const { url, exit } = await started('git', ['mergetool', '--no-prompt'], folder, env);
    const { page, press, answer, tabTo, look } = await drive(open, url);
    await answer('Save the merge');
    await page.getByText('Choose a side of each conflict first.').waitFor();
    await press('Space');
    await tabTo(page.getByRole('radio', { name: /Ours, 285/ }));
    await press('ArrowRight');
    await look('merge-tool');
    await answer('Save the merge');
    await page.getByText('city.xmi is merged.').waitFor();
    expect(await exit).toBe(0);
    expect(read('city.xmi')).toBe(
      city.replace('474', '480').replace('280', '290').replace('City', 'Town').replace('ScienceFiction', 'Mystery'),
    );
    expect(git('diff', '--name-only', '--diff-filter=U')).toBe('');
  });
});
