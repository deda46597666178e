/** The controls for one data value. */
import { LiteralError } from '@emfkit/ecore';
import { element, fill, setText } from '../dom/elements.js';
import { keysOf } from '../dom/keys.js';
import { type Literals, literalsOf } from '../model/literals.js';
import { type Binding, type Field, MIXED } from './field.js';

const DIFFERENT = 'Different values';
const LINE_END = /\r\n?|\n/g;
const OFFSET = /[+-]\d{4}$/;

/** The control that fits the type of a value. */
export function valueField(binding: Binding, timeZone: string): Field {
  const { descriptor } = binding;
  const literals = literalsOf(descriptor.feature, timeZone);
  if (descriptor.choices() !== null) return selectField(binding, () => descriptor.choices() ?? []);
  if (literals.kind === 'date') return dateField(binding, literals);
  if (literals.kind !== 'boolean') return textField(binding, literals);
  if (descriptor.many) return selectField(binding, () => [true, false]);
  return literals.nullable ? selectField(binding, () => [null, true, false]) : checkbox(binding);
}

/** Text that cannot be changed, but can be selected. */
export function readOnlyField(binding: Binding): Field {
  const output = element('span', { class: 'eui-read-only' });
  const textOf = (value: unknown): string => (value === MIXED ? DIFFERENT : binding.descriptor.textOf(value));
  return { element: output, update: () => setText(output, textOf(binding.get())) };
}

function checkbox(binding: Binding): Field {
  const box = element('input', { type: 'checkbox', 'aria-label': binding.label });
  const update = (): void => {
    const value = binding.get();
    Object.assign(box, { checked: value === true, indeterminate: value === MIXED });
  };
  box.addEventListener('change', () => void binding.set(box.checked).then(update));
  return { element: box, update };
}

function selectField(binding: Binding, choices: () => readonly unknown[]): Field {
  const select = element('select', { 'aria-label': binding.label });
  let values: readonly unknown[] = [];
  const textOf = (value: unknown): string => (value === MIXED ? DIFFERENT : binding.descriptor.textOf(value));
  const update = (): void => {
    const value = binding.get();
    const wanted = [...new Set([...choices(), value])];
    if (wanted.length !== values.length || wanted.some((each, index) => each !== values[index]))
      fill(select, ...(values = wanted).map((each) => element('option', { disabled: each === MIXED }, textOf(each))));
    select.selectedIndex = values.indexOf(value);
  };
  select.addEventListener('change', () => void binding.set(values[select.selectedIndex]).then(update));
  return { element: select, update };
}

function textField(binding: Binding, literals: Literals): Field {
  const { kind } = literals;
  if (kind === 'string') {
    // An `input` would drop the line breaks that any string may have.
    const rows = binding.descriptor.multiLine ? 3 : 1;
    const parse = (text: string): unknown => literals.parse(withLineEndsOf(binding.get(), text));
    return typedField(
      binding,
      { ...literals, parse },
      element('textarea', { rows, class: rows > 1 && 'eui-multi-line' }),
    );
  }
  const isNumber = ['integer', 'float', 'bigint', 'decimal'].includes(kind);
  return typedField(binding, literals, element('input', { class: isNumber && 'eui-number' }));
}

/** A `textarea` turns every line end into LF. The lines at either end that were not edited get their own back. */
function withLineEndsOf(value: unknown, text: string): string {
  if (typeof value !== 'string' || !value.includes('\r')) return text;
  const [oldLines, ends, lines] = [value.split(LINE_END), value.match(LINE_END) ?? [], text.split('\n')];
  const firstEdited = lines.findIndex((line, index) => line !== oldLines[index]);
  const growth = lines.length - oldLines.length;
  const endOf = (index: number): string =>
    ends[firstEdited < 0 || index < firstEdited ? index : Math.max(index - growth, firstEdited)] ?? ends.at(-1);
  return lines.reduce((joined, line, index) => joined + endOf(index - 1) + line);
}

/** The browser's date picker, on the clock of the resource set's zone. */
function dateField(binding: Binding, literals: Literals): Field {
  const input = element('input');
  const fitsPicker = (text: string): boolean => text === '' || /^(?!0000)\d{4}-/.test(text);
  const print = (value: unknown): string => {
    const text = literals.print(value);
    return fitsPicker(text) ? text.replace(OFFSET, '') : text;
  };
  /** When the clocks go back, a time comes twice. An edit within that hour stays on its side. */
  const parse = (text: string): unknown => {
    const [date, offset] = [literals.parse(text), OFFSET.exec(literals.print(dateIn(binding)))?.[0]];
    if (offset === undefined || !(date instanceof Date)) return date;
    const near = literals.parse(print(date).replace(OFFSET, '') + offset);
    return print(near) === print(date) ? near : date;
  };
  return typedField(binding, { ...literals, print, parse }, input, () => {
    const date = dateIn(binding);
    input.type = fitsPicker(literals.print(date)) ? 'datetime-local' : 'text';
    input.step = date?.getMilliseconds() ? '0.001' : '1';
  });
}

function dateIn(binding: Binding): Date | null {
  const value = binding.get();
  return value instanceof Date ? value : null;
}

/** Enter and leaving the control commit its text, and Escape takes it back. `prepare` fits it to each value. */
function typedField(
  binding: Binding,
  literals: Literals,
  input: HTMLInputElement | HTMLTextAreaElement,
  prepare?: () => void,
): Field {
  Object.assign(input, { ariaLabel: binding.label, spellcheck: false, autocomplete: 'off' });
  /** The text of the model's value, as the control has normalized it. */
  let clean = input.value;
  let pending: Promise<boolean> | null = null;
  /** A picker with half a date has no value at all. */
  const hasDraft = (): boolean => input.value !== clean || input.validity.badInput;

  function show(): void {
    prepare?.();
    const value = binding.get();
    const text = value === MIXED ? '' : literals.print(value);
    if (input.value !== text || input.validity.badInput) input.value = text;
    if (value === MIXED || input.placeholder === DIFFERENT) input.placeholder = value === MIXED ? DIFFERENT : '';
    clean = input.value;
  }

  async function store(): Promise<boolean> {
    const text = input.value;
    try {
      if (input.validity.badInput) throw new LiteralError('Give a whole date and time.');
      if (!(await binding.set(literals.parse(text)))) return false;
    } catch (error) {
      if (!(error instanceof LiteralError)) throw error;
      binding.complain(error.message);
      return false;
    }
    if (input.value === text) show();
    return true;
  }

  const commit = (): Promise<boolean> =>
    hasDraft() ? (pending ??= store().finally(() => (pending = null))) : Promise.resolve(true);

  // Leaving the window is no reason to commit half a word.
  input.addEventListener('blur', () => void (document.hasFocus() && commit()));
  input.addEventListener('input', () => hasDraft() || binding.complain(null));
  (input as HTMLElement).addEventListener('keydown', (event) => {
    const keys = event.isComposing ? '' : keysOf(event);
    if (keys === 'Mod+Enter' || (keys === 'Enter' && !binding.descriptor.multiLine)) {
      event.preventDefault();
      void commit();
    } else if (keys === 'Escape' && hasDraft()) {
      event.preventDefault();
      binding.complain(null);
      show();
    }
  });
  return { element: input, update: () => hasDraft() || show(), hasDraft, commit };
}
