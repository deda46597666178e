import { button, element, setText } from '../dom/elements.js';
import { printKeys } from '../dom/keys.js';
import { glyph } from '../look/glyphs.js';
import type { Anchor } from '../widgets/menu.js';
import { type Action, toolTipOf } from './action.js';

/** An action in the toolbar, and how it looks there. */
export interface Tool {
  readonly action: Action;
  /** `labelled` and `search` show their text while there is room, and `optional` shows only then. */
  readonly look?: 'labelled' | 'search' | 'optional';
}

/** The name of the file with its dirty mark, and groups of buttons. */
export class Toolbar {
  readonly element = element('div', { class: 'eui-toolbar' });
  readonly #name = element('span', { class: 'eui-text' });
  readonly #mark = element('span', {
    class: 'eui-dirty',
    role: 'img',
    'aria-label': 'Unsaved edits',
    title: 'Unsaved edits',
  });
  /** For what the program around the editor has to show. */
  readonly status = element('div', { class: 'eui-status' });
  readonly #buttons = new Map<Action, HTMLButtonElement>();

  constructor(groups: readonly (readonly Tool[])[], invoke: (action: Action, anchor: Anchor) => void) {
    const buttonOf = ({ action, look }: Tool): HTMLElement => {
      const made = button(
        { class: `eui-tool eui-${look ?? 'plain'}`, 'aria-haspopup': action.entries && 'menu' },
        () => invoke(action, made.getBoundingClientRect()),
        action.glyph !== undefined && glyph(action.glyph),
        (look === 'labelled' || look === 'search') && element('span', {}, action.label),
        look === 'search' && element('kbd', { 'data-keys': printKeys(action.keys?.at(0) ?? '') }),
      );
      // The focus stays where the user works.
      made.addEventListener('mousedown', (event) => event.preventDefault());
      this.#buttons.set(action, made);
      return made;
    };
    this.element.append(
      element('div', { class: 'eui-title' }, this.#name, this.#mark),
      ...groups.map((tools) => element('div', { class: 'eui-tools' }, ...tools.map(buttonOf))),
    );
    this.element.lastElementChild?.before(this.status);
  }

  update(title: string, isDirty: boolean): void {
    setText(this.#name, title);
    this.#mark.hidden = !isDirty;
    for (const [action, tool] of this.#buttons) {
      const wanted = {
        ariaLabel: action.detailed?.() ?? action.label,
        ariaDisabled: action.reason?.() ? 'true' : null,
        title: toolTipOf(action),
      };
      if (Object.entries(wanted).some(([key, value]) => tool[key as keyof typeof wanted] !== value))
        Object.assign(tool, wanted);
    }
  }
}
