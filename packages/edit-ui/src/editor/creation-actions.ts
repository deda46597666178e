import { isEObject, Resource } from '@emfkit/ecore';
import { AddCommand, type Command, CreateChildCommand, type NewChildDescriptor } from '@emfkit/edit';
import { itemIcon } from '../look/item-icons.js';
import { perform } from '../model/commands.js';
import { listPlaceOf } from '../model/items.js';
import { loaders, whenLoaded } from '../model/loader.js';
import { afterSelecting } from '../tree/model-tree.js';
import { nameProperty } from '../tree/tree-editing.js';
import type { MenuEntry } from '../widgets/menu.js';
import { pick } from '../widgets/picker.js';
import type { Action } from './action.js';
import { pickRootClass } from './root-classes.js';
import type { Workbench } from './workbench.js';

/** More kinds of child than this are offered in a list with a filter, not in a menu. */
const LONGEST_MENU = 16;

/** The action that adds a child to the selected item, or a sibling after it. */
export function creationAction(workbench: Workbench, kind: 'child' | 'sibling'): Action {
  const { domain, tree, icon } = workbench;
  const { providers } = domain;
  const label = `New ${kind}`;
  const ownerNow = (): unknown => (kind === 'child' ? tree.selection[0] : providers.parent(tree.selection[0]));
  const offers = (): readonly NewChildDescriptor[] => {
    const sibling = kind === 'child' ? null : tree.selection[0];
    const place = loaders.has(domain) ? listPlaceOf(sibling) : null;
    if (place === null) return providers.newChildren(ownerNow(), sibling);
    // Providers look for the sibling among all children, which would load them.
    return providers
      .newChildren(ownerNow())
      .map((offer) => (offer.feature === place.feature ? { ...offer, index: place.index + 1 } : offer));
  };

  /** Unless its provider says otherwise, a file takes an object of any class. */
  const fileNow = (): Resource | null => {
    const owner = ownerNow();
    return owner instanceof Resource && providers.newChildren(owner).length === 0 ? owner : null;
  };

  const create = ({ feature, create: make, index }: NewChildDescriptor): Promise<void> =>
    add(() => CreateChildCommand.create(domain, ownerNow(), feature, make(), index));

  async function createRoot(file: Resource): Promise<void> {
    const roots = await whenLoaded(domain, () => file.contents.toArray());
    const index = kind === 'child' ? -1 : roots.indexOf(tree.selection[0] as never);
    const eClass = await pickRootClass(workbench, 'New root', roots.at(0)?.eClass() ?? null);
    if (eClass !== undefined)
      await add(() => AddCommand.create(domain, file, null, [eClass.create()], index < 0 ? undefined : index + 1));
  }

  async function add(make: () => Command): Promise<void> {
    let command!: Command;
    const failure = await perform(domain, () => (command = make()));
    if (failure !== null) return workbench.refuse(failure);
    tree.select(command.affected);
    tree.focus();
    afterSelecting(tree, () => {
      const [child] = tree.selection;
      if (nameProperty(domain, child)?.value() === null) void tree.viewer.edit(child);
    });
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
    detailed: () => (tree.selection.length === 1 && kind === 'child' && fileNow() ? 'New root' : label),
    glyph: kind,
    keys: kind === 'child' ? ['Mod+Enter', 'Insert'] : ['Mod+Shift+Enter'],
    scope: 'tree',
    reason() {
      if (tree.selection.length !== 1) return 'Select one item.';
      if (providers.newChildren(ownerNow()).length === 0 && fileNow() === null)
        return `It can have no ${kind === 'child' ? 'children' : 'siblings'}.`;
      return domain.readOnlyReason(providers.unwrap(ownerNow()));
    },
    entries() {
      const all = offers();
      return all.length > LONGEST_MENU || fileNow() ? null : all.map(entryOf);
    },
    async run() {
      const file = fileNow();
      if (file !== null) return createRoot(file);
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
