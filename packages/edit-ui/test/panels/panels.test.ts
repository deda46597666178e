import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { eventually, openEditor } from '../driver.js';

describeInBrowser('the panels', (open) => {
  test('list and mark problems as they come and go, and lead to the property at fault', async () => {
    const { page, tree, sheet, row, press, edit, sees } = await openEditor(open);
    const panel = page.getByRole('tabpanel');
    const marked = () =>
      tree
        .getByRole('treeitem')
        .filter({ has: page.getByRole('img') })
        .locator('.emf-text')
        .allTextContents();
    await panel.getByText('The model has no problems.').waitFor();
    await edit('soap.name = null');
    await eventually(marked, ['store.xmi', 'Store', 'Home', 'Item']);
    await edit('food.items.add(soap)');
    await eventually(marked, ['store.xmi', 'Store', 'Food', 'Item']);
    expect(await row('Item').getByRole('img').getAttribute('aria-label')).toMatch(/'name' is required/);
    await page.getByRole('tab', { name: 'Problems 1' }).waitFor();

    await panel.getByText(/'name' is required/).dblclick();
    await sheet.getByText(/'name' is required/).waitFor();
    await sees('document.activeElement.ariaLabel', 'Name');
    await page.keyboard.type('Soap');
    await press('Enter');
    await eventually(marked, []);
    await panel.getByText('The model has no problems.').waitFor();
  });

  test('tell who refers to the selection', async () => {
    const { tab, page, row, press, edit, selects } = await openEditor(open);
    const referrers = async () =>
      (await page.getByRole('tabpanel').locator('[role=gridcell]:first-child .emf-text').allTextContents()).sort();
    await row('Acme').click();
    await press('Control+Shift+G');
    await eventually(referrers, ['Rice', 'Soap', 'Tea']);
    expect(await tab.violations()).toEqual([]);
    await edit('tea.maker = soap.maker = bolt');
    await eventually(referrers, ['Rice']);
    await press('Enter');
    await selects('Rice');
    await page.getByText('Nothing refers to what is selected.').waitFor();
  });

  test('evaluate on the selection, point at a fault, and remember', async () => {
    const { tab, page, row, press, sees, selects } = await openEditor(open);
    const [panel, input] = [page.getByRole('tabpanel'), page.getByRole('textbox', { name: 'Features expression' })];
    await row('Food').click();
    await press('Control+e');
    await page.keyboard.type('items');
    await press('Enter');
    await panel.getByText('Value · 2 values').waitFor();
    expect(await tab.violations()).toEqual([]);
    await panel.getByText('Rice').dblclick();
    await selects('Rice');

    await input.fill('nonsense');
    await press('Enter');
    await panel.getByText('No feature nonsense.').waitFor();
    await sees('document.activeElement.selectionEnd', 2);
    await press('ArrowUp');
    expect(await input.inputValue()).toBe('items');
  });
});
