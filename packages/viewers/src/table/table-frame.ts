import type { ViewerMessages } from '../common/messages.js';
import { create, setAttributes, setStyle, setText } from '../view/elements.js';
import { icon } from '../view/icons.js';
import type { RowList } from '../view/row-list.js';

/** The state that is shown around the rows. */
export interface FrameState {
  readonly isBusy: boolean;
  /** From 0 to 1, if it is known. */
  readonly progress: number | undefined;
  readonly failure: string | undefined;
  readonly status: string;
}

/** What surrounds the rows of a table: the filter field, the progress bar, the error and the status line. */
export class TableFrame {
  readonly element: HTMLElement;
  readonly field: HTMLInputElement;
  readonly retry: HTMLButtonElement;

  readonly #viewport: HTMLElement;
  readonly #progress: HTMLElement;
  readonly #failure = create('span', '', { role: 'alert' });
  readonly #alert: HTMLElement;
  readonly #status = create('div', 'emf-status', { role: 'status' });

  constructor(list: RowList<number>, name: string, messages: ViewerMessages, hasField: boolean) {
    this.#viewport = list.viewport;
    this.field = create('input', '', {
      role: 'combobox',
      'aria-label': `${messages.filter}: ${name}`,
      'aria-controls': list.viewport.id,
      'aria-haspopup': 'grid',
      'aria-expanded': true,
      'aria-autocomplete': 'list',
      placeholder: messages.filter,
      maxlength: 1000,
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: false,
    });
    this.#progress = create('div', 'emf-progress', { role: 'progressbar', 'aria-label': messages.loading, hidden: '' });
    this.retry = create('button', '', { type: 'button' }, messages.retry);
    this.#alert = create('div', 'emf-alert', { hidden: '' }, icon('error'), this.#failure, this.retry);
    const bar = create('div', 'emf-filter', {}, this.#progress);
    if (hasField) bar.prepend(icon('search'), this.field);
    this.element = create('div', 'emf-viewer emf-table', {}, bar, list.element, this.#alert, this.#status);
  }

  /** Moves the keyboard focus to the filter field, or else to the rows. */
  focus(): void {
    (this.field.parentNode ? this.field : this.#viewport).focus();
  }

  /** Call it after the list has rendered. */
  show({ isBusy, progress, failure, status }: FrameState): void {
    const percent = progress === undefined ? undefined : Math.round(progress * 100);
    setAttributes(this.#progress, { hidden: isBusy ? undefined : '', 'aria-valuenow': percent });
    setStyle(this.#progress, '--_done', `${percent ?? 0}%`);
    setAttributes(this.#viewport, { 'aria-busy': isBusy });
    setAttributes(this.field, {
      'aria-activedescendant': this.#viewport.getAttribute('aria-activedescendant') ?? undefined,
    });
    if (failure === undefined && this.retry.matches(':focus')) this.focus();
    setAttributes(this.#alert, { hidden: failure === undefined ? '' : undefined });
    setText(this.#failure, failure ?? '');
    setText(this.#status, status);
  }
}
