// Two people edit one model in examples/app, each in a browser of their own.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Browser } from '@emfkit/browser';

async function personAt(browser, address, options) {
  const tab = await browser.open(address, options);
  const { page } = tab;
  const button = (name) => page.getByRole('button', { name }).first();
  const field = (name) => page.getByRole('textbox', { name, exact: true }).first();
  return { tab, page, button, field, sees: (text) => page.getByText(text).first().waitFor() };
}

/** Keeps pictures if `EMFKIT_SCREENSHOTS` names a folder. */
export async function editTogether(address) {
  const browsers = await Promise.all([Browser.launch(), Browser.launch()]);
  try {
    const ann = await personAt(browsers[0], address);
    const bob = await personAt(browsers[1], address, { colorScheme: 'dark' });
    await ann.sees('0 problems · 2 online');

    // Both type at once, into one book. The author's name shows in the rows of two books.
    const type = async ({ field }, name, text) => {
      await field(name).press('End');
      await field(name).pressSequentially(text);
    };
    await Promise.all([type(ann, 'Title', ': A Novel'), type(bob, 'Name', ' of Bath')]);
    for (const each of [ann, bob]) {
      await each.button('Emma: A Novel Jane Austen of Bath').waitFor();
      await each.button('Persuasion Jane Austen of Bath').waitFor();
    }

    // What Ann typed is one step, and Bob's edit stays.
    await ann.button('Undo').click();
    await bob.button('Emma Jane Austen of Bath').waitFor();
    assert(await ann.button('Undo').isDisabled(), 'typing has made more than one undo step');
    await ann.button('Redo').click();
    await bob.button('Emma: A Novel').waitFor();

    await bob.button('Add a book').click();
    await bob.field('Title').fill('Persuasion');
    await ann.sees('4 problems');
    await ann.button('Persuasion Jane').click();
    await ann.sees('Another book has this title.');
    for (const [name, { tab, page }] of Object.entries({ ann, bob })) {
      assert.deepEqual(await tab.violations(), []);
      if (process.env.EMFKIT_SCREENSHOTS)
        await page.screenshot({ path: join(process.env.EMFKIT_SCREENSHOTS, `app-${name}.png`) });
    }
    await bob.field('Title').fill('Sanditon');
    await bob.field('Pages').fill('271');
    await bob.page.getByRole('checkbox').first().check();
    await ann.button('Sanditon Jane Austen').click();
    await ann.sees('0 problems');

    // Ann deletes the book that Bob has open, so his last edit cannot be undone, and he is told.
    await ann.button('Delete this book').click();
    await bob.sees('Pick a book.');
    await bob.button('Undo').click();
    await bob.page.getByRole('alert').waitFor();
    await ann.button('Undo').click();
    await bob.button('Sanditon Jane Austen').waitFor();

    await bob.page.reload();
    await bob.button('Sanditon Jane Austen of Bath').waitFor();
    assert.deepEqual([...ann.tab.takeErrors(), ...bob.tab.takeErrors()], []);
  } finally {
    await Promise.all(browsers.map((browser) => browser.close()));
  }
}
