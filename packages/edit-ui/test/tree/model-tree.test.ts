import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { names, openEditor } from '../driver.js';

/** Code for the names of the rows whose content an edit changes. */
const redrawnBy = (edit: string) => `(async () => {
  const rows = new Set();
  const note = (records) => records.forEach(({ target }) => rows.add(target.closest('[role=treeitem]')));
  const observer = new MutationObserver(note);
  observer.observe(editor.tree.viewer.element, { subtree: true, childList: true });
  domain.transact(() => { ${edit} });
  await new Promise(requestAnimationFrame);
  observer.disconnect();
  return [...rows].filter((row) => row?.isConnected).map((row) => row.querySelector('.emf-text').textContent);
})()`;

describeInBrowser('the model tree', (open) => {
  test('drops on, before and after a row, copies with Ctrl, and refuses what does not fit', async () => {
    const { page, row, run, sees, selects } = await openEditor(open);
    const drag = (from: string, to: string, y: number) => row(from).dragTo(row(to), { targetPosition: { x: 150, y } });
    await drag('Tea', 'Home', 13);
    await sees(names('home.items'), ['Soap', 'Tea']);
    await selects('Tea');
    await drag('Rice', 'Soap', 2);
    await sees(names('home.items'), ['Rice', 'Soap', 'Tea']);
    await drag('Acme', 'Bolt', 24);
    await sees(names('root.makers'), ['Bolt', 'Acme']);
    await drag('Soap', 'shop.ecore', 13);
    expect(await run('soap.shelf.name')).toBe('Home');

    await page.keyboard.down('Control');
    await drag('Soap', 'Food', 13);
    await sees(`[${names('food.items')}, home.items.length]`, [['Soap'], 3]);
  });

  test('redraws only the rows that an edit affects, of which the page has a screenful', async () => {
    const { tree, edit, run, selects } = await openEditor(open);
    await run('host.checks = false');
    await edit('home.items.addAll(Array.from({ length: 100_000 }, (_, n) => Item.create({ name: `Item ${n}` })))');
    expect(await run(redrawnBy(`rice.name = 'Oats'`))).toEqual(['Oats']);
    expect(await run(redrawnBy('rice.count = 3'))).toEqual([]);
    await run(`{
      const { providers } = domain;
      const { children } = providers;
      window.asked = 0;
      providers.children = (item) => (asked++, children.call(providers, item));
    }`);
    expect(await run(redrawnBy(`home.items.insert(2, Item.create({ name: 'New' }))`))).toEqual([]);
    expect(await run('asked')).toBe(0);
    await tree.getByText('New').waitFor();

    await run('editor.tree.select([home.items.get(70_002)])');
    await selects('Item 70000');
    expect(await tree.getByRole('treeitem').count()).toBeLessThan(60);
  });

  test('names the feature of a child that could be in another', async () => {
    const { row, edit } = await openEditor(open);
    expect([await row('Tea').textContent(), await row('Acme').textContent()]).toEqual([
      'Tea Item',
      'Acme Maker in Makers',
    ]);
    await edit('root.sign = acme');
    await row('Acme').getByText('Maker in Sign').waitFor();
  });

  test('works beside a sheet, without the editor, in a shadow root and with custom providers', async () => {
    const tab = await open(new URL('../fixtures/parts.ts', import.meta.url));
    const { page } = tab;
    await page.getByRole('treeitem', { name: '0 × Tea' }).click();
    await page.getByLabel('Count', { exact: true }).fill('2');
    await page.keyboard.press('Enter');
    await page.getByRole('treeitem', { name: '2 × Tea' }).locator('meter').waitFor({ state: 'attached' });
    expect(
      await page
        .getByRole('group')
        .first()
        .evaluate((sheet) => getComputedStyle(sheet).display),
    ).toBe('flex');
    expect(await tab.violations()).toEqual([]);
    await page.getByRole('button', { name: 'Go to Maker' }).click();
    await page.getByRole('treeitem', { name: 'Acme', selected: true }).waitFor();
  });

  test("on its own, hands the error of a drop that is rolled back to the domain's onError", async () => {
    const { page } = await open(new URL('../fixtures/parts.ts', import.meta.url));
    await page.evaluate(() => {
      domain.onError = (error) => (window.heard = [error.name, error.message]);
      domain.addResourceSetListener({
        transactionAboutToCommit() {
          throw new RollbackError('Not today.');
        },
      });
      tree.focus();
    });
    expect(await page.evaluate(() => tree.element.matches(':focus-within'))).toBe(true);
    await page.getByRole('treeitem', { name: '0 × Tea' }).dragTo(page.getByRole('treeitem', { name: 'Home' }));
    const heard = await page.waitForFunction(() => window.heard);
    expect(await heard.jsonValue()).toEqual(['RollbackError', expect.stringContaining('Not today.')]);
  });

  test('works in a frame, as does a sheet, while the page has such parts too', async () => {
    const { page } = await open(new URL('../fixtures/parts.ts', import.meta.url));
    const looks = await page.evaluate(() => {
      const { body } = document.body.appendChild(document.createElement('iframe')).contentDocument;
      body.dataset.emfTheme = 'dark';
      const parts = [new ModelTree(body, { domain }), new PropertySheet(body, { domain })];
      parts[0].viewer.flush();
      return [...body.children].map((part) => getComputedStyle(part).backgroundColor);
    });
    expect(looks).toEqual(['rgb(27, 29, 34)', 'rgb(27, 29, 34)']);
  });

  test('keeps what is expanded and selected when a resource is read again', async () => {
    const { row, field, press, run, sees, selects } = await openEditor(open);
    await row('Rice').click();
    await run('resource.save().then(() => resource.reload())');
    await selects('Rice');
    await row('Soap').waitFor();
    await field('Count').fill('2');
    await press('Enter');
    await sees(`[rice.eIsProxy(), resource.getEObject('//@shelves.0/@items.1').count]`, [true, 2]);
  });

  test('shows the children of the model after any batch of edits, undo or rollback', async () => {
    const { page } = await openEditor(open, { viewport: { width: 800, height: 4000 } });
    const step = fc.tuple(fc.constantFrom('add', 'move', 'remove', 'sign', 'clear'), fc.nat(), fc.nat(), fc.nat());
    const batch = fc.tuple(
      fc.array(step, { minLength: 1, maxLength: 4 }),
      fc.constantFrom('commit', 'undo', 'rollback'),
    );
    const property = fc.asyncProperty(fc.array(batch, { maxLength: 5 }), async (batches) => {
      for (const [shown, wanted] of await page.evaluate(play, batches)) expect(shown).toEqual(wanted);
    });
    await fc.assert(property, { seed: 9, numRuns: 25 });
  });
});

