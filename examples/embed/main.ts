import { LazyTable, TreeViewer } from '@emfkit/viewers';
import { groupByPeriod } from '@emfkit/viewers/periods';
import { books, type Item, library, loans, readingList } from './library.js';

const toRead = readingList.children!;
const byMonth = groupByPeriod((loan: Item) => loan.lent, ['month', 'week']);

const tree = new TreeViewer<Item>(document.querySelector('#library')!, {
  name: 'Library',
  input: library,
  content: { children: (item) => item.children ?? [] },
  label: ({ name, pages, children }) =>
    children ? { text: name, bold: true } : { text: name, detail: `${pages} pages` },
  folders: (parent) => (parent === loans ? byMonth : 100),
  autoExpandLevel: 2,
  editing: {
    value: (item) => (toRead.includes(item) ? item.name : undefined),
    validate: (_item, text) => (text.trim() ? undefined : 'A book needs a name.'),
    commit: (item, text) => void (item.name = text),
  },
  dragAndDrop: {
    start: (items) => items.every((item) => toRead.includes(item)),
    canDrop: ({ elements, parent, position }) => elements.length > 0 && parent === readingList && position !== 'on',
    drop({ elements, index }) {
      const isStaying = (item: Item): boolean => !elements.includes(item);
      const place = toRead.slice(0, index).filter(isStaying).length;
      toRead.splice(0, toRead.length, ...toRead.filter(isStaying).toSpliced(place, 0, ...elements));
      tree.insert(readingList, place, elements);
    },
  },
});

const { compare } = new Intl.Collator();

const table = new LazyTable<Item>(document.querySelector('#catalogue')!, {
  name: 'Catalogue',
  source: books,
  columns: [
    { title: 'Title', label: (book) => book.name, compare: (a, b) => compare(a.name, b.name) },
    {
      title: 'Pages',
      label: (book) => `${book.pages}`,
      compare: (a, b) => a.pages! - b.pages!,
      width: 90,
      align: 'end',
    },
  ],
  picks: [],
});

table.on('pick', ({ elements }) => {
  const copies = elements.map((book) => ({ ...book }));
  toRead.push(...copies); // Change the model,
  tree.add(readingList, copies); // and tell the tree.
  void tree.select(copies);
});
table.focus();
