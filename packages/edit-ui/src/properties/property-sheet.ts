import { isEObject, Resource } from '@emfkit/ecore';
import { checkOptions, metamodels } from '@emfkit/ecore/internal';
import type { ItemPropertyDescriptor } from '@emfkit/edit';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { element, fill } from '../dom/elements.js';
import { glyph } from '../look/glyphs.js';
import { type IconFactory, itemIcon } from '../look/item-icons.js';
import { mount } from '../look/mount.js';
import { Batch } from '../model/batch.js';
import { nameOf } from '../model/items.js';
import { type ModelProblem, ProblemFeed, type ProblemSource } from '../model/problems.js';
import { commonProperties, isDerived } from './common-properties.js';
import type { Surroundings } from './field.js';
import { PropertyRow } from './property-row.js';

/** What a property sheet edits, and with what. */
export interface PropertySheetOptions {
  /** Its providers give the properties, and its stack takes the edits. It stays yours to dispose. */
  readonly domain: TransactionalEditingDomain;
  /** A problem that names a feature shows under its value, and any other at the top. */
  readonly problems?: ProblemSource;
  /** Draws the images that the providers name. By default a class gets its initial, in a colour of its own. */
  readonly icon?: IconFactory;
  /** Gives each reference a button, which calls this with its target. */
  readonly onOpen?: (item: unknown) => void;
}

/** More items than this are only counted, so that selecting all stays quick. */
const MOST_ITEMS = 1000;
const MOST_FINDINGS = 3;

/** Shows the properties of some items, each in a control that fits its type. Every edit is a command. */
export class PropertySheet {
  /** The sheet, which fills its container. */
  readonly element: HTMLElement = element('div', { class: 'eui-sheet', role: 'group', 'aria-label': 'Properties' });
  readonly #domain: TransactionalEditingDomain;
  readonly #surroundings: Surroundings;
  readonly #problems: ProblemFeed;
  readonly #head = element('div', { class: 'eui-sheet-head' });
  readonly #findings = element('div', { class: 'eui-findings' });
  readonly #body = element('div', { class: 'eui-sheet-body' });
  readonly #batch = new Batch(() => this.#update());
  readonly #stops: (() => void)[];
  /** Whether the user has left each category open. */
  readonly #isOpen = new Map<string, boolean>([['Derived', false]]);
  #items: readonly unknown[] = [];
  #rows: PropertyRow[] = [];
  /** The version of the metamodels that the rows were made for, or null if they are for other items. */
  #version: number | null = null;
  #heading = '';
  /** Why the rows were made read-only, if they were. */
  #lock: string | null = null;

