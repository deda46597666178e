import { element, fill, newID } from '../dom/elements.js';
import { keysOf } from '../dom/keys.js';

/** The names that could replace a text from `start` on. */
type Offers = { readonly start: number; readonly names: readonly string[] };

const MOST = 200;

/** Offers names under a text field as the user types. Tab takes the first, and the arrow keys and Enter another. */
export class Completer {
  readonly element = element('ul', {
    id: newID(),
    class: 'eui-offers',
    role: 'listbox',
    'aria-label': 'Completions',
    popover: 'manual',
    tabindex: 0,
  });
  #offers: Offers = { start: 0, names: [] };
  /** -1 until the user has moved into the list, so that Enter keeps its meaning. */
  #active = -1;

  /** Make it before anything else listens to the keys of `input`. It prevents the default of those that it uses. */
  constructor(
    private readonly input: HTMLInputElement,
    private readonly complete: (textBeforeCaret: string) => Offers,
  ) {
    input.setAttribute('aria-autocomplete', 'list');
    input.setAttribute('aria-controls', this.element.id);
    input.addEventListener('input', () => this.#offer(false));
    input.addEventListener('blur', () => this.#close());
    input.addEventListener(
      'keydown',
      (event) => !event.isComposing && this.#onKey(keysOf(event)) && event.preventDefault(),
    );
    this.element.addEventListener('mousedown', (event) => {
      event.preventDefault();
      const index = [...this.element.children].indexOf(event.target as Element);
      if (index >= 0) this.#take(index);
    });
  }

  /** Tells whether it has used the keys. */
  #onKey(keys: string): boolean {
    const count = this.#offers.names.length;
    if (keys === 'Mod+ ') this.#offer(true);
    else if (count === 0 || /^(Mod\+|Alt\+|Shift\+)*(Control|Meta|Alt|Shift)$/.test(keys)) return false;
    else if (keys === 'ArrowDown') this.#activate((this.#active + 1) % count);
    else if (keys === 'ArrowUp') this.#activate((Math.max(this.#active, 0) + count - 1) % count);
    else if (keys === 'Tab' || (keys === 'Enter' && this.#active >= 0)) this.#take(Math.max(this.#active, 0));
    else {
      this.#close();
      return keys === 'Escape';
    }
    return true;
  }

  #offer(isAskedFor: boolean): void {
    const { input } = this;
    const text = input.value.slice(0, input.selectionStart ?? 0);
    if (!isAskedFor && !/([\p{L}\p{N}_.]|->|::)$/u.test(text)) return this.#close();
    const { start, names } = this.complete(text);
    if (names.every((name) => name === text.slice(start))) return this.#close();
    this.#offers = { start, names: names.slice(0, MOST) };
    fill(this.element, ...this.#offers.names.map((name) => element('li', { id: newID(), role: 'option' }, name)));
    this.#activate(-1);
    this.element.showPopover();
    const { left, width, top, bottom } = input.getBoundingClientRect();
    const { offsetHeight, offsetWidth, style } = this.element;
    style.left = `min(${left}px + ${start}ch, ${Math.max(left, left + width - offsetWidth)}px)`;
    style.top = `${bottom + offsetHeight + 8 > innerHeight ? Math.max(0, top - offsetHeight - 2) : bottom + 2}px`;
  }

  #activate(index: number): void {
    this.#active = index;
    const rows = [...this.element.children];
    for (const row of rows) row.ariaSelected = String(row === rows[index]);
    if (index < 0) return this.input.removeAttribute('aria-activedescendant');
    this.input.setAttribute('aria-activedescendant', rows[index].id);
    rows[index].scrollIntoView({ block: 'nearest' });
  }

  /** An operation gets only its opening parenthesis, since arguments may follow. */
  #take(index: number): void {
    const { input } = this;
    const { start, names } = this.#offers;
    const caret = input.selectionStart ?? 0;
    const rest = /^[\p{L}\p{N}_]*/u.exec(input.value.slice(caret))?.[0] ?? '';
    input.setRangeText(names[index].replace(/\(\)$/, '('), start, caret + rest.length, 'end');
    this.#close();
  }

  #close(): void {
    this.#offers = { start: 0, names: [] };
    this.#activate(-1);
    if (this.element.matches(':popover-open')) this.element.hidePopover();
  }
}
