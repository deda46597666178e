/// <reference lib="dom" />
/** The page of the group `react`. It runs in Chromium, with React's production build. */
import { definePackage, type InstanceOf, ResourceSet } from '@emfkit/ecore';
import { keyFor, ModelProvider, useModel } from '@emfkit/react';
import { TransactionalEditingDomain } from '@emfkit/transaction';
import { createElement as h, memo, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** With `hooks`, each row follows the model. With `plain`, the list is rendered again after each edit. */
export type ListKind = 'hooks' | 'plain';

/** What the page offers as globals. */
export interface ReactPage {
  open(kind: ListKind, rows: number): void;
  /** Renames the author of the book in the middle. Gives how many rows have rendered for each edit. */
  edit(times: number): number;
}

const shelf = definePackage({
  name: 'shelf',
  nsURI: 'urn:shelf',
  classes: { Book: { features: { title: 'EString', author: 'Writer' } }, Writer: { features: { name: 'EString' } } },
});
const [Book, Writer] = [shelf.getEClass('Book'), shelf.getEClass('Writer')];
type Book = InstanceOf<typeof Book>;

const root = createRoot(document.querySelector('main') as Element);
let edit: (name: string) => void;
let [renders, edits] = [0, 0];

const textOf = ({ title, author }: Book): string => `${title} by ${author?.name}`;
const PlainRow = ({ book }: { book: Book }): ReactElement => (renders++, h('li', null, textOf(book)));
const Row = memo(
  ({ book }: { book: Book }) => (
    renders++,
    h(
      'li',
      null,
      useModel(() => textOf(book)),
    )
  ),
);

const page: ReactPage = {
  open(kind, rows) {
    const writers = Array.from({ length: rows }, (_, n) => Writer.create({ name: `Writer ${n}` }));
    const books = writers.map((author, n) => Book.create({ title: `Book ${n}`, author }));
    const models = new ResourceSet();
    models.createResource('memory:/shelf').contents.addAll([...books, ...writers]);
    const domain = new TransactionalEditingDomain(models);
    const render = (): void => {
      const items = books.map((book) => h(kind === 'hooks' ? Row : PlainRow, { key: keyFor(book), book }));
      root.render(h(ModelProvider, { domain }, h('ul', null, items)));
    };
    flushSync(render);
    edit = (name) => {
      flushSync(() => {
        domain.transact(() => (writers[rows >> 1].name = name));
        if (kind === 'plain') render();
      });
    };
  },
  edit(times) {
    renders = 0;
    for (let n = 0; n < times; n++) edit(`Name ${++edits}`);
    const rows = document.querySelectorAll('li');
    if (!rows[rows.length >> 1].textContent.endsWith(`by Name ${edits}`)) throw new Error('The edit is not shown.');
    return renders / times;
  },
};
Object.assign(globalThis, { reactPage: page });
