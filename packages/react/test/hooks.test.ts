import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { ModelEditor } from '../src/editor.js';
import { ModelProvider } from '../src/index.js';
import { openPage } from './driver.js';
import { library } from './library.js';
import { Form, History, Shelf } from './shelf.js';

const ALL = '[h(Shelf, { root }), h(Form, { book: emma }), h(History)]';

describeInBrowser('the hooks, in StrictMode', (open) => {
  test('a component renders only if its value differs, also across a reference', async () => {
    const { sees, rendersOf } = await openPage(open, `show(${ALL})`);
    expect(await rendersOf(`domain.transact(() => (austen.name = 'Jane'))`)).toEqual(['row Emma']);
    await sees('Emma by Jane');
    expect(await rendersOf(`domain.transact(() => (emma.pages = 1))`)).toEqual([]);
    expect(await rendersOf(`domain.transact(() => (emma.author = shelley))`)).toEqual(['row Emma']);
    expect(await rendersOf(`domain.transact(() => (austen.name = 'Austen'))`)).toEqual([]);
    expect(await rendersOf(`domain.transact(() => root.books.move(0, 1))`)).toEqual(['shelf']);
  });

  test('a transaction renders once, even if it waits and changes problems, and a rollback not at all', async () => {
    const { sees, rendersOf } = await openPage(open, `show(${ALL})`);
    const slowly = (end: string) => `domain.transactAsync(async (tx) => {
      for (const title of ['A', null, 'B', null]) {
        tx.run(() => (emma.title = title));
        await new Promise((resolve) => setTimeout(resolve));
      }
      ${end}
    }).catch(() => {})`;
    expect(await rendersOf(slowly('throw new Error()'))).toEqual([]);
    expect(await rendersOf(slowly(''))).toEqual(['row null']);
    await sees('null by Austen!');
  });

  test('a row whose object is deleted goes without an error, and another error reaches the boundary', async () => {
    const { page, run, rendersOf } = await openPage(open, `show(${ALL})`);
    expect(await rendersOf(`domain.transact(() => ((mathilda.author = null), root.books.remove(mathilda)))`)).toEqual([
      'shelf',
    ]);
    await run(`domain.transact(() => (emma.author = null))`);
    expect(await page.getByRole('alert').textContent()).toMatch(/null/);
  });

  test('typing keeps the caret and is one undo step, until the field is left', async () => {
    const { page, run, sees } = await openPage(open, `show(${ALL})`);
    const [title, undo] = [page.getByLabel('Title'), page.getByRole('button', { name: 'Undo' })];
    await title.press('Home');
    await page.keyboard.type('Dear ');
    await sees('Dear Emma by Austen');
    await title.blur();
    await title.press('End');
    await page.keyboard.type(' II');
    await sees('Undo Set Title');
    await undo.click();
    await sees('Dear Emma by Austen');
    await undo.click();
    await sees('saved');
    expect([await title.inputValue(), await undo.isDisabled()]).toEqual(['Emma', true]);
    await page.getByRole('button', { name: 'Redo' }).click();
    await sees('edited');
    await run('domain.commandStack.markSaved()');
    await sees('saved');
  });

  test('each choice is a step, a refused value is reported, and a value waits for a busy domain', async () => {
    const { page, run } = await openPage(open, `show(${ALL})`);
    for (const genre of ['Poem', 'Play']) await page.getByLabel('Genre').selectOption(genre);
    expect(await run('domain.commandStack.undo(); return emma.genre')).toBe('Poem');

    await page.getByLabel('Pages').fill('1.5');
    expect(await run('return [emma.pages, errors]')).toEqual([0, [expect.stringMatching(/1\.5.*whole number/)]]);

    await run('window.held = await domain.begin()');
    await page.getByLabel('Pages').fill('7');
    expect(
      await run('const before = emma.pages; held.commit(); await domain.settled(); return [before, emma.pages]'),
    ).toEqual([0, 7]);
  });

  test('a value keeps its identity through renders, and follows new props and new instances', async () => {
    const { run, sees } = await openPage(open);
    const count = await run(`
      const seen = new Set();
      function Names({ book }) {
        const names = useModel(() => [book.title]);
        const { href } = useModel(() => new URL('urn:' + book.title));
        React.useEffect(() => void seen.add(names));
        return h('p', null, names + ' ' + href);
      }
      for (const book of [emma, emma, emma, mathilda]) await rendersOf(() => show([h(Names, { book })]));
      return seen.size`);
    expect(count).toBe(2);
    await sees('Mathilda urn:Mathilda');
  });

  test('nothing stays subscribed', async () => {
    const { run } = await openPage(
      open,
      `show([...${ALL}, h(ModelEditor), h(ModelTree), h(PropertySheet, { items: [emma] })])`,
    );
    expect(await run('return open.count')).toBeGreaterThan(0);
    expect(await run('await rendersOf(() => show([])); return open.count')).toBe(0);
  });

  test("the server's HTML is taken over without a mismatch", async () => {
    const { domain, problems, root, emma } = library();
    const html = renderToString(
      h(ModelProvider, { domain, problems }, h(Shelf, { root }), h(Form, { book: emma }), h(History), h(ModelEditor)),
    );
    expect(html).toContain('<li>Emma by Austen</li>');
    const { page, run, sees } = await openPage(open, `hydrate(${JSON.stringify(html)}, [...${ALL}, h(ModelEditor)])`);
    await page.getByRole('button', { name: 'New child' }).waitFor();
    await run(`domain.transact(() => (austen.name = 'Jane'))`);
    await sees('Emma by Jane');
  });

  test("the editor's parts follow their props, and are not made again for a new callback", async () => {
    const { page, run, sees } = await openPage(open);
    await run(`
      window.made = [];
      function Browse() {
        const [items, setItems] = React.useState([mathilda]);
        const style = { height: 250 };
        return h('div', null,
          h(ModelTree, { style, selection: items, onSelect: (each) => setItems(each), onPart: (part) => made.push(part) }),
          h(PropertySheet, { style, items, onOpen: (target) => setItems([target]) }),
          h('p', null, 'Picked ' + items.map((item) => item.title)));
      }
      await rendersOf(() => show([h(Browse)]));
      made.length = 0`);
    await page.getByRole('treeitem', { name: 'Mathilda', selected: true }).waitFor();
    await page.getByRole('treeitem', { name: 'Emma' }).click();
    await sees('Picked Emma');
    await page.getByRole('textbox', { name: 'Title' }).fill('Emma II');
    await page.keyboard.press('Enter');
    await page.getByRole('treeitem', { name: 'Emma II' }).waitFor();
    expect([await run('return made.length'), await page.getByRole('tree').count()]).toEqual([0, 1]);
  });
});

test('rendering on a server subscribes to nothing, and shows the model as it is then', () => {
  const { models, domain, problems, root, emma } = library();
  models.observe =
    problems.observe =
    domain.observeLifecycle =
      () => {
        throw new Error('It has subscribed.');
      };
  const render = () => renderToString(h(ModelProvider, { domain, problems }, h(Shelf, { root })));
  expect(render()).toBe('<ul><li>Emma by Austen</li><li>Mathilda by Shelley</li></ul>');
  domain.transact(() => (emma.title = null));
  expect(render()).toContain('null by Austen!');
});

test('a hook says what its provider lacks', () => {
  const { domain, root } = library();
  expect(() => renderToString(h(History))).toThrow('need a <ModelProvider>');
  expect(() => renderToString(h(ModelProvider, {}))).toThrow('needs a session, or a domain');
  expect(() => renderToString(h(ModelProvider, { domain }, h(Shelf, { root })))).toThrow(
    "useProblems needs the property 'problems'",
  );
});
