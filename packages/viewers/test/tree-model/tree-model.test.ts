import { describe, expect, jest, test } from '@jest/globals';
import { TreePath } from '../../src/index.js';
import { dropPlace } from '../../src/tree-model/drop-place.js';
import { run } from '../../src/tree-model/task.js';
import { names, outline, rowsOf, treeOf } from './outline.js';

const letters = () => ({ root: ['a', 'b'], a: ['a1', 'a2'], a1: ['a11'], b: ['b1'] });
const turn = () => new Promise((resolve) => setTimeout(resolve));

function selected(model) {
  model.commit();
  return model.selection.elements;
}

describe('expansion', () => {
  test('a level is the number of levels that show', () => {
    const model = treeOf(letters());
    void run(model.expand('root', 2));
    expect(outline(model)).toEqual(['a', ' a1', ' a2', 'b', ' b1']);
    void run(model.expand('a', Infinity));
    expect(outline(model)).toEqual(['a', ' a1', '  a11', ' a2', 'b', ' b1']);
    model.expansion.collapse(model.store.find('a')[0], 1);
    expect(outline(model)).toEqual(['a', ' a1', ' a2', 'b', ' b1']);
    model.expansion.collapse(model.store.root, 0);
    expect(outline(model)).toEqual(['a', 'b']);
  });

  test('what is expanded under a collapsed element is kept, and restored', () => {
    const model = treeOf(letters());
    void run(model.expansion.replace(['a1']));
    expect(outline(model)).toEqual(['a', 'b']);
    const other = treeOf(letters());
    void run(other.expansion.restore(model.expansion.save()));
    void run(other.expand('a', 1));
    expect(outline(other)).toEqual(['a', ' a1', '  a11', ' a2', 'b']);
  });

  test('expanding all stops at an element that is its own ancestor', () => {
    const model = treeOf({ root: ['a'], a: ['b'], b: ['a', 'root'] });
    void run(model.expand('root', Infinity));
    expect(outline(model)).toEqual(['a', ' b', '  a', '  root']);
  });

  test('a chain of 20,000 levels can be revealed, refreshed and removed', async () => {
    const content = {
      children: (parent) => [parent === 'root' ? '0' : String(Number(parent) + 1)],
      parent: (element) => (element === '0' ? 'root' : String(element - 1)),
    };
    const model = treeOf({}, {}, { content });
    await run(model.select(['19999'], true));
    await run(model.refresh('root', true));
    expect([selected(model), model.count]).toEqual([['19999'], 20_000]);
    model.remove(['1']);
    expect(outline(model)).toEqual(['0']);
  });
});

describe('an element under several parents', () => {
  const shared = () => {
    const model = treeOf({ root: ['a', 'b'], a: ['x'], b: ['x'], x: ['y'] });
    void run(model.expand('root', 2));
    return model;
  };

  test('is reached at one place by a path, and at all by itself', () => {
    const model = shared();
    void run(model.expand(new TreePath(['b', 'x']), 1));
    expect(outline(model)).toEqual(['a', ' x', 'b', ' x', '  y']);
    void run(model.expand('x', 1));
    model.insert('x', 0, ['z']);
    expect(outline(model)).toEqual(['a', ' x', '  z', '  y', 'b', ' x', '  z', '  y']);
  });

  test.each([
    [['x'], undefined, ['a', 'b']],
    [['x'], 'a', ['a', 'b', ' x']],
    [[new TreePath(['b', 'x'])], undefined, ['a', ' x', 'b']],
  ])('is removed as %j under %s', (targets, parent, lines) => {
    const model = shared();
    model.remove(targets, parent);
    expect(outline(model)).toEqual(lines);
  });
});

describe('edits', () => {
  test('ask the content provider nothing, and compare only a few siblings', () => {
    const children = jest.fn(() => names(50_000));
    const compare = jest.fn((a: string, b: string) => a.length - b.length);
    const model = treeOf({}, { compare }, { content: { children } });
    compare.mockClear();
    model.insert('root', 7, ['n']);
    model.remove(['n40000']);
    model.update(['n3']);
    model.commit();
    expect(children).toHaveBeenCalledTimes(1);
    expect(compare.mock.calls.length).toBeLessThan(100);
    expect(model.rowAt(0).element).toBe('n');
  });

  test('adding a child that is there already moves it', () => {
    const model = treeOf(letters());
    model.insert('root', -1, ['a', 'a']);
    expect(outline(model)).toEqual(['b', 'a']);
  });

  test('a moved element stays expanded and selected', () => {
    const model = treeOf(letters());
    void run(model.expand('root', Infinity));
    void run(model.select(['a11'], true));
    model.commit();
    model.remove(['a1']);
    model.insert('b', 0, ['a1']);
    expect(outline(model)).toEqual(['a', ' a2', 'b', ' a1', '  a11', ' b1']);
    expect(selected(model)).toEqual(['a11']);
  });

  test('removing or filtering out a selected element deselects it, and leaves the focus in its place', () => {
    const model = treeOf({ root: names(4) });
    void run(model.select(['n1', 'n3'], true));
    model.commit();
    model.remove(['n1']);
    expect([selected(model), model.selection.focus.element]).toEqual([['n3'], 'n2']);
    model.store.rules = { ...model.store.rules, filters: [(element) => element !== 'n3'] };
    expect(selected(model)).toEqual([]);
  });

  test('an element with the same key takes the place and the state of the old one', () => {
    const children = { root: ['a'], a: ['x'], A: ['X'] };
    const model = treeOf(children, {}, { key: (element) => element.toLowerCase() });
    void run(model.select(['x'], true));
    model.commit();
    children.root = ['A'];
    void run(model.refresh('root', true));
    expect([outline(model), selected(model)]).toEqual([['A', ' X'], ['X']]);
  });

  test('a refresh that is not deep leaves lower levels alone', () => {
    const children = letters();
    const model = treeOf(children);
    void run(model.expand('b', 1));
    Object.assign(children, { root: ['b'], b: ['b2'] });
    void run(model.refresh('root', false));
    expect(outline(model)).toEqual(['b', ' b1']);
  });

  test('a rule that throws is reported once, and loses no row', () => {
    const compare = () => {
      throw new Error('no order');
    };
    const model = treeOf({ root: names(3) }, { compare, folders: () => 1 });
    expect(outline(model)).toEqual(names(3));
    expect(model.errors.map(String)).toEqual([expect.stringContaining('folders must be a whole number of at least 2')]);
  });
});