/** Runs in the page. Gives the rows and what they should be after each batch, and then takes all back. */
async function play(batches: [[string, number, number, number][], string][]) {
  const { domain, editor, root, resource, Shelf, Item, Maker } = window as never as Record<string, never>;
  const { providers, commandStack } = domain;
  const { viewer } = editor.tree;
  const below = (item) => [item, ...providers.children(item).flatMap(below)];
  const results = [];
  const compare = async () => {
    await new Promise(requestAnimationFrame);
    await viewer.expandToLevel(Infinity, resource);
    viewer.flush();
    const shown = [...viewer.element.querySelectorAll('[role=treeitem]')]
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .map((row) => row.querySelector('.emf-text').textContent);
    results.push([shown.slice(1, -1), below(root).map(({ name }) => name)]);
  };
  let made = 0;
  const apply = ([kind, a, b, c]) => {
    const all = below(root);
    const shelves = all.filter((each) => Shelf.isInstance(each));
    const [object, shelf] = [all[a % all.length], shelves[b % shelves.length]];
    const child = kind === 'add' ? [Item, Shelf, Maker][a % 3].create({ name: `n${made++}` }) : object;
    const list = shelf[{ Item: 'items', Shelf: 'shelves', Maker: 'makers' }[child.eClass().name]];
    if (kind === 'sign') shelf.sign = Maker.isInstance(object) ? object : null;
    else if (kind === 'clear') shelf.items.clear();
    else if (kind === 'remove') object.eContainer()?.[object.eContainmentFeature().name].remove?.(object);
    else if (list.includes(child)) list.move(list.indexOf(child), c % list.length);
    else if (!below(child).includes(shelf)) list.insert(c % (list.length + 1), child);
  };
  for (const [steps, ending] of batches) {
    const transaction = await domain.begin();
    transaction.run(() => steps.forEach(apply));
    await compare();
    transaction[ending === 'rollback' ? 'rollback' : 'commit']();
    if (ending === 'undo') commandStack.undo();
    await compare();
  }
  while (commandStack.undo());
  await compare();
  return results;
}
