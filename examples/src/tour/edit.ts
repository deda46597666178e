import { ModelError } from '@emfkit/ecore';
import { Book } from '../generated/library.js';
import type { Scene } from './scene.js';
import { arriveAt, code, objection, result } from './screen.js';

/** Gives the book that it adds, which has no title yet. */
export function edit({ library }: Scene): Book {
  arriveAt('Edit: opposites keep in step, and wrong values are refused');
  code('library.books.add(book = Book.create({ pages: 479 }))');
  const book = Book.create({ pages: 479 });
  library.books.add(book);
  result(`book.library is now ${book.library?.name}`);

  code('book.authors.add(shelley)');
  const shelley = library.writers.get(1);
  book.authors.add(shelley);

  code("book.genre = 'SienceFiction'   // a compile error, and if you insist:");
  try {
    // @ts-expect-error -- Genre has no such literal
    book.genre = 'SienceFiction';
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    objection(error.message);
  }
  return book;
}
