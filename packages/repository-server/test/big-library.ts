import type { ConnectOptions } from '@emfkit/repository';
import { LIBRARY, type Served } from './harness.js';

const GENRES = ['Fiction', 'ScienceFiction', 'Mystery', 'Biography'];

export const titleOf = (i: number) => `Book ${String(i).padStart(4, '0')}`;

/** Book `i` has `i` pages, came on day `i` of 2020, and is by writer `i % writers`. */
export function bigLibrary(books = 1000, writers = 4) {
  const date = (i: number) => new Date(Date.UTC(2020, 0, 1 + i)).toISOString();
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<library:Library xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:library="http://example.org/library" name="City">',
    ...Array.from(
      { length: books },
      (_, i) =>
        `  <books title="${titleOf(i)}" pages="${i}" genre="${GENRES[i % 4]}" acquired="${date(i)}" authors="//@writers.${i % writers}"/>`,
    ),
    ...Array.from({ length: writers }, (_, i) => `  <writers name="Writer ${i}"/>`),
    '</library:Library>',
  ];
  return { 'library.ecore': LIBRARY['library.ecore'], 'city.xmi': lines.join('\n') };
}

/** A session that has opened the library lazily, and loaded only its root. */
export async function lazyCity(served: Served, options?: ConnectOptions, url?: string) {
  const session = await served.connect(options, url);
  const file = await session.load('city.xmi', { lazy: true });
  const library = await session.read(() => file.contents.get(0));
  const ePackage = library.eClass().ePackage!;
  const bookAt = (index: number) => session.read(() => library.books.get(index));
  return {
    session,
    file,
    library,
    ePackage,
    bookAt,
    Book: ePackage.getEClass('Book'),
    Writer: ePackage.getEClass('Writer'),
  };
}
