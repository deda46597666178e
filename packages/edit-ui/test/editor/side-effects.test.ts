import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { names, openEditor } from '../driver.js';

describeInBrowser('the editor', (open) => {
  test('finds an object by any word of its name, and by the value of an attribute', async () => {
    const { page, press, edit, selects } = await openEditor(open);
    await edit(`soap.name = 'Olive Soap'; rice.serial = 7001n`);
    for (const [typed, name] of [
      ['soap', 'Olive Soap'],
      ['7001', 'Rice'],
    ]) {
      await press('Control+k');
      await page.getByRole('dialog').waitFor();
      await page.keyboard.type(typed);
      await press('Enter');
      await selects(name);
      await page.getByRole('dialog').waitFor({ state: 'detached' });
    }
  });

  test('says which references a delete has removed', async () => {
    const { tab, page, row, press, edit, button } = await openEditor(open);
    await row('Acme').click();
    await press('Delete');
    await page.getByText('Deleting also removed 3 references: Maker of Tea → Acme; Maker of Rice → Acme;').waitFor();
    await press('Control+z');
    await edit(`food.items.add(Item.create({ name: 'Salt', maker: acme }))`);
    await row('Acme').click();
    await press('Delete');
    await button('Show all').click();
    await page.getByRole('dialog').getByText('Maker of Salt → Acme').waitFor();
    expect(await tab.violations()).toEqual([]);
  });

  test('pastes in another tab, keeps the references that hold there, and says which it has dropped', async () => {
    const one = await openEditor(open);
    await one.edit(`tea.count = 3; tea.since = new Date(5000); tea.related.addAll([rice, soap])`);
    await one.row('Tea').click();
    await one.press('Control+c');
    const other = await openEditor(open);
    await other.edit(`rice.name = 'Oats'`);
    await other.row('Home').click();
    await other.press('Control+v');
    await other.page.getByText('Pasting dropped 1 reference: Related of Tea → Rice.').waitFor();
    const pasted = 'home.items.at(-1)';
    await other.sees(`[${pasted}.count, +${pasted}.since, ${pasted}.maker === acme, ${names(`${pasted}.related`)}]`, [
      3,
      5000,
      true,
      ['Soap'],
    ]);
  });

  test('makes an object refer to one that is dropped on it', async () => {
    const { page, row, sees } = await openEditor(open);
    await row('Bolt').dragTo(row('Tea'));
    await page.getByText('Maker of Tea now is Bolt.').waitFor();
    await row('Soap').dragTo(row('Rice'));
    await sees(`[tea.maker.name, ${names('rice.related')}, ${names('home.items')}]`, ['Bolt', ['Soap'], ['Soap']]);
  });

  test('in a metamodel, follows a typed word in a menu, takes * for a bound, and numbers literals', async () => {
    const { page, press, run, sees, field, sheet } = await openEditor(open);
    await run(`host.editsMetamodel = true; editor.tree.select([ePackage])`);
    await press('Control+Enter', 'E', 'C', 'Enter');
    await sees('ePackage.eClassifiers.at(-1).eClass().name', 'EClass');
    await press('Escape');

    await run(`editor.tree.select([ePackage.getEClassifier('Size').eLiterals.get(1)]); editor.focus()`);
    await press('Control+d', 'Control+Shift+Enter');
    await page.getByRole('menu').waitFor();
    await press('Enter');
    await sees(`ePackage.getEClassifier('Size').eLiterals.map(({ value }) => value).sort()`, [0, 1, 2, 3]);
    await press('Escape');

    await run(`editor.tree.select([Maker.getEStructuralFeature('name')])`);
    await sheet.getByText('EAttribute', { exact: true }).waitFor();
    await field('Upper Bound').fill('*');
    await press('Enter');
    await sees(`Maker.getEStructuralFeature('name').upperBound`, -1);
    expect(await field('Upper Bound').inputValue()).toBe('*');
  });

  test('has the sign of progress up before it works on a large model, and not on a small one', async () => {
    const { row, press, edit, run, sees } = await openEditor(open);
    await run(`host.checks = false; window.signs = [];
      window.note = () => signs.push(!document.querySelector('[role=progressbar]').hidden);
      domain.commandStack.observe(note)`);
    await row('Tea').click();
    await press('Delete');
    await sees('signs', [false]);
    await edit('root.shelves.add(Shelf.create({ items: Array.from({ length: 12_000 }, () => Item.create()) }))');
    await run(`signs.length = 0; editor.tree.viewer.on('expansion', note)`);
    await press('Delete');
    await sees('signs', [true]);
    await sees(`document.querySelector('[role=progressbar]').hidden`, true);
    await row('Shelf').locator('.emf-twisty').click();
    await sees('signs', [true, true]);
    await run(`editor.tree.viewer.on('selection', note)`);
    await sees(`document.querySelector('[role=progressbar]').hidden`, true);
    await press('Control+a');
    await sees('signs', [true, true, true]);
  });

  test('completes in the console', async () => {
    const { tab, page, press } = await openEditor(open);
    await press('Control+e', 's');
    await page.getByRole('option', { name: 'shelves' }).waitFor();
    expect(await tab.violations()).toEqual([]);
    await press('ArrowUp', 'Enter', 'Enter');
    await page.getByText('Value · 2 values').waitFor();
  });
});
