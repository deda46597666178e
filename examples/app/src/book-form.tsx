import { keyFor, useFeature, useModel, useProblems } from '@emfkit/react';
import { type Book, Genre, type Writer } from './generated/library.js';

export function BookForm({ book, onDelete }: { book: Book; onDelete: () => void }) {
  const [title, setTitle, endTitle] = useFeature(book, 'title');
  const [pages, setPages, endPages] = useFeature(book, 'pages');
  const [genre, setGenre] = useFeature(book, 'genre');
  const [authors, setAuthors] = useFeature(book, 'authors');
  const writers = useModel(() => book.library?.writers ?? []);
  const problems = useProblems(book);
  const toggle = (writer: Writer) =>
    setAuthors(authors.includes(writer) ? authors.filter((each) => each !== writer) : [...authors, writer]);

  return (
    <form aria-label="Book" onSubmit={(event) => event.preventDefault()}>
      <label>
        Title
        <input value={title ?? ''} onChange={({ target }) => setTitle(target.value || null)} onBlur={endTitle} />
      </label>
      <label>
        Pages
        <input
          inputMode="numeric"
          maxLength={6}
          value={pages || ''}
          onChange={({ target }) => setPages(Number(target.value.replace(/\D/g, '')))}
          onBlur={endPages}
        />
      </label>
      <label>
        Genre
        <select value={genre} onChange={({ target }) => setGenre(target.value as Genre)}>
          {Genre.eLiterals.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <fieldset>
        <legend>Authors</legend>
        {writers.map((writer) => (
          <Author key={keyFor(writer)} writer={writer} isChecked={authors.includes(writer)} onToggle={toggle} />
        ))}
      </fieldset>
      <ul className="problems" aria-label="Problems" aria-live="polite">
        {problems.map(({ message, reason }) => (
          <li key={message}>{reason ?? message}</li>
        ))}
      </ul>
      <button type="button" onClick={onDelete}>
        Delete this book
      </button>
    </form>
  );
}

function Author({
  writer,
  isChecked,
  onToggle,
}: {
  writer: Writer;
  isChecked: boolean;
  onToggle: (writer: Writer) => void;
}) {
  const [name, setName, endName] = useFeature(writer, 'name');
  return (
    <div>
      <input type="checkbox" aria-label={`Written by ${name}`} checked={isChecked} onChange={() => onToggle(writer)} />
      <input
        aria-label="Name"
        value={name ?? ''}
        onChange={({ target }) => setName(target.value || null)}
        onBlur={endName}
      />
    </div>
  );
}
