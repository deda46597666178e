import type { ItemProviders } from '@emfkit/edit';
import { type Label, LazyTable } from '@emfkit/viewers';
import { element } from '../dom/elements.js';
import type { IconFactory } from '../look/item-icons.js';
import { itemLabel } from '../look/item-label.js';
import { placeOf, wordingOf } from '../model/items.js';
import { Dialog, dialogButtons } from './dialog.js';

/** What to pick from. */
export interface PickRequest<T> {
  readonly title: string;
  readonly items: readonly T[];
  readonly multiple?: boolean;
  /** The label of the main button. */
  readonly confirm: string;
  /** Earlier picks that were made under the same key come first. */
  readonly historyKey?: object;
}

/** How the rows look. */
export interface PickLook<T> {
  /** What the filter is matched against. The first is the name. */
  readonly texts: (item: T) => readonly string[];
  readonly label: (item: T) => Label;
  /** The second column. */
  readonly aside: { readonly title: string; readonly text: (item: T) => string };
}

const histories = new WeakMap<object, readonly unknown[]>();

/** Lets the user pick in a table with a filter. Resolves to what was picked, which is nothing if they cancel. */
export async function pick<T>(host: HTMLElement, request: PickRequest<T> & PickLook<T>): Promise<readonly T[]> {
  const { title, items, multiple, confirm, historyKey = {}, texts, label, aside } = request;
  const rows = element('div', { class: 'eui-rows' });
  const buttons = dialogButtons(['Cancel', confirm], (chosen) =>
    chosen === confirm ? void table.pick() : dialog.close(),
  );
  const dialog = new Dialog(host, title, 'eui-picker', rows, buttons);
  const collator = new Intl.Collator(undefined, { numeric: true });
  const by = (text: (item: T) => string) => (a: T, b: T) => collator.compare(text(a), text(b));
  const table = new LazyTable<T>(rows, {
    name: title,
    source: items,
    multiple,
    picks: (histories.get(historyKey) ?? []) as readonly T[],
    text: texts,
    columns: [
      { title: 'Name', label, compare: by((item) => texts(item)[0]) },
      { title: aside.title, label: (item) => ({ text: '', detail: aside.text(item) }), compare: by(aside.text) },
    ],
  });
  let picked: readonly T[] = [];
  table.on('pick', ({ elements }) => {
    picked = elements;
    histories.set(historyKey, table.picks);
    dialog.close();
  });
  table.focus();
  await dialog.closed;
  table.dispose();
  return picked;
}

/** Picks among items of a model, by name or by class. */
export function pickItems(
  { host, providers, icon }: { host: HTMLElement; providers: ItemProviders; icon: IconFactory | undefined },
  request: PickRequest<unknown>,
): Promise<readonly unknown[]> {
  return pick(host, {
    ...request,
    texts: (item) => [wordingOf(providers, item).name, providers.text(item)],
    label: (item) => itemLabel(providers, item, icon),
    aside: { title: 'Where', text: (item) => placeOf(providers, item) },
  });
}
