// A form for the books of a library. Typing makes commands, and the page is drawn from the model after each.
import { type Command, SetCommand } from '@emfkit/edit';
import { Book, Genre } from '../../src/generated/library.js';
import { domain, file, library, live } from './model.js';

const history = domain.commandStack;
const chooser = element('book', HTMLSelectElement);
const [undo, redo] = [element('undo', HTMLButtonElement), element('redo', HTMLButtonElement)];
let book = library.books.get(0);

// With `merge`, all that is typed into a field until it is left is one step.
const merge = { merge: true };
const fields = [
  field('title', (text) => SetCommand.create(domain, book, 'title', text || null, merge)),
  field('pages', (text) => SetCommand.create(domain, book, 'pages', Number(text), merge)),
  field('isbn', (text) => SetCommand.create(domain, book, 'isbn', text || null, merge)),
  field('genre', (text) => SetCommand.create(domain, book, 'genre', text as Genre)),
];

interface Field {
  readonly drawValue: () => void;
  readonly drawErrors: () => void;
}

/** Binds a feature to the control and the error line that have its name. */
function field(name: 'title' | 'pages' | 'isbn' | 'genre', commandFor: (text: string) => Command): Field {
  const control = element<HTMLInputElement | HTMLSelectElement>(
    name,
    name === 'genre' ? HTMLSelectElement : HTMLInputElement,
  );
  /** Whether the model did not take what the control shows, such as letters for a number. */
  let isRefused = false;

  control.addEventListener('input', () => {
    isRefused = !domain.execute(commandFor(control.value));
    drawState();
  });
  control.addEventListener('blur', () => history.endMerging());

  return {
    drawValue(): void {
      control.value = String(book[name] ?? '');
      isRefused = false;
    },
    drawErrors(): void {
      const violations = live.violationsOf(book).filter(({ feature }) => feature?.name === name);
      const errors = isRefused
        ? [`That does not fit, so it is still ${book[name]}.`]
        : violations.map(({ reason }) => reason);
      element(`${name}-error`, HTMLElement).textContent = errors.join('\n');
      control.ariaInvalid = String(errors.length > 0);
    },
  };
}

/** Draws all but the values, which would disturb the typing. */
function drawState(): void {
  for (const { drawErrors } of fields) drawErrors();
  const labelOf = (each: Book): string =>
    `${each.title ?? 'Untitled'}${live.violationsOf(each).length > 0 ? ' (has errors)' : ''}`;
  chooser.replaceChildren(...library.books.map((each) => new Option(labelOf(each), '', false, each === book)));
  [undo.disabled, undo.title] = [!history.canUndo, history.undoCommand?.label ?? ''];
  [redo.disabled, redo.title] = [!history.canRedo, history.redoCommand?.label ?? ''];
  element('summary', HTMLElement).textContent = `Errors in the library: ${live.violations.size}`;
}

function show(chosen: Book): void {
  book = chosen;
  for (const { drawValue } of fields) drawValue();
  drawState();
}

function download(): void {
  const href = URL.createObjectURL(new Blob([file.serialize()]));
  Object.assign(document.createElement('a'), { href, download: 'city.xmi' }).click();
  URL.revokeObjectURL(href);
}

function element<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} '${id}'.`);
  return found;
}

// An undo may concern another book than the one that is shown, so go there.
history.observe(({ kind, command }) => {
  if (kind === 'undo' || kind === 'redo') show(command?.affected.find((item) => Book.isInstance(item)) ?? book);
});
chooser.addEventListener('change', () => show(library.books.get(chooser.selectedIndex)));
undo.addEventListener('click', () => history.undo());
redo.addEventListener('click', () => history.redo());
element('download', HTMLButtonElement).addEventListener('click', download);
document.addEventListener('keydown', (event) => {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault(); // The browser has a history of its own for each field.
  if (key === 'y' || event.shiftKey) history.redo();
  else history.undo();
});

element('genre', HTMLSelectElement).append(...Genre.eLiterals.map(({ name }) => new Option(name)));
show(book);
document.body.hidden = false;
