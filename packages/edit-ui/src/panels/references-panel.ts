import { type IncomingReference, isEObject } from '@emfkit/ecore';
import { followsEType } from '@emfkit/ecore/internal';
import { element } from '../dom/elements.js';
import { itemLabel } from '../look/item-label.js';
import { loadReferrersOf } from '../model/file-host.js';
import { placeOf } from '../model/items.js';
import { whenLoaded } from '../model/loader.js';
import { Progress } from '../model/progress.js';
import type { Panel } from '../widgets/tabs.js';
import { FlatList } from './flat-list.js';
import type { PanelContext } from './panel-context.js';

/** Lists who refers to the selected object. */
export class ReferencesPanel implements Panel {
  readonly title = 'References';
  readonly element = element('div', { class: 'eui-panel' });
  readonly #list: FlatList<IncomingReference>;

  constructor(private readonly context: PanelContext) {
    const { domain, icon, goTo } = context;
    const { providers } = domain;
    this.#list = new FlatList<IncomingReference>(this.element, {
      name: 'References to the selected object',
      empty: 'Nothing refers to what is selected.',
      columns: [
        { title: 'From', label: ({ object }) => itemLabel(providers, object, icon) },
        { title: 'Through', label: ({ feature }) => providers.nameOf(feature) },
        { title: 'Where', label: ({ object }) => placeOf(providers, object) },
      ],
      onOpen: ({ object }) => goTo(object),
    });
  }

  update(): void {
    const { domain, selection } = this.context;
    const target = domain.providers.unwrap(selection().at(0));
    const show = (): void => {
      if (target !== domain.providers.unwrap(selection().at(0))) return;
      const references = isEObject(target) ? domain.crossReferences.referencesTo(target) : [];
      // A metamodel has each type twice, as a plain and as a generic one.
      this.#list.show(references.filter(({ object, feature }) => !followsEType(object, feature)));
    };
    Progress.of(domain)
      .ifLarge('Finding the references', async () => {
        await whenLoaded(domain, show);
        await loadReferrersOf(domain, [target])?.then(() => whenLoaded(domain, show));
      })
      .catch(domain.onError);
  }

  focus(): void {
    this.#list.viewer.focus();
  }

  dispose(): void {
    this.#list.viewer.dispose();
  }
}
