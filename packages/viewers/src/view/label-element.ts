import type { Label } from '../common/label.js';
import { create } from './elements.js';
import { icon } from './icons.js';

/** A label, with the stretches of its text that a filter matched. */
export interface ShownLabel extends Label {
  readonly matches?: readonly (readonly [start: number, end: number])[];
}

/** Draws a label. */
export function labelElement(label: ShownLabel): HTMLElement {
  const text = create('span', 'emf-text', {}, ...markedText(label));
  if (label.bold) text.style.fontWeight = '600';
  if (label.italic) text.style.fontStyle = 'italic';
  if (label.color) text.style.color = label.color;
  if (label.background) text.style.backgroundColor = label.background;

  const words = create('span', 'emf-words', {}, text);
  if (label.detail) words.append(' ', create('span', 'emf-detail', {}, label.detail));

  const element = create('span', `emf-label ${label.className ?? ''}`.trim(), { title: label.tooltip }, words);
  if (label.icon) {
    const picture =
      typeof label.icon === 'string'
        ? create('img', '', { src: label.icon, alt: '', draggable: false })
        : label.icon.cloneNode(true);
    element.prepend(create('span', 'emf-icon', { 'aria-hidden': true }, picture));
  }
  if (label.marker) {
    const { severity, text } = label.marker;
    const attributes = { role: 'img', 'aria-label': text || severity, title: text, 'data-severity': severity };
    element.append(create('span', 'emf-marker', attributes, icon(severity)));
  }
  return element;
}

/** Gives the label under the pointer its whole text as a tooltip, if it is cut short and has no other. */
export function explainCutLabel({ target }: MouseEvent): void {
  const words = (target as Element).closest<HTMLElement>('.emf-label:not([title]) > .emf-words');
  if (words && words.scrollWidth > words.clientWidth) words.title = words.textContent;
}

function markedText({ text, matches = [] }: ShownLabel): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let at = 0;
  for (const [start, end] of matches) {
    parts.push(text.slice(at, start), create('mark', '', {}, text.slice(start, end)));
    at = end;
  }
  return [...parts, at > 0 ? text.slice(at) : text].filter((part) => part !== '');
}
