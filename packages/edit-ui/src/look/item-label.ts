import type { ItemProviders } from '@emfkit/edit';
import type { Label } from '@emfkit/viewers';
import { element } from '../dom/elements.js';
import { wordingOf } from '../model/items.js';
import { type IconFactory, itemIcon } from './item-icons.js';
import { addStyles } from './mount.js';

/**
 * What an item's provider says of it, as a label for any viewer. `icon` replaces some of the built-in icons. Those need
 * styles that this adds to the document, and that reach a shadow root only if one of this package's parts is in it.
 */
export function itemLabel(providers: ItemProviders, item: unknown, icon?: IconFactory): Label {
  addStyles(document);
  const { name, detail } = wordingOf(providers, item);
  return { ...providers.style(item), text: name, detail, icon: itemIcon(providers.image(item), icon) ?? undefined };
}

/** An item's icon and name, on one line. */
export function itemElement(providers: ItemProviders, item: unknown, icon: IconFactory | undefined): HTMLElement {
  const text = element('span', { class: 'eui-text' }, wordingOf(providers, item).name);
  return element('span', { class: 'eui-item' }, itemIcon(providers.image(item), icon), text);
}
