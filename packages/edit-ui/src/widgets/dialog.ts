import { button, type Content, element, newID, setText } from '../dom/elements.js';
import { glyphButton } from '../look/glyphs.js';

/** A question to the user. */
export interface Question<T extends string = string> {
  /** The heading of the dialog, which is also what a screen reader calls it. */
  readonly title: string;
  /** Shown as text, with its line breaks. */
  readonly message: string;
  /** The labels of the buttons. The last has the focus, so it should be the one that loses nothing. */
  readonly answers: readonly T[];
}

/** A modal dialog. It is in the page from when it is made until it is closed, by Escape too. */
export class Dialog {
  /** Resolves once it is gone, and the focus is back where it was. */
  readonly closed: Promise<void>;
  readonly #element: HTMLDialogElement;

  constructor(host: HTMLElement, title: string, className: string, ...content: Content[]) {
    const id = newID();
    const close = glyphButton('close', 'Close', () => this.close());
    const head = element('div', { class: 'eui-dialog-head' }, element('h2', { id }, title), close);
    const dialog = element('dialog', { class: `eui-dialog ${className}`, 'aria-labelledby': id }, head, ...content);
    dialog.addEventListener('keydown', (event) => event.stopPropagation());
    this.closed = new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.remove())));
    this.#element = host.appendChild(dialog);
    dialog.showModal();
  }

  close(): void {
    this.#element.close();
  }
}

/** A row of buttons for the foot of a dialog. The last is the main one. */
export function dialogButtons<T extends string>(labels: readonly T[], onClick: (label: T) => void): HTMLElement {
  const classOf = (label: T): string => (label === labels.at(-1) ? 'eui-button eui-primary' : 'eui-button');
  const buttons = labels.map((label) => button({ class: classOf(label) }, () => onClick(label), label));
  return element('div', { class: 'eui-dialog-foot' }, ...buttons);
}

/** Resolves to the answer that is chosen, or to null if the dialog is closed without one. */
export async function ask<T extends string>(host: HTMLElement, question: Question<T>): Promise<T | null> {
  let chosen: T | null = null;
  const buttons = dialogButtons(question.answers, (answer) => {
    chosen = answer;
    dialog.close();
  });
  const dialog = new Dialog(
    host,
    question.title,
    'eui-question',
    element('p', { tabindex: -1 }, question.message),
    buttons,
  );
  (buttons.lastElementChild as HTMLElement | null)?.focus();
  await dialog.closed;
  return chosen;
}

/** A question whose answer is one line of text. */
export interface TextQuestion {
  readonly title: string;
  readonly label: string;
  /** Its name is selected, without any folder or extension. */
  readonly value: string;
  readonly note?: string;
  readonly confirm: string;
  /** Says what is wrong with a text, which then cannot be confirmed. */
  readonly validate: (text: string) => string | null;
}

/** Resolves to the text that is confirmed, or to null. */
export async function askForText(host: HTMLElement, question: TextQuestion): Promise<string | null> {
  const { title, label, value, note, confirm, validate } = question;
  const fault = element('p', { id: newID(), class: 'eui-failed', role: 'status' });
  const input = element('input', { value, spellcheck: 'false', autocomplete: 'off', 'aria-describedby': fault.id });
  let answer: string | null = null;
  const submit = (): void => {
    const reason = validate(input.value.trim());
    setText(fault, reason ?? '');
    input.ariaInvalid = reason === null ? null : 'true';
    if (reason !== null) return input.focus();
    answer = input.value.trim();
    dialog.close();
  };
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    submit();
  });
  const body = element(
    'div',
    { class: 'eui-prompt' },
    element('label', {}, label, input),
    fault,
    note !== undefined && element('p', { class: 'eui-dim' }, note),
  );
  const buttons = dialogButtons(['Cancel', confirm], (chosen) => (chosen === confirm ? submit() : dialog.close()));
  const dialog = new Dialog(host, title, 'eui-text-question', body, buttons);
  input.focus();
  input.setSelectionRange(value.lastIndexOf('/') + 1, value.replace(/\.[^./]*$/, '').length);
  await dialog.closed;
  return answer;
}
