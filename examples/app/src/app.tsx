import { AddCommand, DeleteCommand } from '@emfkit/edit';
import { useDomain, useModel } from '@emfkit/react';
import { useState } from 'react';
import { BookForm } from './book-form.js';
import { BookList } from './book-list.js';
import { Book, type Library } from './generated/library.js';
import { Header } from './header.js';

export function App({ library }: { library: Library }) {
  const domain = useDomain();
  const [picked, pick] = useState(library.books.at(0));
  // Somebody may have deleted it. If that is undone, it is back.
  const book = useModel(() => (picked?.library === library ? picked : undefined));

  function add() {
    const added = Book.create();
    domain.execute(AddCommand.create(domain, library, 'books', added));
    pick(added);
  }

  return (
    <>
      <Header library={library} />
      <main>
        <section aria-label="Books">
          <BookList library={library} picked={book} onPick={pick} />
          <button onClick={add}>Add a book</button>
        </section>
        {book ? (
          <BookForm book={book} onDelete={() => domain.execute(DeleteCommand.create(domain, book))} />
        ) : (
          <p className="muted">Pick a book.</p>
        )}
      </main>
    </>
  );
}
