import type { ItemProviders } from '@emfkit/edit';
import { button, element, fill } from '../dom/elements.js';
import { glyph } from '../look/glyphs.js';
import { ancestorsOf, nameOf } from '../model/items.js';

const MOST = 8;

/** The way from the file to the selected item. Each step selects its item. */
export class Breadcrumbs {
  readonly element = element('nav', { class: 'eui-breadcrumbs', 'aria-label': 'Place of the selection' });
  #shown: readonly unknown[] = [];

  constructor(
    private readonly providers: ItemProviders,
    private readonly goTo: (item: unknown) => void,
  ) {}

  update(selection: readonly unknown[]): void {
    const items =
      selection.length === 1 ? [...ancestorsOf(this.providers, selection[0]), selection[0]].slice(-MOST) : [];
    const names = items.map((item) => nameOf(this.providers, item));
    const shown = [...items, ...names];
    if (shown.length === this.#shown.length && shown.every((each, index) => each === this.#shown[index])) return;
    this.#shown = shown;
    const steps = items.map((item, index) => button({ tabindex: -1 }, () => this.goTo(item), names[index] || '…'));
    fill(this.element, ...steps.flatMap((step, index) => [index > 0 && glyph('chevronRight'), step]));
  }
}
