import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import type { Browser } from '@emfkit/browser';
import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { editing } from '../editing.js';
import { metamodel, SHOP, shop, TEA } from '../workspace.js';

const FILES = { 'shop.ecore': SHOP, 'a.xmi': TEA };
const selling = (name: string) => shop(`<items name="${name}"/>`);

async function openPage(open: Browser['open'], call: string, files: Record<string, string> = FILES) {
  const editor = await editing(call, files);
  const tab = await open(editor.url);
  const { page } = tab;
  const tree = page.getByRole('tree', { name: 'Model' });
  const row = (name: string) => tree.getByText(name, { exact: true });
  const mark = page.getByRole('img', { name: 'Unsaved edits' });
  await tree.waitFor();
  return {
    ...editor,
    tab,
    page,
    row,
    mark,
    answer: (name: string) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click(),
    async rename(from: string, to: string) {
      await row(from).click();
      await page.keyboard.press('F2');
      await tree.getByRole('textbox').fill(to);
      await page.keyboard.press('Enter');
      await mark.waitFor();
    },
    async save() {
      await page.keyboard.press('Control+s');
      await mark.waitFor({ state: 'hidden' });
    },
  };
}

test('the page comes with the licence of the library in it', () => {
  const text = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
  const licence = text('../../../viewers/node_modules/@tanstack/virtual-core/LICENSE');
  expect(text('../../dist/page/THIRD-PARTY-LICENSES.txt')).toContain(licence.trim());
});

