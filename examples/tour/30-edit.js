import { ModelError } from '@emfkit/ecore';
import { code, objection, result } from './screen.js';

export const title = 'Edit: opposites keep in step, and wrong values are refused';

export function run(scene) {
  const { library, models } = scene;
  const Book = models.packages.get('http://example.org/library').getEClass('Book');

  code('library.books.add(book = Book.create({ pages: 479 }))');
  const book = Book.create({ pages: 479 });
  library.books.add(book);
  result(`book.library is now ${book.library.name}`);

  code('book.authors.add(shelley)');
  book.authors.add(library.writers.find((writer) => writer.name === 'Mary Shelley'));

  code("book.genre = 'SienceFiction'");
  try {
    book.genre = 'SienceFiction';
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    objection(error.message);
  }
  scene.stopObserving();
  scene.book = book;
}