  /** Appends a sheet to `container`, which should have a height. It is empty until `items` is set. */
  constructor(container: Element | ShadowRoot, options: PropertySheetOptions) {
    checkOptions('PropertySheet', options, { domain: 'object', icon: 'function', onOpen: 'function', problems: 'any' });
    const { domain, problems, icon, onOpen } = options;
    const { providers, resourceSet } = (this.#domain = domain);
    this.#surroundings = {
      providers,
      resourceSet,
      domain,
      host: this.element,
      icon,
      open: onOpen,
    };
    this.#problems = ProblemFeed.of(problems);
    this.#stops = [resourceSet.observe(this.#batch.request), this.#problems.observe(this.#batch.request)];
    fill(this.element, this.#head, this.#body);
    mount(container, this.element);
    this.#update();
  }

  /** What the sheet shows. Of several items it shows the properties that they share, and edits them all. */
  get items(): readonly unknown[] {
    return this.#items;
  }

  set items(items: readonly unknown[]) {
    if (items.length === this.#items.length && items.every((item, index) => item === this.#items[index])) return;
    [this.#items, this.#version] = [[...items], null];
    this.#batch.request();
  }

  /** Whether a field has text that the user has not committed yet. */
  get hasDraft(): boolean {
    return this.#rows.some((row) => row.hasDraft);
  }

  /** Commits such text. If the model refuses some, that field gets the focus, and this resolves to false. */
  async commit(): Promise<boolean> {
    for (const row of this.#rows) {
      if (await row.commit()) continue;
      row.focus();
      return false;
    }
    return true;
  }

  /** Focuses the property with an id, or else the first that can be edited. */
  focus(id?: string): void {
    this.#batch.flush();
    [...this.#rows.filter(({ descriptor }) => descriptor.id === id), ...this.#rows].some((row) => row.focus());
  }

  /** @internal Looks at the items again, after a change that the model does not tell of. */
  refresh(): void {
    this.#batch.request();
  }

  /** Takes the sheet out of the page, and stops following the model. */
  dispose(): void {
    for (const stop of this.#stops) stop();
    this.#batch.dispose();
    this.element.remove();
  }

  #update(): void {
    const lock = this.#domain.readOnlyReason(this.#domain.providers.unwrap(this.#items.at(0)));
    if (lock !== this.#lock) [this.#lock, this.#version] = [lock, null];
    if (this.#version !== metamodels.version) this.#arrange();
    this.#updateHead();
    const subject = this.#items.length === 1 ? this.#domain.providers.unwrap(this.#items[0]) : undefined;
    const problems = this.#problems.current.of(subject);
    const hasRow = ({ feature }: ModelProblem): boolean =>
      this.#rows.some(({ descriptor }) => feature && descriptor.feature === feature && !isDerived(descriptor));
    this.#showFindings(problems.filter((problem) => !hasRow(problem)).slice(0, MOST_FINDINGS));
    for (const row of this.#rows) {
      if (row.element.closest('details')?.open === false) continue;
      row.update(problems.find(({ feature }) => feature && feature === row.descriptor.feature));
    }
  }

  /** Rows stay, and keep the focus, through an edit of a metamodel that leaves their features alone. */
  #arrange(): void {
    const descriptors = commonProperties(this.#domain, this.#items.length > MOST_ITEMS ? [] : this.#items);
    const shape = descriptors.map(({ id, many, feature }) => [id, many, feature?.eType?.name].join()).join();
    const isSame = this.#version !== null && shape === this.#body.dataset.shape;
    this.#version = metamodels.version;
    if (isSame) return;
    this.#body.dataset.shape = shape;
    this.#rows = descriptors.map((descriptor) => new PropertyRow(this.#domain, this.#surroundings, descriptor));
    const categories = new Set([null, ...descriptors.map(({ category }) => category), 'Derived']);
    fill(this.#body, this.#findings, ...Array.from(categories, (category) => this.#section(category)));
    if (descriptors.length === 0 && this.#items.length === 0)
      this.#body.append(element('p', { class: 'eui-empty' }, 'Select something to see its properties.'));
    // A region that scrolls must be reachable by keyboard, also if it has no control.
    this.#body.tabIndex = descriptors.every(({ readOnly }) => readOnly) ? 0 : -1;
  }

  #section(category: string | null): HTMLElement | null {
    const categoryOf = (each: ItemPropertyDescriptor): string | null => (isDerived(each) ? 'Derived' : each.category);
    const rows = this.#rows.filter(({ descriptor }) => categoryOf(descriptor) === category).map((row) => row.element);
    if (rows.length === 0) return null;
    if (category === null) return element('div', {}, ...rows);
    const summary = element('summary', {}, glyph('chevronRight'), category);
    const details = element('details', { open: this.#isOpen.get(category) ?? true }, summary, ...rows);
    details.addEventListener('toggle', () => {
      this.#isOpen.set(category, details.open);
      this.#batch.request();
    });
    return details;
  }

  #showFindings(problems: readonly ModelProblem[]): void {
    if (this.#findings.textContent === problems.map(({ message }) => message).join('')) return;
    const lineOf = ({ severity, message }: ModelProblem): Node =>
      element('p', { 'data-severity': severity }, glyph(severity), message);
    fill(this.#findings, ...problems.map(lineOf));
  }

  #updateHead(): void {
    const { providers } = this.#domain;
    const [item] = this.#items;
    const isOne = this.#items.length === 1;
    const shown = isOne ? providers.unwrap(item) : null;
    const title = isOne ? nameOf(providers, item) : `${this.#items.length.toLocaleString('en')} items`;
    const kind = isEObject(shown) ? shown.eClass().name : shown instanceof Resource ? providers.text(shown) : '';
    const [image, lock] = [isOne ? providers.image(item) : null, this.#domain.readOnlyReason(shown)];
    const heading = JSON.stringify([title, kind, image, lock]);
    this.#head.hidden = this.#items.length === 0;
    if (heading === this.#heading) return;
    this.#heading = heading;
    fill(
      this.#head,
      itemIcon(image, this.#surroundings.icon),
      element('div', {}, element('strong', {}, title), element('span', { class: 'eui-dim', title: kind }, kind)),
      lock !== null && element('span', { class: 'eui-chip', title: lock }, glyph('lock'), 'Read-only'),
    );
  }
}
