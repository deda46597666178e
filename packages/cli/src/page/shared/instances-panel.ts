import { type DynamicEObject, type EAttribute, type EClass, Ecore, isEObject } from '@emfkit/ecore';
import { itemLabel, type ModelEditor } from '@emfkit/edit-ui';
import {
  button,
  classesIn,
  element,
  type Extension,
  extensionOf,
  fill,
  glyph,
  nameOf,
  type Panel,
  pickItems,
  Progress,
  searchTextsOf,
} from '@emfkit/edit-ui/internal';
import { LazyTable, type TableColumn, type TableSource } from '@emfkit/viewers';
import { valueText } from './changes.js';

/** Gives the instances of a class, where those are not just the ones that are loaded. It keeps its table up to date. */
export type InstanceSource = (type: EClass) => TableSource<DynamicEObject>;

const MOST_COLUMNS = 8;
/** The table is read again once the edits have paused for so many milliseconds. */
const PAUSE = 250;

/** Gives an editor a tab with all instances of a class. */
export function addInstances(editor: ModelEditor, source?: InstanceSource): void {
  const bench = extensionOf(editor);
  bench.addPanel(new InstancesPanel(bench, source), { label: 'Show the instances of a class', keys: ['Mod+Shift+L'] });
}

/** It starts with the class of what is selected, and stays with that until the user picks another. */
class InstancesPanel implements Panel {
  readonly title = 'Instances';
  readonly isTall = true;
  readonly element = element('div', { class: 'eui-panel' });
  readonly #choice = button({ class: 'eui-button eui-line', 'aria-haspopup': 'dialog' }, () => void this.#pick());
  readonly #rows = element('div', { class: 'instances' });
  #type: EClass | null = null;
  #table: LazyTable<DynamicEObject> | null = null;
  /** The names of the class and of its columns, which an edit of the metamodel may change. */
  #shape = '';
  #isOutdated = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly bench: Extension,
    private readonly source: InstanceSource | undefined,
  ) {
    const scope = element(
      'p',
      { class: 'eui-dim eui-text' },
      source ? 'In all files of the branch' : 'In the files that are loaded',
    );
    fill(this.element, element('div', { class: 'panel-bar' }, this.#choice, scope), this.#rows);
    const outdate = (): void => {
      this.#isOutdated = true;
      if (!this.element.hidden) this.update();
    };
    if (source === undefined) bench.domain.addResourceSetListener({ resourceSetChanged: outdate });
  }

  update(): void {
    if (!this.#type?.ePackage) this.#type = this.#selectedType();
    const type = this.#type;
    const attributes =
      type?.eAllAttributes
        .filter(({ derived, many, transient }) => !derived && !many && !transient)
        .slice(0, MOST_COLUMNS) ?? [];
    const shape = JSON.stringify([type?.ePackage?.nsURI, type?.name, attributes.map(({ name }) => name)]);
    if (shape !== this.#shape) {
      [this.#shape, this.#isOutdated] = [shape, false];
      fill(this.#choice, type === null ? 'Choose a class' : `Class: ${type.name}`, glyph('chevronDown'));
      this.#table?.dispose();
      this.#table = type && this.#tableOf(type, attributes);
    } else if (this.#isOutdated) {
      this.#isOutdated = false;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.#refresh(), PAUSE);
    }
  }

  focus(): void {
    this.#type = this.#selectedType() ?? this.#type;
    this.update();
    (this.#table ?? this.#choice).focus();
  }

  dispose(): void {
    this.#table?.dispose();
  }

  #selectedType(): EClass | null {
    const selected = this.bench.domain.providers.unwrap(this.bench.tree.selection.at(0));
    if (Ecore.EClass.isInstance(selected)) return selected;
    return isEObject(selected) && selected.eClass().ePackage !== Ecore.ePackage ? selected.eClass() : null;
  }

  async #pick(): Promise<void> {
    const { host, icon, domain } = this.bench;
    const request = {
      title: 'Instances of',
      items: () => classesIn(domain.resourceSet),
      confirm: 'Show',
      wants: 'classes' as const,
    };
    const [type] = await pickItems({ host, icon, domain }, request);
    if (type === undefined) return;
    this.#type = type as EClass;
    this.update();
    this.#table?.focus();
  }

  async #refresh(): Promise<void> {
    const [table, type, { domain }] = [this.#table, this.#type, this.bench];
    if (table === null || type === null) return;
    await Progress.of(domain).ifLarge('Listing the instances', () => {
      if (table === this.#table)
        table.source = [...domain.resourceSet.allContents()].filter((each) => type.isInstance(each));
    });
  }

  #tableOf(type: EClass, attributes: readonly EAttribute[]): LazyTable<DynamicEObject> {
    const { domain, icon, goTo } = this.bench;
    const { providers } = domain;
    const collator = new Intl.Collator(undefined, { numeric: true });
    const order = (a: unknown, b: unknown): number =>
      typeof a === 'string' || typeof b === 'string'
        ? collator.compare((a as string) ?? '', (b as string) ?? '')
        : Number(a) - Number(b);
    const columnOf = (attribute: EAttribute): TableColumn<DynamicEObject> => ({
      id: attribute.name,
      title: providers.nameOf(attribute),
      label: (object) =>
        object.eGet(attribute) === null ? '' : valueText(providers, attribute, object.eGet(attribute)),
      ...(this.source ? { sortable: true } : { compare: (a, b) => order(a.eGet(attribute), b.eGet(attribute)) }),
    });
    const table = new LazyTable<DynamicEObject>(this.#rows, {
      name: `Instances of ${type.name}`,
      source: this.source?.(type) ?? [],
      anyWord: true,
      text: (object) => (this.source ? nameOf(providers, object) : searchTextsOf(providers, object)),
      columns: [
        { id: '', title: 'Object', label: (object) => itemLabel(providers, object, icon) },
        ...attributes.map(columnOf),
      ],
    });
    table.on('pick', ({ elements }) => goTo(elements[0]));
    table.on('selection', ({ elements, byUser }) => byUser && elements.length > 0 && goTo(elements[0], null));
    if (!this.source) queueMicrotask(() => void this.#refresh());
    return table;
  }
}
