import { keyFor, useModel, useProblems } from '@emfkit/react';
import { memo } from 'react';
import type { Book, Library } from './generated/library.js';

type Pick = (book: Book) => void;

export function BookList({ library, picked, onPick }: { library: Library; picked?: Book; onPick: Pick }) {
  const books = useModel(() => library.books);
  return (
    <ul>
      {books.map((book) => (
        <Row key={keyFor(book)} book={book} isPicked={book === picked} onPick={onPick} />
      ))}
    </ul>
  );
}

/** It renders again when its title, its problems or the name of one of its authors changes, and for nothing else. */
const Row = memo(function Row({ book, isPicked, onPick }: { book: Book; isPicked: boolean; onPick: Pick }) {
  const { title, authors } = useModel(() => ({ title: book.title, authors: book.authors.map(({ name }) => name) }));
  const problems = useProblems(book).length;
  return (
    <li>
      <button aria-current={isPicked} onClick={() => onPick(book)}>
        <strong>{title ?? 'Untitled'}</strong>
        <span className="muted">{authors.join(', ')}</span>
        {problems > 0 && (
          <span className="badge" role="img" aria-label={`Problems: ${problems}`}>
            {problems}
          </span>
        )}
      </button>
    </li>
  );
});
