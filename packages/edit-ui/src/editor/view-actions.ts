import { type EClass, Ecore } from '@emfkit/ecore';
import { isPresent, itemFor } from '../model/items.js';
import { Progress } from '../model/progress.js';
import type { PropertySheet } from '../properties/property-sheet.js';
import { afterSelecting } from '../tree/model-tree.js';
import { pickItems } from '../widgets/picker.js';
import type { Action } from './action.js';
import type { Workbench } from './workbench.js';

/** The actions that find the way through a model, and change nothing in it. */
export class ViewActions {
  /** Where the user was before each jump. */
  readonly #trail: (readonly unknown[])[] = [];

  readonly goToObject: Action = {
    label: 'Go to object',
    glyph: 'search',
    keys: ['Mod+K', 'Mod+P'],
    scope: 'anywhere',
    run: async () => {
      const { domain, host, icon } = this.bench;
      const { resourceSet } = domain;
      const items = (): unknown[] =>
        [...resourceSet.allContents()].filter((each) => !Ecore.EGenericType.isInstance(each));
      const request = { title: 'Go to object', items, type: Ecore.EObject as EClass, historyKey: this, confirm: 'Go' };
      const [object] = await pickItems({ host, domain, icon }, request);
      if (object !== undefined) this.goTo(object);
    },
  };

  readonly back: Action = {
    label: 'Go back',
    glyph: 'back',
    keys: ['Alt+ArrowLeft'],
    scope: 'tree',
    reason: () => (this.#trail.length === 0 ? 'You have not jumped anywhere.' : null),
    run: () => this.bench.tree.select(this.#trail.pop() ?? []),
  };

  readonly properties: Action = {
    label: 'Edit properties',
    keys: ['Alt+Enter'],
    scope: 'tree',
    run: () => this.sheet.focus(),
  };

  readonly expand: Action = {
    label: 'Expand all below',
    glyph: 'expand',
    keys: ['Mod+ArrowRight'],
    scope: 'tree',
    run: () => {
      const { domain, tree } = this.bench;
      return Progress.of(domain).ifLarge('Expanding', () =>
        Promise.all(tree.selection.map((item) => tree.viewer.expandToLevel(Infinity, item))),
      );
    },
  };

  readonly collapse: Action = {
    label: 'Collapse all',
    glyph: 'collapse',
    keys: ['Mod+ArrowLeft'],
    scope: 'tree',
    run: () => Progress.of(this.bench.domain).ifLarge('Collapsing', () => this.bench.tree.viewer.collapseToLevel(2)),
  };

  readonly theme: Action = {
    label: 'Switch between light and dark',
    glyph: 'theme',
    scope: 'anywhere',
    run: () => {
      const { host } = this.bench;
      const scheme = getComputedStyle(host).colorScheme;
      const isDark = scheme === 'light dark' ? matchMedia('(prefers-color-scheme: dark)').matches : scheme === 'dark';
      host.dataset.emfTheme = isDark ? 'light' : 'dark';
    },
  };

  constructor(
    private readonly bench: Workbench,
    private readonly sheet: PropertySheet,
  ) {}

  /** Selects an object in the tree. The focus goes to the tree, to the property with an id, or with null nowhere. */
  goTo(subject: unknown, focus?: { readonly property: string } | null): void {
    const { domain, tree, refuse } = this.bench;
    const item = itemFor(domain.providers, subject);
    if (!isPresent(domain, item)) return refuse('That is in none of these files.');
    if (tree.selection[0] !== item) this.#trail.push(tree.selection);
    tree.select([item]);
    this.sheet.items = tree.selection;
    if (focus === undefined) tree.focus();
    else if (focus !== null) afterSelecting(tree, () => this.sheet.focus(focus.property));
  }
}
