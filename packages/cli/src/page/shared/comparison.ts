import {
  button,
  counted,
  Dialog,
  dialogButtons,
  element,
  fill,
  FlatList,
  newID,
  setText,
} from '@emfkit/edit-ui/internal';
import type { Change, Clash } from './changes.js';
import { describeError } from './names.js';

/** What to show side by side. */
export interface Comparison<T extends string> {
  readonly title: string;
  readonly message?: string;
  /** What the versions are called. With clashes there are three: the base, ours and theirs. */
  readonly sides: readonly string[];
  readonly changes: readonly Change[];
  readonly clashes?: readonly Clash[];
  /** The labels of the buttons. The last is the main one, and waits until all clashes are settled. */
  readonly answers: readonly T[];
  /** Hears of a row that is opened, which closes the view. */
  readonly onOpen?: (subject: unknown) => void;
}

/** How many conflicts are drawn at a time. */
const PAGE = 100;
const SIDES = ['ours', 'theirs'] as const;

/** Shows differences, and lets the user settle conflicts. Resolves to the answer, or to null if it is closed without one. */
export async function showComparison<const T extends string>(
  host: HTMLElement,
  comparison: Comparison<T>,
): Promise<T | null> {
  const { title, message, sides, changes, clashes = [], answers, onOpen } = comparison;
  const status = element('p', { class: 'comparison-status', role: 'status' });
  const table = clashes.length > 0 ? new ClashTable(clashes, sides, status) : null;
  const rows = element('div', { class: 'comparison-changes' });
  let answer: T | null = null;
  const buttons = dialogButtons(answers, (chosen) => {
    if (chosen === answers.at(-1) && table?.focusUnsettled())
      return setText(status, 'Choose a side of each conflict first.');
    answer = chosen;
    dialog.close();
  });
  buttons.prepend(status);
  const hasChanges = changes.length > 0 || table === null;
  const dialog = new Dialog(
    host,
    title,
    hasChanges ? 'comparison comparison-tall' : 'comparison',
    message !== undefined && element('p', { class: 'comparison-message' }, message),
    table?.element ?? null,
    hasChanges && element('h3', {}, counted(changes.length, table ? 'other change' : 'change')),
    hasChanges && rows,
    buttons,
  );
  const cell = (text: string): { text: string; tooltip: string; className: string } => ({
    text: text.slice(0, 300),
    tooltip: text.slice(0, 2000),
    className: { '+ ': 'comparison-added', '− ': 'comparison-removed' }[text.slice(0, 2)] ?? '',
  });
  const list = new FlatList<Change>(rows, {
    name: 'Changes',
    empty: 'Nothing differs.',
    columns: [
      { title: 'File', width: 140, label: ({ file }) => file },
      { title: 'Object', label: ({ object }) => object },
      { title: 'Property', width: 130, label: ({ property }) => property },
      ...sides.map((side, index) => ({ title: side, label: ({ values }: Change) => cell(values[index]) })),
    ],
    onOpen({ subject }) {
      if (!subject || !onOpen) return;
      dialog.close();
      void dialog.closed.then(() => onOpen(subject));
    },
  });
  list.show(changes);
  if (table === null) list.viewer.focus();
  else if (!table.focusUnsettled()) (buttons.lastElementChild as HTMLElement).focus();
  await dialog.closed;
  list.viewer.dispose();
  return answer;
}

/** A row for each conflict, with a radio button for each side. */
class ClashTable {
  readonly element: HTMLElement;
  readonly #body = element('tbody');
  readonly #more = button({ class: 'eui-link' }, () => this.#draw(this.#radios.length + PAGE));
  readonly #radios: HTMLInputElement[][] = [];

  constructor(
    private readonly clashes: readonly Clash[],
    private readonly sides: readonly string[],
    private readonly status: HTMLElement,
  ) {
    const all = SIDES.map((side, index) =>
      button({ class: 'eui-link' }, () => void this.#settle(clashes, side), `All: ${sides[index + 1]}`),
    );
    const head = element('tr', {}, ...['Conflict', ...sides].map((each) => element('th', { scope: 'col' }, each)));
    this.element = element(
      'div',
      { class: 'comparison-clashes' },
      element(
        'div',
        { class: 'eui-line' },
        element('h3', {}, counted(clashes.length, 'conflict')),
        ...(clashes.length > 1 ? all : []),
      ),
      element(
        'div',
        { class: 'comparison-scroller' },
        element('table', {}, element('thead', {}, head), this.#body),
        this.#more,
      ),
    );
    this.#draw(PAGE);
  }

  /** Tells whether there is one to go to. */
  focusUnsettled(): boolean {
    const index = this.clashes.findIndex(({ settled }) => settled === null);
    if (index < 0) return false;
    this.#draw(index + 1);
    this.#radios[index][0].focus();
    return true;
  }

  #draw(count: number): void {
    for (const clash of this.clashes.slice(this.#radios.length, count)) this.#body.append(this.#rowOf(clash));
    this.#more.hidden = this.#radios.length === this.clashes.length;
    fill(this.#more, `${this.clashes.length - this.#radios.length} more…`);
    this.#update();
  }

  #rowOf(clash: Clash): HTMLElement {
    const { file, object, property, values, explanation } = clash;
    const [name, subject] = [newID(), [property, object].filter(Boolean).join(' of ') || file];
    const radios = SIDES.map((side, index) => {
      const radio = element('input', {
        type: 'radio',
        name,
        'aria-label': `${subject}: ${this.sides[index + 1]}, ${values[index + 1].slice(0, 200)}`,
      });
      radio.addEventListener('change', () => void this.#settle([clash], side));
      return radio;
    });
    this.#radios.push(radios);
    const text = (index: number): HTMLElement => element('span', {}, values[index].slice(0, 1000));
    return element(
      'tr',
      {},
      element('th', { scope: 'row' }, subject, element('small', {}, explanation ? `${file}: ${explanation}` : file)),
      element('td', { class: 'eui-dim' }, text(0)),
      ...radios.map((radio, index) => element('td', {}, element('label', {}, radio, text(index + 1)))),
    );
  }

  async #settle(clashes: readonly Clash[], side: 'ours' | 'theirs'): Promise<void> {
    try {
      for (const clash of clashes) if (clash.settled !== side) await clash.settle(side);
      this.#update();
    } catch (error) {
      this.#update();
      setText(this.status, describeError(error));
    }
  }

  #update(): void {
    for (const [row, radios] of this.#radios.entries())
      radios.forEach((radio, index) => (radio.checked = this.clashes[row].settled === SIDES[index]));
    const open = this.clashes.filter(({ settled }) => settled === null).length;
    setText(this.status, open === 0 ? 'All are settled.' : `${counted(open, 'conflict')} to settle.`);
  }
}
