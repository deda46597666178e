import { createElement as h, memo, useEffect } from 'react';
import { keyFor, useFeature, useHistory, useModel, useProblems } from '../src/index.js';

/** The components that have rendered, in order. */
export const renders: string[] = [];

function useLog(name: string) {
  useEffect(() => void renders.push(name));
}

export function Shelf({ root }) {
  useLog('shelf');
  return h(
    'ul',
    null,
    useModel(() => root.books).map((book) => h(Row, { key: keyFor(book), book })),
  );
}

const Row = memo(function Row({ book }: { book }) {
  const { title, author } = useModel(() => ({ title: book.title, author: book.author.name }));
  const problems = useProblems(book, 'title');
  useLog(`row ${title}`);
  return h('li', null, `${title} by ${author}${'!'.repeat(problems.length)}`);
});

export function Form({ book }) {
  const [title, setTitle, endTitle] = useFeature(book, 'title');
  const [pages, setPages] = useFeature(book, 'pages');
  const [genre, setGenre] = useFeature(book, 'genre');
  const options = ['Novel', 'Poem', 'Play'].map((name) => h('option', { key: name }, name));
  return h(
    'form',
    null,
    h('input', {
      'aria-label': 'Title',
      value: title ?? '',
      onChange: ({ target }) => setTitle(target.value || null),
      onBlur: endTitle,
    }),
    h('input', { 'aria-label': 'Pages', value: pages, onChange: ({ target }) => setPages(Number(target.value)) }),
    h('select', { 'aria-label': 'Genre', value: genre, onChange: ({ target }) => setGenre(target.value) }, options),
  );
}

export function History() {
  const { canUndo, canRedo, undoLabel, isDirty, undo, redo } = useHistory();
  return h(
    'p',
    null,
    h('button', { disabled: !canUndo, onClick: undo }, `Undo ${undoLabel ?? ''}`),
    h('button', { disabled: !canRedo, onClick: redo }, 'Redo'),
    h('output', null, isDirty ? 'edited' : 'saved'),
  );
}
