import { ancestorRows } from '../../src/tree-model/rows.js';
import { run } from '../../src/tree-model/task.js';
import { TreeModel } from '../../src/tree-model/tree-model.js';

/** A model of the tree below 'root', whose top level is loaded, and the errors that it reports. */
export function treeOf(children, rules = {}, { content = {}, key = (element) => element } = {}) {
  const errors: unknown[] = [];
  const model = new TreeModel<string>(
    {
      content: {
        children: (parent) => children[parent] ?? [],
        hasChildren: (element) => children[element]?.length > 0,
        parent: (element) => Object.keys(children).find((parent) => children[parent].includes(element)),
        ...content,
      },
      key,
      onChange() {},
      onFailure: (_node, error) => errors.push(error),
      onError: (error) => errors.push(error),
    },
    'root',
    { filters: [], compare: undefined, folders: undefined, ...rules },
  );
  void run(model.expand('root', 1));
  model.commit();
  return Object.assign(model, { errors });
}

export function rowsOf(model: TreeModel<string>) {
  model.commit();
  return Array.from({ length: model.count }, (_, index) => model.rowAt(index));
}

/** A line for each row, indented by its level. Folders are in brackets. */
export function outline(model: TreeModel<string>) {
  return rowsOf(model).map((row) => {
    const indent = ' '.repeat(ancestorRows(row).length);
    if (row.kind === 'status') return `${indent}(${row.failure ? 'failed' : 'loading'})`;
    return (
      indent + (row.kind === 'element' ? row.element : `[${row.label || `${row.start + 1}-${row.start + row.count}`}]`)
    );
  });
}

export const names = (count: number) => Array.from({ length: count }, (_, index) => `n${index}`);
