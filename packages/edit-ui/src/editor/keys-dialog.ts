import { element } from '../dom/elements.js';
import { printKeys } from '../dom/keys.js';
import { Dialog } from '../widgets/dialog.js';
import type { Action } from './action.js';

/** Lists the actions that have keys. */
export function showKeys(host: HTMLElement, actions: readonly Action[]): void {
  const rows = actions.flatMap(({ label, keys }) =>
    keys === undefined
      ? []
      : element('div', {}, element('dt', {}, label), element('dd', {}, element('kbd', {}, printKeys(keys[0])))),
  );
  new Dialog(host, 'Keyboard shortcuts', 'eui-keys', element('dl', {}, ...rows));
}
