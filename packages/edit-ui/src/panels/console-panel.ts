import { type DynamicEObject, isEObject } from '@emfkit/ecore';
import { button, element, fill, newID, setText } from '../dom/elements.js';
import { itemElement, itemLabel } from '../look/item-label.js';
import { messageOf } from '../model/commands.js';
import { placeOf } from '../model/items.js';
import { ifLoaded, loaders, whenLoaded } from '../model/loader.js';
import { Progress } from '../model/progress.js';
import { Completer } from '../widgets/completer.js';
import type { Panel } from '../widgets/tabs.js';
import { FlatList } from './flat-list.js';
import type { PanelContext } from './panel-context.js';

/** What came of an expression. Of the values, an object shows as in the tree and leads there, and any other as text. */
export type ConsoleResult =
  | { readonly type: string; readonly values: readonly unknown[] }
  | {
      readonly error: string;
      /** The part of the expression that is at fault. */
      readonly range?: readonly [start: number, end: number];
    };

/** A query language for the editor's console. */
export interface ConsoleLanguage {
  /** The title of its tab. */
  readonly name: string;
  /** Shown in the empty field. */
  readonly example?: string;
  /** `self` is the selected object, or else the first of the model. What it throws is shown as an error. */
  evaluate(text: string, self: DynamicEObject | null): ConsoleResult;
  /** The names that could replace `text`, which ends at the caret, from `start` on. One that ends in `()` is an operation. */
  complete?(text: string, self: DynamicEObject | null): { readonly start: number; readonly names: readonly string[] };
}

/** Evaluates expressions on the selected object. The arrow keys bring earlier ones back. */
export class ConsolePanel implements Panel {
  readonly title: string;
  readonly element = element('div', { class: 'eui-panel eui-console' });
  readonly #self = element('span', { class: 'eui-chip', title: 'The value of self' });
  readonly #outcome = element('p', { id: newID(), class: 'eui-outcome', role: 'status' });
  readonly #input: HTMLInputElement;
  readonly #list: FlatList<{ readonly value: unknown }>;
  readonly #history: string[] = [];
  #position = 0;

  constructor(
    private readonly context: PanelContext,
    private readonly language: ConsoleLanguage,
  ) {
    const { domain, icon, goTo } = context;
    const { providers } = domain;
    this.title = language.name;
    this.#input = element('input', {
      'aria-label': `${language.name} expression`,
      'aria-describedby': this.#outcome.id,
      placeholder: language.example,
      spellcheck: 'false',
      autocomplete: 'off',
    });
    const complete = language.complete?.bind(language);
    const completer = complete && new Completer(this.#input, (text) => complete(text, this.#selfNow()));
    this.#input.addEventListener('keydown', (event) => this.#onKey(event));
    const run = button({ class: 'eui-button' }, () => void this.#run(), 'Evaluate');
    fill(
      this.element,
      element('div', { class: 'eui-prompt' }, this.#self, this.#input, run, completer?.element ?? null),
      this.#outcome,
    );
    this.#list = new FlatList(this.element, {
      name: 'Result',
      empty: '',
      label: ({ value }) =>
        isEObject(value)
          ? { ...itemLabel(providers, value, icon), tooltip: placeOf(providers, value) }
          : { text: String(value), className: 'eui-code' },
      onOpen: ({ value }) => isEObject(value) && goTo(value),
    });
    this.#list.viewer.element.hidden = true;
  }

  update(): void {
    const { domain, icon } = this.context;
    const self = this.#selfNow();
    fill(this.#self, 'self', self !== null && itemElement(domain.providers, self, icon));
  }

  focus(): void {
    this.#input.focus();
  }

  dispose(): void {
    this.#list.viewer.dispose();
  }

  #selfNow(): DynamicEObject | null {
    const { domain, selection } = this.context;
    const selected = domain.providers.unwrap(selection().at(0));
    return isEObject(selected)
      ? selected
      : ifLoaded(() => domain.resourceSet.resources.at(0)?.contents.at(0) ?? null, null);
  }

  #onKey(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.defaultPrevented || event.isComposing || (step === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step === undefined) return void this.#run();
    const position = this.#position + step;
    if (position < 0 || position > this.#history.length) return;
    this.#input.value = this.#history[(this.#position = position)] ?? '';
  }

  async #run(): Promise<void> {
    const text = this.#input.value;
    if (text.trim() === '') return;
    if (this.#history.at(-1) !== text) this.#history.push(text);
    this.#position = this.#history.length - 1;
    const { domain } = this.context;
    const evaluate = (): ConsoleResult => {
      const outcome = this.language.evaluate(text, this.#selfNow());
      // Objects that are not loaded have no names yet.
      if (loaders.has(domain) && 'values' in outcome) for (const value of outcome.values) domain.providers.text(value);
      return outcome;
    };
    const result: ConsoleResult = await Progress.of(domain)
      .show('Evaluating', () =>
        loaders.has(domain)
          ? whenLoaded(domain, () => domain.read(evaluate))
          : domain.readAsync((transaction) => transaction.run(evaluate)),
      )
      .catch((error: unknown) => ({ error: messageOf(error) }));

    const values = 'values' in result ? result.values : [];
    const count = `${values.length.toLocaleString('en')} ${values.length === 1 ? 'value' : 'values'}`;
    setText(this.#outcome, 'error' in result ? result.error : `${result.type} · ${count}`);
    this.#input.ariaInvalid = 'error' in result ? 'true' : null;
    this.#outcome.classList.toggle('eui-failed', 'error' in result);
    this.#list.viewer.element.hidden = values.length === 0;
    this.#list.show(values.map((value) => ({ value })));
    this.#input.focus();
    if ('error' in result && result.range) this.#input.setSelectionRange(...result.range);
  }
}
