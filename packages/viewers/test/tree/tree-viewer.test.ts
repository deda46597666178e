import { describeInBrowser } from '@emfkit/browser/jest';
import { describe, expect, test } from '@jest/globals';
import { active, opener, press, rows, selected, takeLog, text } from '../page.js';

const fixture = new URL('../fixtures/tree.ts', import.meta.url);

describeInBrowser('a tree', (open) => {
  const tabWith = opener(open, fixture);

  test('is expanded and selected with the mouse, and tells its listeners', async () => {
    const { page } = await tabWith(() => {
      show();
      tree.on('expansion', ({ path, isExpanded, byUser }) => log.push(`${path.segments} ${isExpanded} ${byUser}`));
      tree.on('selection', ({ elements }) => log.push(elements));
    });
    await page.locator('.emf-twisty').first().click();
    await text(page, 'berries').dblclick();
    expect(await rows(page)).toEqual([
      'fruit',
      ' apple',
      ' berries',
      '  blueberry',
      '  raspberry',
      ' cherry',
      'nuts',
      'water',
    ]);
    await text(page, 'raspberry').click({ modifiers: ['Shift'] });
    await text(page, 'blueberry').click({ modifiers: ['Control'] });
    await page.locator('.emf-twisty').first().click();
    await page.evaluate(() => tree.expand('nuts'));
    expect(await takeLog(page)).toEqual([
      'fruit true true',
      ['berries'],
      'fruit,berries true true',
      ['berries', 'blueberry', 'raspberry'],
      ['berries', 'raspberry'],
      'fruit false true',
      ['fruit'],
      'nuts true false',
    ]);
  });

  test('follows the keys of the ARIA tree pattern', async () => {
    const tab = await tabWith(() => show());
    const { page } = tab;
    await press(page, 'Tab', 'ArrowRight', 'ArrowRight', 'Shift+ArrowDown');
    expect(await selected(page)).toEqual(['apple', 'berries']);
    await press(page, 'Control+End', 'Space');
    expect([await selected(page), await active(page)]).toEqual([['apple', 'berries', 'water'], 'water']);
    await press(page, '*', 'w', 'w');
    expect(await active(page)).toBe('water');
    await press(page, 'Home', 'a', 'l');
    expect(await selected(page)).toEqual(['almond']);
    expect(await tab.violations()).toEqual([]);
    await press(page, 'ArrowLeft', 'ArrowLeft', 'Home', 'Enter', 'Control+a');
    expect(await selected(page)).toEqual(['fruit', 'nuts', 'water']);
  });

  test('with single selection, opens rows and asks for their menus', async () => {
    const { page } = await tabWith(() => {
      show({ multiple: false });
      tree.on('open', ({ element }) => log.push(`open ${element}`));
      tree.on('contextMenu', ({ element, y }) => log.push(`menu ${element} ${tree.selection} ${Math.floor(y / 26)}`));
      tree.element.addEventListener(
        'keydown',
        ({ key, defaultPrevented }) => key === 'Delete' && log.push(defaultPrevented),
      );
    });
    await text(page, 'fruit').dblclick();
    await text(page, 'nuts').click({ button: 'right' });
    await press(page, 'Shift+ArrowDown', 'Shift+F10', 'ContextMenu', 'Enter', 'Delete');
    await page.mouse.click(100, 270, { button: 'right' });
    expect(await takeLog(page)).toEqual([
      'open fruit',
      'menu nuts nuts 1',
      'menu water water 2',
      'menu water water 2',
      'open water',
      false,
      'menu undefined water 10',
    ]);
  });

  test('is filtered and sorted, and saves and restores its expansion', async () => {
    const { page } = await tabWith(async () => {
      show({ autoExpandLevel: Infinity });
      tree.collapse('fruit');
      log.push(
        tree.expandedElements,
        tree.isVisible('berries'),
        tree.isExpanded('berries'),
        tree.isExpandable('water'),
      );
      const saved = tree.saveExpansion();
      tree.collapseAll();
      log.push(tree.expandedPaths);
      tree.autoExpandLevel = 1;
      tree.input = 'root';
      await tree.restoreExpansion(saved);
      tree.filters = [(element) => !element.startsWith('w')];
      tree.compare = (a, b) => b.localeCompare(a);
      log.push(await tree.reveal('apple'), await tree.reveal('walnut'), await tree.reveal('unknown'));
    });
    expect(await takeLog(page)).toEqual([['berries', 'nuts'], false, true, false, [], true, false, false]);
    expect(await rows(page)).toEqual([
      'nuts',
      ' almond',
      'fruit',
      ' cherry',
      ' berries',
      '  raspberry',
      '  blueberry',
      ' apple',
    ]);
  });

  test('shows labels as text, with icons and markers, in a shadow root and in either theme', async () => {
    const tab = await tabWith(
      () => {
        model.root = ['<img src=x onerror=alert(1)>', 'error', 'warning', 'info'];
        const icon = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
        const marker = (severity) => (severity.startsWith('<') ? undefined : { severity, text: `An ${severity}` });
        const root = document.querySelector('main').attachShadow({ mode: 'open' });
        show({ label: (text) => ({ text, detail: '<b>', icon, marker: marker(text) }) }, root);
      },
      { colorScheme: 'dark' },
    );
    const { page } = tab;
    const background = () => page.evaluate(() => getComputedStyle(tree.element).backgroundColor);
    await page.getByRole('img', { name: 'An warning' }).click();
    expect((await rows(page))[0]).toBe('<img src=x onerror=alert(1)> <b>');
    expect([await tab.violations(), await background()]).toEqual([[], 'rgb(27, 29, 34)']);
    await page.evaluate(() => (document.body.dataset.emfTheme = 'light'));
    expect(await background()).toBe('rgb(255, 255, 255)');
    await page.evaluate(() => document.body.style.setProperty('--emf-background', 'rgb(1, 2, 3)'));
    expect(await background()).toBe('rgb(1, 2, 3)');
  });

  test('scrolls sideways to a deep row in a narrow window, and back', async () => {
    const setUp = () => {
      names(30).forEach((name, level, all) => (model[all[level - 1] ?? 'water'] = [name]));
      show({ autoExpandLevel: Infinity });
    };
    const { page } = await tabWith(setUp, { viewport: { width: 320, height: 300 } });
    await press(page, 'Tab', 'End');
    const { x, width } = await text(page, 'item 29').boundingBox();
    expect([x > 0, x + width < 320]).toEqual([true, true]);
    await press(page, 'Home');
    expect(await page.getByRole('tree').evaluate(({ scrollLeft }) => scrollLeft)).toBe(0);
  });

  test('outlives a label provider that throws, and refuses options that are out of range', async () => {
    const tab = await tabWith(() => {
      for (const options of [{ folders: 1 }, { rowHeight: 0 }, { columns: [] }, { sort: { column: 'Age' } }]) {
        try {
          show(options);
        } catch (error) {
          log.push(`${error.name} ${error.code}: ${error.message}`);
        }
      }
      show({ label: (element) => (element === 'nuts' ? element.missing.name : element) });
    });
    expect(await takeLog(tab.page)).toEqual([
      'ViewerError invalidArgument: The size of folders must be a whole number of at least 2, but is 1',
      'ViewerError invalidArgument: rowHeight must be a whole number of at least 1, but is 0',
      'ViewerError invalidArgument: columns must have at least one column',
      "ViewerError notSortable: Cannot sort by 'Age': no column with that id has a compare function",
    ]);
    expect(await rows(tab.page)).toEqual(['fruit', expect.stringContaining("reading 'name'"), 'water']);
    expect(tab.takeErrors()).toHaveLength(1);
  });

  test('outlives a provider that throws when it is asked whether there are children', async () => {
    const tab = await tabWith(() =>
      show({ content: { ...content, hasChildren: (element) => element === 'nuts' && element.missing.length > 0 } }),
    );
    await text(tab.page, 'water').click({ timeout: 10_000 });
    expect([await rows(tab.page), await selected(tab.page)]).toEqual([['fruit', 'nuts', 'water'], ['water']]);
    expect(tab.takeErrors()).toHaveLength(1);
  });

  test('goes to the row that is typed, past one whose label provider throws', async () => {
    const tab = await tabWith(() =>
      show({ label: (element) => (element === 'nuts' ? element.missing.name : element) }),
    );
    await press(tab.page, 'Tab', 'w');
    expect([await selected(tab.page), tab.takeErrors().length]).toEqual([['water'], 1]);
  });

  test('gives the path of the row at the target of an event, whatever that is', async () => {
    const { page } = await tabWith(() => show({ autoExpandLevel: 2 }));
    const paths = await text(page, 'apple').evaluate((label) =>
      [label, document.body, window, null].map((target) => tree.pathAt(target)?.segments),
    );
    expect(paths).toEqual([['fruit', 'apple'], undefined, undefined, undefined]);
  });

  test('keeps its own text for a message that is given as undefined', async () => {
    const { page } = await tabWith(() => show({ input: 'water', messages: { empty: undefined } }));
    expect(await page.locator('.emf-empty').textContent()).toBe('Nothing to show');
  });

  test('shows that children are loading, and a failure with which the user tries again', async () => {
    const tab = await tabWith(() => {
      show({ content: slowContent });
      tree.on('error', ({ element, error }) => log.push(`${element}: ${error.message}`));
    });
    const { page } = tab;
    expect(await rows(page)).toEqual(['Loading…']);
    await page.evaluate(() => requests.pop().answer());
    await text(page, 'nuts').dblclick();
    expect(await rows(page)).toEqual(['fruit', 'nuts', ' Loading…', 'water']);
    await page.evaluate(() => requests.pop().reject(new Error('offline')));
    expect([await takeLog(page), await tab.violations()]).toEqual([['nuts: offline'], []]);
    await text(page, 'Retry').click();
    await page.evaluate(() => requests.pop().reject(new Error('still offline')));
    await press(page, 'ArrowDown');
    expect(await active(page)).toBe('Could not load: still offline Retry');
    await press(page, 'Enter');
    await page.evaluate(() => requests.pop().answer());
    expect([await rows(page), await active(page)]).toEqual([
      ['fruit', 'nuts', ' almond', ' walnut', 'water'],
      'almond',
    ]);
    await page.evaluate(() => (void tree.expand('fruit'), tree.dispose()));
    expect([await rows(page), await page.evaluate(() => requests.pop().signal.aborted)]).toEqual([[], true]);
  });

  test('with columns, is sorted, resized and walked cell by cell', async () => {
    const tab = await tabWith(() => {
      const editing = {
        value: (name) => String(name.length),
        commit: (name, text) => void log.push(`${name} ${text}`),
      };
      const columns = [
        { title: 'Name', label: String, width: 200 },
        { title: 'Letters', label: (name) => String(name.length), compare: (a, b) => a.length - b.length, editing },
      ];
      show({ columns });
    });
    const { page } = tab;
    await text(page, 'Letters').click();
    expect(await rows(page)).toEqual(['nuts|4', 'fruit|5', 'water|5']);
    await press(page, 'Enter', 'Shift+Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown');
    expect([(await rows(page)).slice(0, 3), await active(page)]).toEqual([['fruit|5', ' berries|7', ' cherry|6'], '7']);
    await press(page, 'F2', '9');
    expect(await tab.violations()).toEqual([]);
    await press(page, 'Enter', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    expect([await takeLog(page), await active(page)]).toEqual([['berries 9'], 'fruit5']);

    await page.mouse.move(197, 15);
    await page.mouse.down();
    await page.mouse.move(297, 15);
    await page.mouse.up();
    expect((await page.getByRole('gridcell').first().boundingBox()).width).toBe(300);
  });

  test('edits in the column that is named, and refuses a column or a level that does not exist', async () => {
    const { page } = await tabWith(async () => {
      const column = (title) => ({ title, label: String, editing: { value: () => title, commit() {} } });
      show({ columns: [column('Name'), { ...column('Kind'), id: 'kind' }] });
      for (const refused of [() => tree.edit('nuts', { column: 'Kind' }), () => (tree.autoExpandLevel = 1.5)]) {
        try {
          refused();
        } catch (error) {
          log.push(error.code);
        }
      }
      log.push(await tree.edit('nuts', { column: 'kind' }));
    });
    expect(await takeLog(page)).toEqual(['invalidArgument', 'invalidArgument', true]);
    expect(await page.getByRole('textbox').inputValue()).toBe('Kind');
  });

  test('is edited in place, and keeps a text that is refused', async () => {
    const { page } = await tabWith(() => {
      const renamed = {};
      const editing = {
        value: (name) => (name === 'water' ? undefined : (renamed[name] ?? name)),
        validate: (_name, text) => (text ? undefined : 'A name is needed'),
        async commit(name, text) {
          if (text === 'x') throw new Error('That name is taken');
          renamed[name] = text;
        },
      };
      show({ label: (name) => renamed[name] ?? name, editing });
      tree.element.addEventListener('keydown', ({ key }) => key === 'Delete' && log.push(key));
    });
    await press(page, 'Tab', 'F2', 'Delete', 'Enter');
    expect(await page.getByRole('alert').textContent()).toBe('A name is needed');
    await press(page, 'x', 'Enter');
    expect(await page.getByRole('alert').textContent()).toBe('That name is taken');
    await press(page, 'y', 'Enter', 'ArrowDown', 'F2', 'z', 'Escape', 'ArrowDown', 'F2');
    expect([await rows(page), await active(page), await takeLog(page)]).toEqual([['xy', 'nuts', 'water'], 'water', []]);

    await page.evaluate(() => tree.edit('almond'));
    await press(page, 'a');
    await text(page, 'water').click();
    expect([await rows(page), await selected(page)]).toEqual([['xy', 'nuts', ' a', ' walnut', 'water'], ['water']]);
    await page.evaluate(async () => (await tree.edit('walnut'), tree.remove(['nuts'])));
    expect([await page.evaluate(() => tree.isEditing), await active(page)]).toEqual([false, 'water']);
  });

  describe('with very many children', () => {
    test('holds a screenful of rows, and an edit labels and touches only those that it affects', async () => {
      const { page } = await tabWith(() => {
        model.root = names(100_000);
        show({
          label: (name) => (log.push(name), model[name] ?? name),
          content: { children: () => model.root, hasChildren: () => false },
        });
        window.effectOf = (edit) => {
          const observer = new MutationObserver(() => {});
          observer.observe(tree.element, { subtree: true, childList: true, attributes: true });
          log.length = 0;
          edit();
          tree.flush();
          const touched = observer.takeRecords().map(({ target }) => target.closest('.emf-row')?.textContent);
          return { labelled: [...log], touched: [...new Set(touched)] };
        };
        return tree.select(['item 50000']);
      });
      const before = await rows(page);
      expect(before.length).toBeLessThan(40);
      expect(
        await page.evaluate(() =>
          effectOf(() => ((model['item 50001'] = 'new'), tree.update(['item 50001', 'item 7']))),
        ),
      ).toEqual({
        labelled: ['item 50001'],
        touched: ['new'],
      });
      await page.evaluate(() => (model['item 50001'] = 'newer'));
      expect((await page.evaluate(() => effectOf(() => tree.updateLabels()))).touched).toEqual(['newer']);
      expect((await page.evaluate(() => effectOf(() => tree.insert('root', 50_002, ['extra'])))).labelled).toEqual([
        'extra',
      ]);
      await page.evaluate(() => (delete model['item 50001'], tree.update(['item 50001']), tree.remove(['extra'])));

      const place = await text(page, 'item 50000').boundingBox();
      expect((await page.evaluate(() => effectOf(() => tree.remove(names(500))))).labelled).toEqual([]);
      expect([await rows(page), await text(page, 'item 50000').boundingBox()]).toEqual([before, place]);
    });

    test('scrolls through more rows than a browser has room for', async () => {
      const { page } = await tabWith(() => {
        model.root = names(100_000);
        show({ rowHeight: 400, content: { children: () => model.root, hasChildren: () => false } });
      });
      await press(page, 'Tab', 'End');
      expect(await active(page)).toBe('item 99999');
      await press(page, 'ArrowUp', 'ArrowUp');
      expect(await active(page)).toBe('item 99997');
      await page.getByRole('tree').evaluate((viewport) => (viewport.scrollTop = 0));
      await text(page, 'item 0').click();
      await page.mouse.wheel(0, 4000);
      await text(page, 'item 16').waitFor({ state: 'attached' });
      expect((await page.getByRole('treeitem', { name: 'item 10' }).boundingBox()).y).toBe(0);
    });

    test('reveals a row when it is put into the page later, also in a container with no height', async () => {
      const { page } = await tabWith(async () => {
        model.nuts = names(5000);
        const container = document.createElement('div');
        show({}, container);
        await tree.select(['item 4000']);
        await new Promise(requestAnimationFrame);
        document.querySelector('main').append(container);
        tree.focus();
      });
      await text(page, 'item 4005').waitFor();
      expect([await active(page), (await rows(page)).length < 40]).toEqual(['item 4000', true]);
    });
  });
});