describeInBrowser('emfkit edit', (open) => {
  test('saves a rename and nothing else, and has OCL for rules and queries', async () => {
    const licensed = (text: string) => text.replace('\n', '\n<!-- A licence -->\n').replaceAll('\n', '\r\n');
    const files = { ...FILES, 'a.xmi': licensed(TEA), 'rules.ocl': 'context Item inv Short: name.size() < 4' };
    const { tab, page, rename, save, read, write } = await openPage(open, 'a.xmi --ocl rules.ocl', files);
    const panel = page.getByRole('tabpanel');
    await rename('Tea', 'Coffee');
    await panel.getByText(/Short does not hold/).waitFor();
    expect([await page.title(), await tab.violations()]).toEqual(['● a.xmi – emfkit', []]);
    await save();
    expect(read('a.xmi')).toBe(licensed(selling('Coffee')));
    write('rules.ocl', 'context Item inv Short: nam');
    await panel.getByText(/^rules.ocl:1:25/).waitFor();
    write('more.ocl', 'context Item inv Imported: false');
    write('rules.ocl', "import 'more.ocl'");
    await panel.getByText(/Imported does not hold/).waitFor();
    write('more.ocl', 'context Item inv Edited: false');
    await panel.getByText(/Edited does not hold/).waitFor();

    await page.keyboard.press('Control+e');
    await panel.getByRole('textbox').fill('Item.allInstances().name');
    await page.keyboard.press('Enter');
    await panel.getByText("'Coffee'").waitFor();
    await panel.getByRole('textbox').fill('self.nam');
    await page.keyboard.press('Enter');
    await panel.getByText(/Did you mean 'name'/).waitFor();
  });

  test('in a project, keeps the layout, and rewrites a file that refers to the one that was opened', async () => {
    const stock = shop('<items name="Tea"/>', '<!-- Strong -->', "<items name='Coffee'/>");
    const order = shop('<items name="Order" like="../a.xmi#//@items.1"/>');
    const files = { 'model/shop.ecore': SHOP, 'a.xmi': stock, 'desk/order.xmi': order };
    const { page, row, mark, save, read } = await openPage(open, 'a.xmi --project .', files);
    await row('Tea').click();
    await page.keyboard.press('Delete');
    await mark.waitFor();
    await save();
    expect(read('a.xmi')).toBe(stock.replace('  <items name="Tea"/>\n', ''));
    expect(read('desk/order.xmi')).toBe(order.replace('items.1', 'items.0'));
  });

  test('reloads a clean model when its file or its metamodel changes, and keeps it if the file is broken', async () => {
    const { page, row, mark, rename, write } = await openPage(open, 'a.xmi');
    await rename('Tea', 'Coffee');
    await page.keyboard.press('Control+z');
    await mark.waitFor({ state: 'hidden' });
    write('a.xmi', selling('Rice'));
    await page.getByRole('navigation').getByText('Rice').waitFor();
    write('shop.ecore', SHOP.replace('"since"', '"until"'));
    await page.getByLabel('Until', { exact: true }).waitFor();

    write('shop.ecore', SHOP.replace('"items"', '"goods"'));
    await page
      .getByRole('alert')
      .getByText(/cannot be reloaded.*a.xmi:3.*items/)
      .waitFor();
    await page.getByText('Read-only', { exact: true }).waitFor();
    write('shop.ecore', SHOP);
    await page.getByLabel('Since', { exact: true }).waitFor();

    write('a.xmi', '<<<<<<< HEAD\n');
    await page
      .getByRole('alert')
      .getByText(/cannot be reloaded.*a.xmi:1/)
      .waitFor();
    expect(await row('Rice').count()).toBe(1);
    write('a.xmi', selling('Salt'));
    await row('Salt').waitFor();
    await page.getByRole('alert').waitFor({ state: 'detached' });
    expect(await mark.isVisible()).toBe(false);
  });

  test('merges a change on disk into a dirty model, and asks before it replaces what cannot be merged', async () => {
    const { page, row, mark, rename, answer, read, write } = await openPage(open, 'a.xmi');
    await rename('Tea', 'Mine');
    write('a.xmi', shop('<items name="Tea"/>', '<items name="Rice"/>'));
    await row('Rice').waitFor();
    write('a.xmi', '<<<<<<< HEAD\n');
    await page
      .getByRole('alert')
      .getByText(/cannot be merged with your edits.*a.xmi:1/)
      .waitFor();
    await page.keyboard.press('Control+s');
    await answer('Cancel');
    expect([read('a.xmi'), await mark.isVisible()]).toEqual(['<<<<<<< HEAD\n', true]);
    await page.keyboard.press('Control+s');
    await answer('Overwrite');
    await mark.waitFor({ state: 'hidden' });
    expect(read('a.xmi')).toBe(shop('<items name="Mine"/>', '<items name="Rice"/>'));
  });

  test('rewrites the models beside a metamodel that is opened by itself', async () => {
    const { rename, save, read } = await openPage(open, 'shop.ecore');
    await rename('Shop', 'Store');
    await save();
    expect(read('a.xmi')).toBe(TEA.replaceAll('shop:Shop', 'shop:Store'));
  });

  test('edits a document of a schema that includes another', async () => {
    const schema = (body: string) =>
      `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:s" xmlns="urn:s">${body}</xs:schema>`;
    const files = {
      'shop.xsd': schema('<xs:include schemaLocation="parts/item.xsd"/><xs:element name="item" type="Item"/>'),
      'parts/item.xsd': schema(
        '<xs:complexType name="Item"><xs:attribute name="name" type="xs:string"/></xs:complexType>',
      ),
      'a.xml': '<item xmlns="urn:s" name="Tea"/>\n',
    };
    const { page, save, mark, read } = await openPage(open, 'a.xml', files);
    await page.keyboard.press('Control+k');
    await page.getByRole('dialog').waitFor();
    await page.keyboard.type('Tea');
    await page.keyboard.press('Enter');
    await page.getByLabel('Name', { exact: true }).fill('Coffee');
    await page.keyboard.press('Enter');
    await mark.waitFor();
    await save();
    expect(read('a.xml')).toBe(files['a.xml'].replace('Tea', 'Coffee'));
  });

  test('keeps the edits when the file or the command is gone, and says why it cannot save', async () => {
    const { tab, page, mark, rename, save, answer, read, path, stop } = await openPage(open, 'a.xmi');
    rmSync(path('a.xmi'));
    await page.getByText('Save to bring it back.').waitFor();
    await mark.waitFor();
    mkdirSync(path('a.xmi'));
    await page.keyboard.press('Control+s');
    await page.getByRole('dialog', { name: 'Nothing was saved' }).getByText('It is a folder.').waitFor();
    await answer('OK');
    rmSync(path('a.xmi'), { recursive: true });
    await save();
    expect(read('a.xmi')).toBe(TEA);

    await rename('Tea', 'Coffee');
    await stop();
    await page.getByText('The command emfkit edit has stopped.').waitFor();
    await page.keyboard.press('Control+s');
    const [download] = await Promise.all([page.waitForEvent('download'), answer('Download my version')]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(selling('Coffee'));
    const [warning] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
    expect(warning.type()).toBe('beforeunload');
    await Promise.all([page.waitForEvent('close'), warning.accept()]);
    expect(tab.takeErrors().filter((error) => !error.includes('net::ERR_'))).toEqual([]);
  });

  test('follows platform URIs, and also saves a file that refers to what was renamed', async () => {
    const base = metamodel('base', '<eClassifiers xsi:type="ecore:EClass" name="Thing"/>');
    const parts = 'platform:/resource/base/base.ecore#//';
    const top = metamodel('top', `<eClassifiers xsi:type="ecore:EClass" name="Top" eSuperTypes="${parts}Thing"/>`);
    const files = { 'top/top.ecore': top, 'base/base.ecore': base };
    const { page, row, rename, save, read } = await openPage(open, 'top/top.ecore', files);
    await page.getByText('The model has no problems.').waitFor();
    await row('Top').click();
    await page.getByRole('button', { name: 'Go to ESuper Types 1' }).click();
    await rename('Thing', 'Entity');
    await save();
    expect(read('base/base.ecore')).toContain('name="Entity"');
    expect(read('top/top.ecore')).toContain(`eSuperTypes="${parts}Entity"`);
  });

  test('keeps a reference on its target when the file that has that is merged', async () => {
    const others = (last: string) => shop('<items name="Rice"/>', '<items name="Salt"/>', `<items name="${last}"/>`);
    const liking = (name: string) => shop(`<items name="${name}">`, '  <like href="b.xmi#//@items.1"/>', '</items>');
    const files = { ...FILES, 'a.xmi': liking('Tea'), 'b.xmi': others('Soap') };
    const { page, row, mark, rename, save, read, write } = await openPage(open, 'a.xmi', files);
    await rename('Tea', 'Coffee');
    await page.getByRole('button', { name: 'Go to Like' }).click();
    await row('Rice').click();
    await page.keyboard.press('Delete');
    await row('Rice').waitFor({ state: 'detached' });
    write('b.xmi', others('Oil'));
    await row('Oil').waitFor();
    expect(await mark.isVisible()).toBe(true);
    await save();
    expect([read('a.xmi'), read('b.xmi')]).toEqual([
      liking('Coffee').replace('items.1', 'items.0'),
      shop('<items name="Salt"/>', '<items name="Oil"/>'),
    ]);
  });

  test('keeps the part of a file that it could not read', async () => {
    const files = { ...FILES, 'a.xmi': shop('<items name="Tea" colour="green"/>') };
    const { page, rename, save, read } = await openPage(open, 'a.xmi --lenient', files);
    await page
      .getByRole('tabpanel')
      .getByText(/^a.xmi:3:.*colour/)
      .waitFor();
    await rename('Tea', 'Coffee');
    await save();
    expect(read('a.xmi')).toBe(shop('<items name="Coffee" colour="green"/>'));
  });
});
