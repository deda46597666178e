import { isEObject } from '@emfkit/ecore';
import { CreateChildCommand, type NewChildDescriptor } from '@emfkit/edit';
import { itemIcon } from '../look/item-icons.js';
import { perform } from '../model/commands.js';
import { nameProperty } from '../tree/tree-editing.js';
import type { MenuEntry } from '../widgets/menu.js';
import { pick } from '../widgets/picker.js';
import type { Action } from './action.js';
import type { Workbench } from './workbench.js';

/** More kinds of child than this are offered in a list with a filter, not in a menu. */
const LONGEST_MENU = 16;

/** The action that adds a child to the selected item, or a sibling after it. */
export function creationAction(workbench: Workbench, kind: 'child' | 'sibling'): Action {
  const { domain, tree, icon } = workbench;
  const { providers } = domain;
  const label = `New ${kind}`;
  const ownerNow = (): unknown => (kind === 'child' ? tree.selection[0] : providers.parent(tree.selection[0]));
  const offers = (): readonly NewChildDescriptor[] =>
    providers.newChildren(ownerNow(), kind === 'child' ? null : tree.selection[0]);

  async function create({ feature, create: make, index }: NewChildDescriptor): Promise<void> {
    const command = CreateChildCommand.create(domain, ownerNow(), feature, make(), index);
    const failure = await perform(domain, command);
    if (failure !== null) return workbench.refuse(failure);
    tree.select(command.affected);
    tree.focus();
    const [child] = tree.selection;
    if (nameProperty(domain, child)?.value() === null) await tree.viewer.edit(child);
  }

  function entryOf(offer: NewChildDescriptor): MenuEntry {
    const { text, feature, image } = offer;
    const owner = providers.unwrap(ownerNow());
    const isTaken = !feature.many && isEObject(owner) && owner.eIsSet(feature);
    const note = providers.nameOf(feature);
    const reason = isTaken ? `${note} has a value already.` : null;
    return { label: text, note, icon: itemIcon(image, icon), reason, run: () => void create(offer) };
  }

  return {
    label,
    glyph: kind,
    keys: kind === 'child' ? ['Mod+Enter', 'Insert'] : ['Mod+Shift+Enter'],
    scope: 'tree',
    reason() {
      if (tree.selection.length !== 1) return 'Select one item.';
      if (providers.newChildren(ownerNow()).length === 0)
        return `It can have no ${kind === 'child' ? 'children' : 'siblings'}.`;
      return domain.readOnlyReason(providers.unwrap(ownerNow()));
    },
    entries() {
      const all = offers();
      return all.length > LONGEST_MENU ? null : all.map(entryOf);
    },
    async run() {
      const [chosen] = await pick(workbench.host, {
        title: label,
        items: offers,
        texts: ({ text }) => [text],
        label: ({ text, image }) => ({ text, icon: itemIcon(image, icon) ?? undefined }),
        aside: { title: 'In', text: ({ feature }) => providers.nameOf(feature) },
        confirm: 'Create',
      });
      if (chosen !== undefined) await create(chosen);
    },
  };
}
