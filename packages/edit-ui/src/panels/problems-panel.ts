import { element } from '../dom/elements.js';
import { glyph } from '../look/glyphs.js';
import { placeOf } from '../model/items.js';
import type { ModelProblem } from '../model/problems.js';
import type { Panel } from '../widgets/tabs.js';
import { FlatList } from './flat-list.js';
import type { PanelContext } from './panel-context.js';

/** Lists problems. Selecting one shows its object, and opening one goes to the property at fault. */
export class ProblemsPanel implements Panel {
  readonly title = 'Problems';
  /** For what the list leaves out. */
  readonly note = element('p', { class: 'eui-note' });
  readonly element = element('div', { class: 'eui-panel' }, this.note);
  readonly #list: FlatList<ModelProblem>;

  constructor(
    { domain: { providers }, goTo }: PanelContext,
    private readonly problems: () => readonly ModelProblem[],
  ) {
    this.#list = new FlatList<ModelProblem>(this.element, {
      name: 'Problems',
      empty: 'The model has no problems.',
      label: ({ severity, message, object }) => ({
        text: message,
        detail: object === null ? '' : placeOf(providers, object),
        icon: glyph(severity),
        tooltip: `${severity}: ${message}`,
      }),
      onOpen: ({ object, feature }) => object && goTo(object, feature ? { property: feature.name } : undefined),
    });
    this.#list.viewer.on('selection', ({ elements: [problem], byUser }) => {
      if (byUser && problem?.object) goTo(problem.object, null);
    });
  }

  update(): void {
    this.#list.show(this.problems());
  }

  focus(): void {
    this.#list.viewer.focus();
  }

  dispose(): void {
    this.#list.viewer.dispose();
  }
}
