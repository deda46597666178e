import type { EClass } from '@emfkit/ecore';
import type { EditingDomain } from '@emfkit/edit';
import { type Label, LazyTable, type TableSource } from '@emfkit/viewers';
import { button, element } from '../dom/elements.js';
import type { IconFactory } from '../look/item-icons.js';
import { itemLabel } from '../look/item-label.js';
import { type FileHost, fileHosts, type Wanted } from '../model/file-host.js';
import { placeOf, searchTextsOf } from '../model/items.js';
import { loaders, whenLoaded } from '../model/loader.js';
import { Progress } from '../model/progress.js';
import { Dialog, dialogButtons } from './dialog.js';

/** What to pick from. */
export interface PickRequest<T> {
  readonly title: string;
  /** It is asked again once more files are open. */
  readonly items: () => readonly T[] | TableSource<T>;
  /** A button that loads what has more items. */
  readonly more?: () => ReturnType<FileHost['more']>;
  /** Which files can have more items: metamodels for `classes`, and by default any. */
  readonly wants?: Wanted;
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
  const by = (text: (item: T) => string): ((a: T, b: T) => number) | undefined =>
    'fetch' in source ? undefined : (a: T, b: T) => collator.compare(text(a), text(b));
  const source = items();
  const table = new LazyTable<T>(rows, {
    name: title,
    source,
    anyWord: true,
    multiple,
    picks: (histories.get(historyKey) ?? []) as readonly T[],
    text: texts,
    columns: [
      { title: 'Name', label, compare: by((item) => texts(item)[0]) },
      { title: aside.title, label: (item) => ({ text: '', detail: aside.text(item) }), compare: by(aside.text) },
    ],
  });
  const more = request.more?.();
  if (more) {
    const load = async (): Promise<void> => {
      table.focus();
      Object.assign(widen, { disabled: true, textContent: 'Loading…' });
      await more.load();
      widen.remove();
      if (rows.isConnected) table.source = items();
    };
    const widen = button({ class: 'eui-link' }, () => void load(), more.label);
    buttons.prepend(widen);
  }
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

/** Picks among items of a model, by name, class or the value of an attribute. */
export async function pickItems(
  { host, domain, icon }: { host: HTMLElement; domain: EditingDomain; icon: IconFactory | undefined },
  request: PickRequest<unknown> & { readonly type?: EClass | null | undefined },
): Promise<readonly unknown[]> {
  const { providers } = domain;
  const { wants = 'objects', type } = request;
  // In a model that is loaded in part, the instances of `type` are searched for elsewhere.
  const source = type && loaders.get(domain)?.instancesOf(type);
  const program = source ? undefined : fileHosts.get(domain);
  if (program) await program.prepare(wants);
  const first = [
    source ?? (await Progress.of(domain).ifLarge('Listing the objects', () => whenLoaded(domain, request.items))),
  ];
  return pick(host, {
    ...request,
    items: () => first.pop() ?? request.items(),
    more: program && (() => program.more(wants)),
    texts: (item) => searchTextsOf(providers, item),
    label: (item) => itemLabel(providers, item, icon),
    aside: { title: 'Where', text: (item) => placeOf(providers, item) },
  });
}
