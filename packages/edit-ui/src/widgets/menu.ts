import { element, fill } from '../dom/elements.js';
import { printKeys } from '../dom/keys.js';

/** A line of a menu. It has `run` or `entries`. */
export interface MenuItem {
  readonly label: string;
  readonly icon?: Element | null;
  /** Dim text at the end of the line. */
  readonly note?: string;
  readonly keys?: string;
  /** Why it cannot be chosen now. */
  readonly reason?: string | null;
  readonly run?: () => void;
  readonly entries?: () => readonly MenuEntry[];
}

/** A line of a menu, or a rule between lines. */
export type MenuEntry = MenuItem | 'separator';

/** A place in the viewport. A menu opens to its right and below it, if there is room. */
export type Anchor = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

const MARGIN = 6;
/** After this many milliseconds without a key, the next starts another word. */
const TYPING_PAUSE = 1000;

/** Shows a menu until something is chosen or the user turns elsewhere. The focus then goes back to where it was. */
export function showMenu(host: HTMLElement, label: string, entries: readonly MenuEntry[], anchor: Anchor): void {
  const opener = (host.getRootNode() as Document).activeElement;
  const layer = element('div', { class: 'eui-menus' });
  const life = new AbortController();
  const close = (refocus: boolean): void => {
    if (life.signal.aborted) return;
    life.abort();
    if (refocus && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    layer.remove();
  };
  layer.addEventListener('focusout', ({ relatedTarget }) => layer.contains(relatedTarget as Node) || close(false));
  layer.addEventListener('contextmenu', (event) => event.preventDefault());
  const closeIfOutside = (event: Event): void => void (event.composedPath().includes(layer) || close(true));
  for (const type of ['pointerdown', 'wheel'])
    window.addEventListener(type, closeIfOutside, { capture: true, signal: life.signal });
  host.append(layer);
  new Menu(layer, label, entries, () => close(true), null).open(anchor, true);
}

/** One level of a menu, by the ARIA pattern. */
class Menu {
  readonly #element: HTMLElement;
  readonly #items = new Map<HTMLElement, MenuItem>();
  #submenu: { readonly row: HTMLElement; readonly menu: Menu } | null = null;
  #typed = { text: '', time: 0 };

  constructor(
    private readonly layer: HTMLElement,
    label: string,
    entries: readonly MenuEntry[],
    private readonly closeAll: () => void,
    /** Null at the top level. */
    private readonly leave: (() => void) | null,
  ) {
    this.#element = element('div', {
      class: 'eui-menu',
      role: 'menu',
      'aria-label': label,
      popover: 'manual',
      tabindex: -1,
    });
    fill(this.#element, ...entries.map((entry) => (entry === 'separator' ? element('hr') : this.#row(entry))));
    this.#element.addEventListener('keydown', (event) => this.#onKey(event));
  }

  open(anchor: Anchor, takesFocus: boolean): void {
    this.layer.append(this.#element);
    this.#element.showPopover();
    const { width, height } = this.#element.getBoundingClientRect();
    const [x, y] = this.leave === null ? [anchor.left, anchor.bottom] : [anchor.right, anchor.top - 5];
    const left = x + width > innerWidth - MARGIN ? (this.leave === null ? anchor.right : anchor.left) - width : x;
    this.#element.style.left = `${Math.max(MARGIN, left)}px`;
    this.#element.style.top = `${Math.max(MARGIN, Math.min(y, innerHeight - MARGIN - height))}px`;
    if (takesFocus) this.#focusFirst();
  }

  #row(item: MenuItem): HTMLElement {
    const { label, icon, note, keys, reason, entries } = item;
    const row = element(
      'div',
      {
        role: 'menuitem',
        tabindex: -1,
        title: reason,
        'aria-disabled': reason ? 'true' : null,
        'aria-haspopup': entries && 'menu',
        'aria-expanded': entries && 'false',
      },
      element('span', { class: 'eui-menu-icon' }, icon ?? null),
      element('span', { class: 'eui-menu-label' }, label),
      note !== undefined && element('span', { class: 'eui-dim' }, note),
      keys !== undefined && !entries && element('span', { class: 'eui-dim', 'aria-hidden': 'true' }, printKeys(keys)),
    );
    row.addEventListener('pointermove', () => {
      row.focus({ preventScroll: true });
      this.#showSubmenu(row);
    });
    row.addEventListener('click', () => this.#choose(row));
    this.#items.set(row, item);
    return row;
  }

  #focusFirst(): void {
    const rows = [...this.#items];
    ((rows.find(([, { reason }]) => !reason) ?? rows.at(0))?.[0] ?? this.#element).focus();
  }

  #choose(row: HTMLElement): void {
    const { reason, run } = this.#items.get(row) as MenuItem;
    if (reason) return;
    const submenu = this.#showSubmenu(row);
    if (submenu !== null) return submenu.#focusFirst();
    this.closeAll();
    run?.();
  }

  #showSubmenu(row: HTMLElement): Menu | null {
    if (this.#submenu?.row === row) return this.#submenu.menu;
    this.#hideSubmenu();
    const { label, entries, reason } = this.#items.get(row) as MenuItem;
    if (entries === undefined || reason) return null;
    const menu = new Menu(this.layer, label, entries(), this.closeAll, () => {
      row.focus();
      this.#hideSubmenu();
    });
    this.#submenu = { row, menu };
    row.ariaExpanded = 'true';
    menu.open(row.getBoundingClientRect(), false);
    return menu;
  }

  #hideSubmenu(): void {
    if (this.#submenu === null) return;
    this.#submenu.row.ariaExpanded = 'false';
    this.#submenu.menu.#element.remove();
    this.#submenu = null;
  }

  #onKey(event: KeyboardEvent): void {
    event.preventDefault();
    event.stopPropagation();
    const { key } = event;
    const row = event.target as HTMLElement;
    const rows = [...this.#items.keys()];
    const at = rows.indexOf(row);
    const next = { ArrowDown: (at + 1) % rows.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[key];
    const typed = event.timeStamp - this.#typed.time < TYPING_PAUSE ? this.#typed.text : '';
    if (key.length > 1 && key !== 'Shift') this.#typed = { text: '', time: 0 };
    if (next !== undefined) {
      rows.at(next)?.focus();
      this.#hideSubmenu();
    } else if (key === 'Escape') (this.leave ?? this.closeAll)();
    else if (key === 'Tab') this.closeAll();
    else if (key === 'ArrowLeft') this.leave?.();
    else if (
      key === 'Enter' ||
      (key === ' ' && !this.#startsAny(`${typed} `)) ||
      (key === 'ArrowRight' && row.ariaHasPopup)
    ) {
      if (at >= 0) this.#choose(row);
    } else if (key.length === 1) {
      this.#typed = { text: typed + key.toLowerCase(), time: event.timeStamp };
      this.#goToTyped(rows, at);
    }
  }

  #startsAny(text: string): boolean {
    return [...this.#items.values()].some(({ label }) => label.toLowerCase().startsWith(text));
  }

  /** A word leads to the first line that starts with it, and one letter that is repeated goes round those lines. */
  #goToTyped(rows: readonly HTMLElement[], at: number): void {
    const { text } = this.#typed;
    const isRound = text.length === 1 || (!this.#startsAny(text) && text === text[0].repeat(text.length));
    const [start, order] = isRound ? [text[0], [...rows.slice(at + 1), ...rows]] : [text, rows];
    const labelOf = (row: HTMLElement): string => (this.#items.get(row) as MenuItem).label.toLowerCase();
    const found = order.filter((row) => labelOf(row).startsWith(start));
    (found.find((row) => !isRound && labelOf(row) === start) ?? found.at(0))?.focus();
  }
}
