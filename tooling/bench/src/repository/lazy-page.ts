/** The page of `lazy-pause`: a table and a tree over one long list. */
import type { DynamicEObject, EPackage } from '@emfkit/ecore';
import { connect } from '@emfkit/repository';
import { tableSource, treeContent } from '@emfkit/repository/viewers';
import { LazyTable, TreeViewer } from '@emfkit/viewers';

const PATIENCE = 120_000;

function pane(): HTMLElement {
  const element = document.querySelector('main')!.appendChild(document.createElement('div'));
  element.style.height = '45vh';
  return element;
}

async function until(what: string, holds: () => unknown): Promise<void> {
  for (const end = performance.now() + PATIENCE; !holds(); await new Promise((resolve) => setTimeout(resolve, 20)))
    if (performance.now() > end)
      throw new Error(`It never came true: ${what}. The page says: ${document.body.innerText}`);
}

const lazyPage = {
  /** Gives the longest pause in milliseconds, as a timer sees it. */
  async browse(url: string, size: number): Promise<number> {
    const session = await connect(url);
    const type = ((await session.load('nodes.ecore')).contents.get(0) as EPackage).getEClass('Node');
    const file = await session.load('list.xmi', { lazy: true });
    const nameAt = (index: number): string => `node${String(index).padStart(7, '0')}`;
    let [longest, last] = [0, performance.now()];
    const timer = setInterval(
      () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]),
      5,
    );

    const table = new LazyTable<DynamicEObject>(pane(), {
      name: 'Nodes',
      source: tableSource(session, { type, within: file }),
      columns: ['name', 'weight'].map((id) => ({
        id,
        title: id,
        sortable: true,
        label: (node) => String(node.eGet(id)),
      })),
    });
    const shows = ({ element }: { element: HTMLElement }, text: string): Promise<void> =>
      until(text, () => (element.shadowRoot ?? element).textContent.includes(text));
    await until('the total', () => table.count === size + 1);
    const grid = (table.element.shadowRoot ?? table.element).querySelector('[role=grid]')!;
    grid.dispatchEvent(new KeyboardEvent('keydown', { key: 'End', ctrlKey: true, bubbles: true }));
    await shows(table, nameAt(size - 1));
    table.filter = '*77<';
    await until('the filtered total', () => table.count === size / 100);
    table.filter = '';
    table.sort = { column: 'weight', direction: 'descending' };
    await until('the sorted total', () => table.count === size + 1);
    await shows(table, String(size - 1));

    const content = treeContent(session);
    const tree = new TreeViewer<unknown>(pane(), { name: 'List', input: file, content });
    const request = { signal: new AbortController().signal } as never;
    const path: unknown[] = [];
    for (let parent: unknown = file; content.hasChildren?.(parent, request); path.push(parent)) {
      await tree.expand(parent);
      parent = [...(await content.children(parent, request))].at(-1);
    }
    await tree.reveal(path.at(-1));
    await shows(tree, (path.at(-1) as DynamicEObject).name as string);
    clearInterval(timer);
    return longest;
  },
};

export type LazyPage = typeof lazyPage;
Object.assign(globalThis, { lazyPage });
