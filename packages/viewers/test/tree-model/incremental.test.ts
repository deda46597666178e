import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { indexOfRow, positionOf } from '../../src/tree-model/rows.js';
import { run } from '../../src/tree-model/task.js';
import { names, outline, rowsOf, treeOf } from './outline.js';

const settings = fc.record({
  isSorted: fc.boolean(),
  isFiltered: fc.boolean(),
  folders: fc.constantFrom(undefined, 2, 3, 'grouped'),
});

const kinds = [
  'insert',
  'insert',
  'insert',
  'add',
  'remove',
  'move',
  'change',
  'toggle',
  'select',
  'commit',
  'refresh',
];
const edits = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat(), fc.nat(9)), {
  maxLength: 60,
  size: 'max',
});

/** The rules, which read a value that each element has. */
function rulesFor({ isSorted, isFiltered, folders }, values) {
  const group = (element) => {
    const keys = [values[element] % 3, values[element] % 2].slice(0, values[element] % 4);
    return keys.map((key) => ({ key, label: `g${key}` }));
  };
  return {
    filters: isFiltered ? [(element) => values[element] !== 5] : [],
    compare: isSorted ? (a, b) => (values[a] >> 1) - (values[b] >> 1) : undefined,
    folders: folders === 'grouped' ? () => group : folders,
  };
}

/** Edits a model and tells a tree of each edit, among the things that a user does. */
function play(setting, script) {
  const children: Record<string, string[]> = { root: [] };
  const values = {};
  const rules = rulesFor(setting, values);
  const model = treeOf(children, rules);
  const below = (element) => [element, ...children[element].flatMap(below)];
  const detach = (element) => {
    for (const list of Object.values(children)) if (list.includes(element)) list.splice(list.indexOf(element), 1);
    model.remove([element]);
  };

  for (const [step, [kind, a, b, value]] of script.entries()) {
    const all = below('root');
    const element = all[a % all.length];
    const parents = kind === 'move' ? all.filter((other) => !below(element).includes(other)) : all;
    const parent = b % 3 > 0 ? 'root' : parents[b % parents.length];
    if (kind === 'insert' || kind === 'add') {
      const fresh = [`e${step}`, `f${step}`].slice(a % 2);
      const index = kind === 'add' ? children[parent].length : a % (children[parent].length + 1);
      for (const child of fresh) [children[child], values[child]] = [[], value];
      children[parent].splice(index, 0, ...fresh);
      model.insert(parent, kind === 'add' ? -1 : index, fresh);
    } else if (kind === 'commit') {
      model.commit();
    } else if (kind === 'refresh') {
      void run(model.refresh(element, b % 2 === 0));
    } else if (kind === 'toggle') {
      const row = rowsOf(model)[a % model.count];
      if (row && row.kind !== 'status') model.expansion.set(row, !row.isExpanded);
    } else if (kind === 'select') {
      void run(model.select([element], true));
    } else if (kind === 'change') {
      values[element] = value;
      model.update([element]);
    } else if (element !== 'root') {
      detach(element);
      if (kind === 'remove') continue;
      const index = value % (children[parent].length + 1);
      children[parent].splice(index, 0, element);
      model.insert(parent, index, [element]);
    }
  }
  return { model, children, rules };
}

test('any edits leave the rows that a new tree with the same expansion has', () => {
  fc.assert(
    fc.property(settings, edits, (setting, script) => {
      const { model, children, rules } = play(setting, script);
      const lines = outline(model);
      const fresh = treeOf(children, rules);
      void run(fresh.expansion.restore(JSON.parse(JSON.stringify(model.expansion.save()))));
      expect(outline(fresh)).toEqual(lines);

      void run(model.refresh('root', true));
      expect(outline(model)).toEqual(lines);
    }),
    { seed: 2, numRuns: 400 },
  );
});

test('after any edits, each row knows its index and its place among its siblings, and the focus is on a row', () => {
  fc.assert(
    fc.property(settings, edits, (setting, script) => {
      const { model } = play(setting, script);
      const rows = rowsOf(model);
      const levels = outline(model).map((line) => line.search(/\S/));
      const parents = levels.map((level, index) => levels.slice(0, index).lastIndexOf(level - 1));
      const places = parents.map((parent, index) => {
        const siblings = [...parents.keys()].filter((other) => parents[other] === parent);
        return [siblings.indexOf(index) + 1, siblings.length];
      });
      expect(rows.map(indexOfRow)).toEqual([...rows.keys()]);
      expect(rows.map(positionOf)).toEqual(places);
      expect([undefined, ...rows].includes(model.selection.focus)).toBe(true);
    }),
    { seed: 3, numRuns: 200 },
  );
});

test('after any edits, expanding all shows the filtered and sorted model', () => {
  fc.assert(
    fc.property(settings, edits, (setting, script) => {
      const { model, children, rules } = play(
        { ...setting, folders: setting.folders === 'grouped' ? 2 : setting.folders },
        script,
      );
      const shown = (parent) =>
        children[parent]
          .filter((child) => rules.filters.every((filter) => filter(child)))
          .sort(rules.compare ?? (() => 0))
          .flatMap((child) => [child, ...shown(child)]);
      void run(model.expand('root', Infinity));
      expect(rowsOf(model).flatMap((row) => (row.kind === 'element' ? [row.element] : []))).toEqual(shown('root'));
    }),
    { seed: 4, numRuns: 200 },
  );
});

test('ranges partition the children, and nothing holds more rows than their size', () => {
  fc.assert(
    fc.property(fc.nat(300), fc.integer({ min: 2, max: 12 }), (count, size) => {
      const model = treeOf({ root: names(count) }, { folders: size });
      void run(model.expand('root', Infinity));
      const rows = rowsOf(model);
      const lines = outline(model);
      expect(rows.flatMap((row) => (row.kind === 'element' ? [row.element] : []))).toEqual(names(count));
      expect(rows.every((row) => positionOf(row)[1] <= size)).toBe(true);
      expect(rows.some((row) => row.kind === 'folder')).toBe(count > size);
      for (const [index, row] of rows.entries()) {
        if (row.kind !== 'folder') continue;
        const end = lines.findIndex((line, other) => other > index && line.search(/\S/) <= lines[index].search(/\S/));
        const inside = lines.slice(index, end < 0 ? undefined : end).flatMap((line) => line.match(/n\d+/) ?? []);
        expect(inside).toEqual(names(count).slice(row.start, row.start + row.count));
      }
    }),
    { seed: 5, numRuns: 40 },
  );
});
