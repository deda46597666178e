import { isReference, NotLoadedError } from '@emfkit/ecore';
import { type ItemPropertyDescriptor, SetCommand } from '@emfkit/edit';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { element, newID, setText } from '../dom/elements.js';
import { glyphButton } from '../look/glyphs.js';
import { CANCELLED, messageOf, perform } from '../model/commands.js';
import { whenLoaded } from '../model/loader.js';
import type { ModelProblem } from '../model/problems.js';
import type { Binding, Field, Surroundings } from './field.js';
import { ListField } from './list-field.js';
import { pickTargets, referenceField } from './reference-field.js';
import { readOnlyField, valueField } from './value-fields.js';

const CONTROLS = 'input, textarea, select, .eui-reference, .eui-list > .eui-link:not([hidden])';

/** One property: its name, a field that fits its type, and what is wrong with its value. */
export class PropertyRow {
  readonly element: HTMLElement;
  readonly #value = element('div', { class: 'eui-value' });
  readonly #message = element('p', { id: newID(), class: 'eui-message', 'aria-live': 'polite' });
  readonly #reset: HTMLElement;
  #field: Field | null = null;
  #isLoading = false;
  #complaint: string | null = null;
  #problem: ModelProblem | undefined;

  /** The field is made by the first `update`, so a value that nobody looks at is never worked out. */
  constructor(
    private readonly domain: TransactionalEditingDomain,
    private readonly surroundings: Surroundings,
    readonly descriptor: ItemPropertyDescriptor,
  ) {
    const { displayName, description, feature, readOnly } = descriptor;
    const classes = feature?.required && !readOnly ? 'eui-name eui-required' : 'eui-name';
    const name = element('span', { class: classes, title: description }, displayName);
    name.addEventListener('click', () => this.focus());
    this.#reset = glyphButton('undo', `Reset ${displayName}`, () => {
      this.focus();
      void this.#set(SetCommand.UNSET);
    });
    this.element = element('div', { class: 'eui-property' }, name, this.#value, this.#reset, this.#message);
  }

  get hasDraft(): boolean {
    return this.#field?.hasDraft?.() ?? false;
  }

  async commit(): Promise<boolean> {
    return (await this.#field?.commit?.()) ?? true;
  }

  /** Tells whether the row has a control to focus. */
  focus(): boolean {
    const control = this.#value.querySelector<HTMLElement>(CONTROLS);
    control?.focus();
    return control !== null;
  }

  update(problem: ModelProblem | undefined): void {
    this.#problem = problem;
    if (!this.hasDraft) this.#complaint = null;
    try {
      this.#updateField();
    } catch (error) {
      if (error instanceof NotLoadedError) return this.#load(problem);
      // The code of a derived feature may be missing or at fault.
      this.#reset.hidden = true;
      this.#problem = { severity: 'info', message: messageOf(error), object: null };
    }
    this.#showMessage();
  }

  #updateField(): void {
    if (this.#field === null) this.#value.append((this.#field = this.#createField()).element);
    this.#field.update();
    this.#reset.hidden = this.descriptor.readOnly || !this.descriptor.isSet();
  }

  #load(problem: ModelProblem | undefined): void {
    const say = (said: ModelProblem | undefined): void => {
      this.#problem = said;
      this.#showMessage();
    };
    say({ severity: 'info', message: 'Loading…', object: null });
    if (this.#isLoading) return;
    this.#isLoading = true;
    void whenLoaded(this.domain, () => this.#updateField())
      .then(
        () => say(problem),
        (error: unknown) => say({ severity: 'info', message: messageOf(error), object: null }),
      )
      .finally(() => (this.#isLoading = false));
  }

  #createField(): Field {
    const { descriptor, surroundings } = this;
    const binding: Binding = {
      descriptor,
      label: descriptor.displayName,
      get: descriptor.value,
      set: (value) => this.#set(value),
      complain: (message) => this.#complain(message),
    };
    const refers = descriptor.feature !== null && isReference(descriptor.feature);
    const fieldFor = (each: Binding): Field => {
      if (refers) return referenceField(each, surroundings);
      return descriptor.readOnly ? readOnlyField(each) : valueField(each, surroundings.resourceSet.timeZone);
    };
    if (!descriptor.many) return fieldFor(binding);
    return new ListField(binding, fieldFor, refers ? (held) => pickTargets(binding, surroundings, held, true) : null);
  }

  async #set(value: unknown): Promise<boolean> {
    const { domain, descriptor } = this;
    const failure = await perform(domain, () => descriptor.command(domain, value));
    // A value that the user has given up is not left in the field to be corrected.
    const reason = failure === CANCELLED ? null : failure;
    this.#complain(reason);
    return reason === null;
  }

  #complain(message: string | null): void {
    this.#complaint = message;
    this.#showMessage();
  }

  #showMessage(): void {
    const text = this.#complaint ?? this.#problem?.message ?? '';
    if (text === this.#message.textContent) return;
    setText(this.#message, text);
    const severity = this.#complaint === null ? (this.#problem?.severity ?? '') : 'error';
    this.element.dataset.severity = severity;
    for (const control of this.#value.querySelectorAll('input, textarea, select')) {
      control.ariaInvalid = severity === 'error' ? 'true' : null;
      control.setAttribute('aria-describedby', this.#message.id);
    }
  }
}
