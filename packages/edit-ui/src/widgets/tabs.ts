import { button, element, newID, setText } from '../dom/elements.js';
import { glyphButton } from '../look/glyphs.js';

/** What a tab shows. It is updated only while it is in sight. */
export interface Panel {
  readonly title: string;
  readonly element: HTMLElement;
  /** Whether it needs more height than a list does. */
  readonly isTall?: boolean;
  update(): void;
  focus(): void;
  dispose(): void;
}

/** Panels of which one shows at a time, or none while they are folded away. */
export class Tabs {
  readonly element: HTMLElement;
  readonly #tabs = new Map<Panel, { readonly tab: HTMLElement; readonly count: HTMLElement }>();
  readonly #fold = glyphButton('chevronDown', 'Show or hide the panel', () => this.#set(this.#current, !this.#isOpen));
  readonly #list: HTMLElement;
  #current: Panel;
  #isOpen = true;

  constructor(label: string, first: readonly Panel[], isOpen: boolean) {
    const list = (this.#list = element('div', { role: 'tablist', 'aria-label': label }));
    list.addEventListener('keydown', ({ key }) => {
      const panels = [...this.#tabs.keys()];
      const at = panels.indexOf(this.#current);
      const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % panels.length, Home: 0, End: -1 }[key];
      if (next === undefined) return;
      this.show(panels.at(next) as Panel);
      this.#tabs.get(this.#current)?.tab.focus();
    });
    const bar = element('div', { class: 'eui-tab-bar' }, list, this.#fold);
    this.element = element('div', { class: 'eui-tabs' }, bar);
    for (const panel of first) this.add(panel);
    this.#set((this.#current = first[0]), isOpen);
  }

  add(panel: Panel): void {
    const [id, count] = [newID(), element('span', { class: 'eui-count' })];
    Object.assign(panel.element, { id: newID(), role: 'tabpanel', hidden: true }).setAttribute('aria-labelledby', id);
    const attributes = { id, role: 'tab', tabindex: -1, 'aria-selected': 'false', 'aria-controls': panel.element.id };
    const tab = this.#list.appendChild(button(attributes, () => this.show(panel), panel.title, ' ', count));
    this.#tabs.set(panel, { tab, count });
    this.element.append(panel.element);
  }

  show(panel: Panel): void {
    this.#set(panel, true);
  }

  /** Puts a number beside a title. Zero shows as nothing. */
  setCount(panel: Panel, count: number): void {
    setText(this.#tabs.get(panel)?.count as Element, count === 0 ? '' : count.toLocaleString('en'));
  }

  focus(): void {
    this.#tabs.get(this.#current)?.tab.focus();
  }

  /** Brings the panel that is in sight up to date. */
  update(): void {
    if (this.#isOpen) this.#current.update();
  }

  dispose(): void {
    for (const panel of this.#tabs.keys()) panel.dispose();
  }

  #set(current: Panel, isOpen: boolean): void {
    [this.#current, this.#isOpen] = [current, isOpen];
    this.#fold.ariaExpanded = String(isOpen);
    this.element.classList.toggle('eui-folded', !isOpen);
    this.element.classList.toggle('eui-tall', isOpen && current.isTall === true);
    for (const [panel, { tab }] of this.#tabs) {
      Object.assign(tab, { ariaSelected: String(panel === current), tabIndex: panel === current ? 0 : -1 });
      panel.element.hidden = !isOpen || panel !== current;
    }
    this.update();
  }
}
