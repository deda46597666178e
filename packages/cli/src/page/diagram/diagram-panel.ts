import { type DynamicEObject, type EClassifier, Ecore, isEObject, Resource } from '@emfkit/ecore';
import type { ModelEditor } from '@emfkit/edit-ui';
import {
  element,
  type Extension,
  extensionOf,
  fill,
  glyphButton,
  type Panel,
  Progress,
  setText,
  svg,
  whenLoaded,
} from '@emfkit/edit-ui/internal';
import { describeError } from '../shared/names.js';
import { download } from '../shared/page.js';
import { asFile, draw, requestFor } from './drawing.js';
import { classGraph, type Graph, neighbourGraph } from './graphs.js';
import type { Layout } from './layout.js';
import { Layouter } from './layouter.js';
import { Viewport } from './viewport.js';

/** Gives an editor a tab with a diagram of what is selected. */
export function addDiagram(editor: ModelEditor): void {
  const bench = extensionOf(editor);
  bench.addPanel(new DiagramPanel(bench), { label: 'Show the diagram', keys: ['Mod+Shift+D'] });
}

/** In a metamodel it shows the classes, and in a model the neighbours of the selected object. */
class DiagramPanel implements Panel {
  readonly title = 'Diagram';
  readonly isTall = true;
  readonly element = element('div', { class: 'eui-panel diagram' });
  readonly #drawing = svg('g');
  readonly #frame = element(
    'div',
    {
      class: 'diagram-frame',
      tabindex: 0,
      role: 'group',
      'aria-label': 'Diagram. The arrow keys pan, plus and minus zoom, and 0 shows all.',
    },
    svg('svg', {}, this.#drawing),
  );
  readonly #note = element('p', { class: 'eui-dim eui-text', role: 'status' });
  readonly #viewport = new Viewport(this.#frame, this.#drawing);
  readonly #layouter = new Layouter();
  #shown: { graph: Graph; shape: string; layout: Layout; boxes: SVGElement[] } | null = null;
  #state: 'idle' | 'busy' | 'outdated' = 'idle';

  constructor(private readonly bench: Extension) {
    const tools = [
      glyphButton('minus', 'Zoom out', () => this.#viewport.zoomOut()),
      glyphButton('add', 'Zoom in', () => this.#viewport.zoom()),
      glyphButton('fit', 'Show all', () => this.#viewport.fit()),
      glyphButton('download', 'Save as SVG', () => this.#save()),
    ];
    fill(this.element, element('div', { class: 'panel-bar' }, this.#note, ...tools), this.#frame);
    const indexAt = ({ target }: Event): number =>
      this.#shown?.boxes.findIndex((box) => box.contains(target as Node)) ?? -1;
    const choose = (event: Event): void =>
      void (indexAt(event) >= 0 && bench.goTo(this.#shown?.graph.subjects[indexAt(event)], null));
    this.#frame.addEventListener('click', choose);
    this.#frame.addEventListener('keydown', (event) => (event.key === 'Enter' || event.key === ' ') && choose(event));
    this.#frame.addEventListener(
      'focusin',
      (event) => indexAt(event) >= 0 && this.#shown && this.#viewport.reveal(this.#shown.layout.boxes[indexAt(event)]),
    );
  }

  update(): void {
    if (this.#state === 'idle') void this.#follow();
    else this.#state = 'outdated';
  }

  focus(): void {
    this.#frame.focus();
  }

  dispose(): void {}

  /** Edits and selections that come during a layout are followed once it is done. */
  async #follow(): Promise<void> {
    do {
      this.#state = 'busy';
      try {
        await this.#redraw();
      } catch (error) {
        this.#clear(`It cannot be drawn. ${describeError(error)}`);
      }
    } while ((this.#state as string) === 'outdated');
    this.#state = 'idle';
  }

  async #redraw(): Promise<void> {
    const { domain, tree } = this.bench;
    const selected = domain.providers.unwrap(tree.selection.at(0));
    const object = selected instanceof Resource ? await whenLoaded(domain, () => selected.contents.at(0)) : selected;
    if (!isEObject(object)) return this.#clear('Select an object, or a part of a metamodel.');
    const chain: DynamicEObject[] = [];
    for (let each: DynamicEObject | null = object; each !== null; each = each.eContainer()) chain.push(each);
    const ePackage = chain.find((each) => Ecore.EPackage.isInstance(each));
    const [focus = null] = chain.flatMap((each): EClassifier | [] => (Ecore.EClassifier.isInstance(each) ? each : []));
    const make = (): Graph =>
      Ecore.EPackage.isInstance(ePackage) ? classGraph(ePackage, focus) : neighbourGraph(domain, object);
    const graph = await Progress.of(domain).ifLarge('Drawing', () => whenLoaded(domain, make));
    if (graph.boxes.length === 0) return this.#clear('The package has no classes yet.');

    const shape = JSON.stringify([graph.boxes, graph.edges]);
    if (shape === this.#shown?.shape) this.#shown.graph = graph;
    else {
      setText(this.#note, 'Laying out…');
      const layout = await this.#layouter.layOut(requestFor(graph));
      const { edges, boxes } = draw(graph, layout);
      const hadFocus = this.#drawing.matches(':focus-within');
      fill(this.#drawing, ...edges, ...boxes);
      this.#viewport.resize(layout, graph.subjects[0] !== this.#shown?.graph.subjects[0]);
      this.#shown = { graph, shape, layout, boxes };
      if (hadFocus) this.focus();
    }
    setText(this.#note, `${ePackage ? 'The classes of' : 'The neighbours of'} ${graph.title}. ${graph.note}`.trim());
    const { boxes, layout } = this.#shown;
    const current = graph.subjects.indexOf(ePackage ? focus : object);
    const wasCurrent = boxes[current]?.ariaCurrent === 'true';
    boxes.forEach((box, index) => (box.ariaCurrent = index === current ? 'true' : null));
    if (current >= 0 && !wasCurrent) this.#viewport.reveal(layout.boxes[current]);
  }

  #clear(note: string): void {
    this.#shown = null;
    fill(this.#drawing);
    setText(this.#note, note);
  }

  #save(): void {
    if (this.#shown === null) return this.bench.refuse('There is no diagram to save.');
    const { graph, layout, boxes } = this.#shown;
    const current = boxes.find((box) => box.ariaCurrent === 'true');
    current?.removeAttribute('aria-current');
    download(
      `${graph.title}.svg`,
      asFile(this.#drawing, layout, getComputedStyle(this.bench.host).backgroundColor),
      'image/svg+xml',
    );
    current?.setAttribute('aria-current', 'true');
  }
}
