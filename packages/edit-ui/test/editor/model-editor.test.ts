import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { eventually, names, openEditor } from '../driver.js';

describeInBrowser('the editor', (open) => {
  test('creates children and siblings by mouse and by keyboard, and asks for their names', async () => {
    const { tab, page, row, press, sees, selects } = await openEditor(open);
    await row('Food').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'New child' }).hover();
    const submenu = page.getByRole('menu', { name: 'New child' });
    expect(await submenu.getByRole('menuitem').allTextContents()).toEqual([
      'MakerSign',
      'ItemItems',
      'ShelfShelves',
      'MakerMakers',
    ]);
    expect(await tab.violations()).toEqual([]);
    await submenu.getByRole('menuitem', { name: 'Items' }).click();
    await page.getByRole('textbox', { name: 'Edit Item' }).fill('Salt');
    await press('Enter');
    await selects('Salt');

    await row('Tea').click();
    await press('Control+Shift+Enter', 'ArrowDown', 'Enter');
    await page.getByRole('textbox', { name: 'Edit Item' }).fill('Oil');
    await press('Enter');
    await sees(names('food.items'), ['Tea', 'Oil', 'Rice', 'Salt']);

    await row('Acme').click();
    await press('Insert');
    await page.getByRole('dialog', { name: 'New child' }).waitFor();
    await page.keyboard.type('badge17');
    await press('Enter');
    await selects('Badge17');
  });

  test('deletes with the references, and undoes and redoes under the label of the step', async () => {
    const { row, button, press, sees, selects } = await openEditor(open);
    await row('Acme').click();
    await press('Delete');
    await selects('Bolt');
    await sees('tea.maker', null);
    await button('Undo Delete').click();
    await selects('Acme');
    await sees('tea.maker?.name', 'Acme');
    await button('Redo Delete').waitFor();
    await press('Control+c', 'Control+y');
    await sees(names('root.makers'), ['Bolt']);
    await press('Control+z');
    await sees(names('root.makers'), ['Acme', 'Bolt']);

    await row('Food').click();
    await row('Tea').click({ modifiers: ['Control'] });
    await row('Soap').click({ modifiers: ['Control'] });
    await button('Delete').click();
    await sees(`[${names('root.shelves')}, home.items.length, food.items.length]`, [['Home'], 0, 2]);
  });

  test('cuts, copies, pastes, duplicates and moves', async () => {
    const { page, row, press, sees, selects } = await openEditor(open);
    await row('Tea').click();
    await press('Control+x');
    await row('Home').click();
    await press('Control+v');
    await sees('[home.items.indexOf(tea), food.items.length]', [1, 1]);
    await selects('Tea');
    await press('Alt+ArrowUp');
    await sees(names('home.items'), ['Tea', 'Soap']);
    await press('Alt+ArrowUp');
    await page.getByText('It cannot go further up.').waitFor();

    await row('Rice').click();
    await press('Control+c');
    await row('Tea').click();
    await press('Control+v');
    await sees(names('home.items'), ['Tea', 'Rice', 'Soap']);
    await row('Acme').click();
    await press('Control+d');
    await sees(names('root.makers'), ['Acme', 'Acme', 'Bolt']);
    await press('Control+z');
    await selects('Bolt');
    await row('Acme').click({ modifiers: ['Shift'] });
    await press('Control+d');
    await sees(names('root.makers'), ['Acme', 'Bolt', 'Acme', 'Bolt']);
  });

  test('saves what is being typed, keeps the edits if that fails, and warns of leaving them', async () => {
    const { tab, page, row, field, button, press, run, sees } = await openEditor(open);
    const warns = `!dispatchEvent(new Event('beforeunload', { cancelable: true }))`;
    const mark = page.getByRole('img', { name: 'Unsaved edits' });
    await row('Tea').click();
    await sees(warns, false);
    await field('Count').fill('many');
    await sees(warns, true);
    await press('Control+s');
    await page.getByText('Nothing was saved.').waitFor();

    await run(`void (host.onSave = () => Promise.reject(new Error('The disk is full.')))`);
    await field('Count').fill('3');
    await button('Save').click();
    await page.getByRole('dialog').getByText('The disk is full.').waitFor();
    expect(await tab.violations()).toEqual([]);
    await press('Enter');
    expect([await mark.isVisible(), await run(warns), await run('host.saves')]).toEqual([true, true, 0]);

    await run(`void (host.onSave = async () => domain.transact(() => (tea.count = 4)))`);
    await press('Control+s');
    await sees('[host.saves, editor.isDirty]', [1, true]);
    await run(`void (host.onSave = async () => {})`);
    await press('Control+s');
    await mark.waitFor({ state: 'hidden' });
    await sees(warns, false);
  });

  test('goes to an object, along a reference and back', async () => {
    const { tab, page, button, press, selects, run } = await openEditor(open);
    await run('editor.tree.viewer.collapseAll()');
    await press('Control+k');
    await page.getByRole('dialog', { name: 'Go to object' }).getByText('Rice').waitFor();
    expect(await tab.violations()).toEqual([]);
    await page.keyboard.type('soa');
    await press('Enter');
    await selects('Soap');
    await button('Go to Maker').click();
    await selects('Acme');
    await press('Alt+ArrowLeft');
    await selects('Soap');
    await page.getByRole('navigation').getByText('Home').click();
    await selects('Home');
  });

  test('waits for a transaction of other code, and tells of a veto', async () => {
    const { page, row, press, run, sees } = await openEditor(open);
    await run('domain.begin().then((open) => void (window.open_ = open))');
    await row('Tea').click();
    await press('Delete');
    expect(await run('food.items.length')).toBe(2);
    await run('void open_.commit()');
    await sees('food.items.length', 1);

    await run(`void domain.addValidator(() => [{ severity: 'error', code: 'no', message: 'Rice stays.' }])`);
    await press('Delete');
    await page.getByText('Rice stays.').waitFor();
    expect(await row('Rice').count()).toBe(1);
  });

  test('edits a metamodel the same way, unless it is read-only', async () => {
    const { page, tree, row, sheet, button, press, run, sees } = await openEditor(open);
    await run(`editor.tree.select([Item.getEStructuralFeature('maker')])`);
    await sheet.getByText('Read-only').waitFor();
    await press('Delete');
    await page.getByRole('status').getByText('shop.ecore is read-only.').waitFor();

    await run('host.editsMetamodel = true; editor.tree.select([Maker])');
    await press('F2');
    await tree.getByRole('textbox').fill('Brand');
    await press('Enter');
    await eventually(() => row('maker').textContent(), 'maker : Brand');
    await row('maker').click();
    await button('EType: Brand').click();
    await page.getByRole('dialog').getByText('Badge', { exact: true }).dblclick();
    await sees(`Item.getEStructuralFeature('maker').eType.name`, 'Badge');
    await eventually(() => row('maker').textContent(), 'maker : Badge');
  });

  test('has no accessibility fault in either theme or in a narrow window, and is reached by keyboard', async () => {
    const { tab, page, row, button, press, edit, run, sees } = await openEditor(open, { colorScheme: 'dark' });
    const background = 'getComputedStyle(editor.element).backgroundColor';
    await edit(`tea.name = null; tea.tags.add('green'); tea.related.add(rice)`);
    await run(`editor.tree.select([tea]); void editor.showNotice({ message: 'Mind this.' })`);
    await sees(background, 'rgb(27, 29, 34)');
    expect(await tab.violations()).toEqual([]);
    await button('Switch between light and dark').click();
    await sees(background, 'rgb(255, 255, 255)');
    expect(await tab.violations()).toEqual([]);

    await row('Rice').click();
    await press('F6');
    await sees('document.activeElement.ariaLabel', 'Name');
    await press('F6', 'ArrowRight');
    await page.getByRole('tabpanel', { name: 'References' }).waitFor();
    await press('Escape', 'Shift+F10', 'Escape');
    await sees('document.activeElement.role', 'tree');
    await page.getByRole('separator', { name: 'Width of the tree' }).press('ArrowRight');
    await sees('Math.round(editor.tree.viewer.element.offsetWidth / 10)', 55);

    await page.setViewportSize({ width: 360, height: 640 });
    await sees(`document.querySelector('.eui-toolbar').scrollWidth`, 360);
    expect(await tab.violations()).toEqual([]);
    await press('F1');
    await page.getByRole('dialog').getByText('Ctrl+Shift+G').waitFor();
    expect(await tab.violations()).toEqual([]);
  });

  test('shows markup in a model as text, and leaves nothing behind when it is disposed', async () => {
    const { page, row, press, edit, run } = await openEditor(open);
    const markup = '<img src=x onerror=alert(1)><b>';
    await edit(`acme.name = ${JSON.stringify(markup)}`);
    await row(markup).click();
    await press('Control+k');
    await page.getByRole('dialog').getByText(markup).waitFor();
    expect(await page.locator('img, b').count()).toBe(0);

    await run('editor.dispose()');
    await edit(`acme.name = 'Acme'`);
    await press('Control+z');
    expect(await run(`[document.querySelector('main').children.length, acme.name]`)).toEqual([0, 'Acme']);
  });
});
