import { reasonOf } from '../common/messages.js';
import { create, setAttributes, uniqueId } from './elements.js';
import { hasCommand } from './gestures.js';

/**
 * The letters that a field does not use with Ctrl. It selects, cuts, copies, pastes, undoes and redoes with the rest.
 */
const PAGE_SHORTCUT = /^(?![axcvzy])[a-z]$/i;

/** One edit of one cell. */
export interface CellEditorOptions {
  readonly cell: HTMLElement;
  /** What gets the focus back. */
  readonly viewport: HTMLElement;
  readonly name: string;
  readonly value: string;
  readonly validate: (text: string) => string | undefined;
  readonly commit: (text: string) => void | PromiseLike<void>;
  readonly onClose: () => void;
}

/** A field over a cell. Enter or leaving it commits, and Escape cancels. A refused text stays, with the reason. */
export class CellEditor {
  readonly #options: CellEditorOptions;
  readonly #input: HTMLInputElement;
  readonly #problem = create('div', 'emf-problem', { id: uniqueId(), role: 'alert' });
  readonly #element: HTMLElement;
  /** The text as the field first held it, which is without line breaks. */
  readonly #original: string;
  #isClosed = false;

  constructor(options: CellEditorOptions) {
    this.#options = options;
    const attributes = { 'aria-label': options.name, 'aria-describedby': this.#problem.id, spellcheck: false, size: 1 };
    const input = (this.#input = create('input', '', attributes));
    input.value = options.value;
    this.#original = input.value;
    this.#element = create('div', 'emf-editor', {}, input, this.#problem);

    input.addEventListener('input', () => this.#show(options.validate(input.value)));
    input.addEventListener('blur', () => void (input.ownerDocument.hasFocus() && this.commit()));
    input.addEventListener('keydown', (event) => this.#onKey(event));
    for (const type of ['click', 'dblclick', 'contextmenu']) {
      this.#element.addEventListener(type, (event) => event.stopPropagation());
    }
    options.cell.append(this.#element);
    input.focus({ preventScroll: true });
    input.select();
  }

  /** Commits the text unless it is unchanged, and closes the field unless the text is refused. */
  async commit(): Promise<void> {
    const input = this.#input;
    if (this.#isClosed || input.readOnly) return;
    if (input.value === this.#original) return this.close();
    try {
      const problem = this.#options.validate(input.value);
      if (problem) return this.#show(problem);
      input.readOnly = true;
      const pending = this.#options.commit(input.value);
      if (pending) await pending;
      this.close();
    } catch (error) {
      input.readOnly = false;
      this.#show(reasonOf(error));
    }
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    if (this.#input.matches(':focus')) this.#options.viewport.focus({ preventScroll: true });
    this.#element.remove();
    this.#options.onClose();
  }

  /**
   * Keys are for the field, and not for the shortcuts of the page, apart from those like Ctrl+S that a field has no use
   * for.
   */
  #onKey(event: KeyboardEvent): void {
    const isShortcut = hasCommand(event) && PAGE_SHORTCUT.test(event.key);
    if (!isShortcut) event.stopPropagation();
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Enter') void this.commit();
    else this.close();
  }

  #show(problem: string | undefined): void {
    const { viewport } = this.#options;
    this.#problem.textContent = problem ?? '';
    setAttributes(this.#input, { 'aria-invalid': problem ? true : undefined });
    const bottom = this.#input.getBoundingClientRect().bottom + this.#problem.offsetHeight;
    this.#problem.toggleAttribute('data-above', bottom > viewport.getBoundingClientRect().top + viewport.clientHeight);
  }
}
