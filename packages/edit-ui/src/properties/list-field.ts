import { SetCommand } from '@emfkit/edit';
import { button, element, setText } from '../dom/elements.js';
import { glyph, glyphButton } from '../look/glyphs.js';
import type { Binding, Field } from './field.js';

/** How many values show at first. Each click on "more" shows five times as many. */
const FIRST = 10;

/** The values of a list, each in the field that `fieldFor` makes. `pick` gives new ones; without it they are typed. */
export class ListField implements Field {
  readonly element: HTMLElement;
  readonly #list = element('ul');
  readonly #more = button({ class: 'eui-link' }, () => {
    this.#limit *= 5;
    this.update();
  });
  /** Each stays at its position, whichever value comes there. */
  readonly #fields: Field[] = [];
  readonly #adder: Field | null;
  #values: readonly unknown[] = [];
  #limit = FIRST;

  constructor(
    private readonly binding: Binding,
    private readonly fieldFor: (binding: Binding) => Field,
    pick: ((held: readonly unknown[]) => Promise<readonly unknown[]>) | null,
  ) {
    this.#adder = binding.descriptor.readOnly ? null : pick === null ? this.#typedAdder() : this.#pickingAdder(pick);
    this.element = element('div', { class: 'eui-list' }, this.#list, this.#more, this.#adder?.element ?? null);
  }

  update(): void {
    this.#values = this.binding.get() as unknown[];
    const count = Math.min(this.#values.length, this.#limit);
    while (this.#fields.length < count) this.#addRow(this.#fields.length);
    for (const gone of this.#fields.splice(count)) gone.element.closest('li')?.remove();
    for (const field of this.#all) field.update();
    this.#more.hidden = count === this.#values.length;
    setText(this.#more, `${(this.#values.length - count).toLocaleString('en')} more…`);
  }

  hasDraft(): boolean {
    return this.#all.some((field) => field.hasDraft?.());
  }

  async commit(): Promise<boolean> {
    for (const field of this.#all) if ((await field.commit?.()) === false) return false;
    return true;
  }

  get #all(): Field[] {
    return this.#adder === null ? this.#fields : [...this.#fields, this.#adder];
  }

  #addRow(index: number): void {
    const label = `${this.binding.label} ${index + 1}`;
    const field = this.fieldFor({
      ...this.binding,
      label,
      get: () => this.#values[index] ?? null,
      set: (value) => this.#store(this.#values.toSpliced(index, 1, ...(value === SetCommand.UNSET ? [] : [value]))),
    });
    const tools = element(
      'span',
      { class: 'eui-row-tools' },
      glyphButton('up', `Move ${label} up`, () => void this.#move(index, index - 1)),
      glyphButton('down', `Move ${label} down`, () => void this.#move(index, index + 1)),
      glyphButton('close', `Remove ${label}`, () => void this.#remove(index)),
    );
    this.#fields.push(field);
    this.#list.append(element('li', { class: 'eui-line' }, field.element, this.#adder !== null && tools));
  }

  #typedAdder(): Field {
    const field = this.fieldFor({
      ...this.binding,
      label: `Add to ${this.binding.label}`,
      get: () => null,
      set: (value) => this.#append([value]),
    });
    field.element.setAttribute('placeholder', 'Add…');
    return field;
  }

  #pickingAdder(pick: (held: readonly unknown[]) => Promise<readonly unknown[]>): Field {
    const add = (): void => void pick(this.#values).then((picked) => picked.length > 0 && this.#append(picked));
    const attributes = { class: 'eui-link', 'aria-label': `Add to ${this.binding.label}`, 'aria-haspopup': 'dialog' };
    return { element: button(attributes, add, glyph('add'), 'Add'), update: () => {} };
  }

  #append(values: readonly unknown[]): Promise<boolean> {
    return this.#store([...this.#values, ...values]);
  }

  async #move(from: number, to: number): Promise<void> {
    if (to < 0 || to >= this.#values.length) return;
    this.#limit = Math.max(this.#limit, to + 1);
    if (await this.#store(this.#values.toSpliced(from, 1).toSpliced(to, 0, this.#values[from])))
      this.#focusTool(to, to < from ? 0 : 1);
  }

  async #remove(index: number): Promise<void> {
    if (await this.#store(this.#values.toSpliced(index, 1)))
      this.#focusTool(Math.min(index, this.#fields.length - 1), 2);
  }

  #focusTool(row: number, position: number): void {
    const tool = this.#list.children.item(row)?.lastElementChild?.children.item(position) as HTMLElement | undefined;
    (tool ?? this.#adder?.element)?.focus();
  }

  async #store(values: readonly unknown[]): Promise<boolean> {
    const isStored = await this.binding.set(values);
    if (isStored) this.update();
    return isStored;
  }
}
