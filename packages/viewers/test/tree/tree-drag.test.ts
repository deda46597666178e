import { describeInBrowser } from '@emfkit/browser/jest';
import { expect, test } from '@jest/globals';
import { opener, takeLog, text } from '../page.js';

describeInBrowser('drag and drop in a tree', (open) => {
  const tabWith = opener(open, new URL('../fixtures/tree.ts', import.meta.url));

  /** Moves the pointer to a height within a row, and gives what the tree shows there. */
  async function hover(page, name: string, depth: number) {
    const { y } = await page.getByRole('treeitem', { name, exact: true }).boundingBox();
    await page.mouse.move(150, y + depth * 26, { steps: 2 });
    await page.mouse.move(152, y + depth * 26);
    return page.evaluate(() =>
      Array.from(document.querySelectorAll('[data-drop]'), (at) => `${at.dataset.drop} ${at.textContent}`).join(),
    );
  }

  test('shows before, on and after, where they are accepted', async () => {
    const { page } = await tabWith(() => {
      const canDrop = ({ target, position }) => position !== 'on' || target in model;
      const drop = ({ elements, parent, index, operation }) => log.push(elements, parent, index, operation);
      show({ autoExpandLevel: 2, dragAndDrop: { canDrop, drop } });
      return tree.select(['water', 'fruit']);
    });
    await hover(page, 'water', 0.5);
    await page.mouse.down();
    expect(await hover(page, 'nuts', 0.1)).toBe('before nuts');
    expect(await hover(page, 'nuts', 0.5)).toBe('on nuts');
    expect(await hover(page, 'nuts', 0.9)).toBe('before almond');
    expect(await hover(page, 'cherry', 0.5)).toBe('');
    expect(await hover(page, 'almond', 0.6)).toBe('after almond');
    await page.keyboard.down('Control');
    await hover(page, 'almond', 0.7);
    await page.mouse.up();
    expect([await takeLog(page), await page.locator('[data-drop]').count()]).toEqual([
      [['fruit', 'water'], 'nuts', 1, 'copy'],
      0,
    ]);
  });

  test('takes data from outside the tree, below the last row', async () => {
    const { page } = await tabWith(() => {
      const outside = Object.assign(document.createElement('p'), { textContent: 'Outside', draggable: true });
      outside.ondragstart = ({ dataTransfer }) => {
        dataTransfer.setData('text/food', 'bread');
        dataTransfer.effectAllowed = 'copy';
      };
      document.body.prepend(outside);
      document.querySelector('main').style.height = '300px';
      const canDrop = ({ data }) => data.types.includes('text/food');
      const drop = ({ elements, target, position, data }) =>
        log.push(elements, target, position, data.getData('text/food'));
      show({ dragAndDrop: { canDrop, drop } });
    });
    await text(page, 'water').dragTo(page.getByRole('tree'));
    await text(page, 'Outside').dragTo(page.getByRole('tree'));
    expect(await takeLog(page)).toEqual([[], 'root', 'on', 'bread']);
  });

  test('opens a folder that it rests on, and drops through it', async () => {
    const { page } = await tabWith(() => {
      model.nuts = names(25);
      const drop = ({ path, position, index }) => log.push(path.segments, position, index);
      show({ autoExpandLevel: 2, folders: 10, dragAndDrop: { drop } });
    });
    await text(page, 'apple').dragTo(text(page, '1 – 10'));
    expect(await takeLog(page)).toEqual([['nuts', 'item 9'], 'after', 10]);
    await hover(page, 'apple', 0.5);
    await page.mouse.down();
    await hover(page, '21 – 25', 0.5);
    await hover(page, 'item 22', 0.1);
    await page.mouse.up();
    expect(await takeLog(page)).toEqual([['nuts', 'item 22'], 'before', 22]);
  });
});
