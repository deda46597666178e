// Made-up data for the page.

export interface Item {
  name: string;
  readonly pages?: number;
  readonly lent?: Date;
  readonly children?: Item[];
}

const MOODS = ['Silent', 'Golden', 'Distant', 'Broken', 'Hidden', 'Northern', 'Last'];
const PLACES = [
  'Harbour',
  'Garden',
  'Mountain',
  'Library',
  'River',
  'Station',
  'Island',
  'Orchard',
  'Tower',
  'Valley',
  'Bridge',
];

export const books: Item[] = Array.from({ length: 1_000_000 }, (_, index) => ({
  name: `${MOODS[index % MOODS.length]} ${PLACES[index % PLACES.length]} ${Math.floor(index / 77) + 1}`,
  pages: 80 + ((index * 7919) % 800),
}));

export const readingList: Item = { name: 'Reading list', children: books.slice(0, 3).map((book) => ({ ...book })) };

export const loans: Item = {
  name: 'Loans',
  children: books.slice(100, 160).map((book, index) => ({ ...book, lent: new Date(2025, 10, 1 + index * 2) })),
};

export const library: Item = {
  name: 'Library',
  children: [readingList, loans, { name: 'Shelves', children: books.slice(0, 50_000) }],
};