describe('folders', () => {
  test('have a size for each parent, and open for a selection', () => {
    const model = treeOf({ root: ['a', 'b', 'c'], a: names(5) }, { folders: (parent) => (parent === 'a' ? 2 : -1) });
    void run(model.select(['n2'], true));
    expect(outline(model)).toEqual(['a', ' [1-4]', '  [1-2]', '  [3-4]', '   n2', '   n3', ' [5-5]', 'b', 'c']);
    expect(model.selection.nodes[0].path.segments).toEqual(['a', 'n2']);
  });

  test('open when an edit shifts the row with the focus into them', () => {
    const model = treeOf({ root: names(3) }, { folders: 3 });
    void run(model.select(['n2'], true));
    model.commit();
    model.insert('root', 0, ['new']);
    expect(outline(model)).toEqual(['[1-3]', '[4-4]', ' n2']);
  });

  test('pass a drop on to a child, with the index in the model', () => {
    const model = treeOf({ root: names(7) }, { folders: 3, filters: [(element) => element !== 'n0'] });
    const drops = ['before', 'on', 'after'].map((position) => dropPlace(rowsOf(model)[1], position));
    expect(drops.map(({ target, position, index }) => [position, target.element, index])).toEqual([
      ['before', 'n4', 4],
      ['after', 'n6', 7],
      ['after', 'n6', 7],
    ]);
  });
});

describe('children that arrive asynchronously', () => {
  function slowTree() {
    const children = letters();
    const requests = [];
    const ask = (parent, { signal }) =>
      parent === 'root'
        ? children.root
        : new Promise((resolve, reject) => {
            const answer = [...children[parent]];
            requests.push({ signal, reject, answer: () => resolve(answer) });
          });
    return { model: treeOf(children, {}, { content: { children: ask } }), children, requests };
  }

  test('are waited for, level by level, by a selection', async () => {
    const { model, requests } = slowTree();
    const done = run(model.select(['a11'], true));
    requests[0].answer();
    await turn();
    requests[1].answer();
    await done;
    expect([outline(model), selected(model)]).toEqual([['a', ' a1', '  a11', ' a2', 'b'], ['a11']]);
  });

  test('do not bring back a selection that another has replaced', async () => {
    const { model, requests } = slowTree();
    const done = run(model.select(['a1'], true));
    void run(model.select(['b'], true));
    requests[0].answer();
    await done;
    expect([outline(model), selected(model)]).toEqual([['a', 'b'], ['b']]);
  });

  test('are asked for again after an edit, and the stale answer is dropped', async () => {
    const { model, children, requests } = slowTree();
    const done = run(model.expand('b', 1));
    expect(outline(model)).toEqual(['a', 'b', ' (loading)']);
    children.b.push('b2');
    model.insert('b', -1, ['b2']);
    requests[1].answer();
    await done;
    requests[0].answer();
    await turn();
    expect([outline(model), requests[0].signal.aborted]).toEqual([['a', 'b', ' b1', ' b2'], true]);
  });

  test('are aborted with their parent, and whoever waits for them goes on', async () => {
    const { model, requests } = slowTree();
    const found = run(model.reveal('b1'));
    model.remove(['b']);
    expect([await found, requests[0].signal.aborted]).toEqual([undefined, true]);
  });

  test('stay when a refresh of them fails', async () => {
    const { model, requests } = slowTree();
    const expanded = run(model.expand('b', 1));
    requests[0].answer();
    await expanded;
    const refreshed = run(model.refresh('b', true));
    requests[1].reject('offline');
    await refreshed;
    expect([outline(model), model.errors]).toEqual([['a', 'b', ' (failed)', ' b1'], ['offline']]);
  });
});
