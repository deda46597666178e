/** Makes elements. Text only ever becomes a text node, so nothing in a model can turn into markup. */

/** An attribute that is false or absent is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** What goes into an element. Null and false stand for nothing. */
export type Content = Node | string | null | false;

/** An HTML element with its attributes and content. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...content: Content[]
): HTMLElementTagNameMap[K] {
  return filled(document.createElement(tag), attributes, content);
}

/** An SVG element with its attributes and content. */
export function svg(tag: string, attributes: Attributes = {}, ...content: Content[]): SVGElement {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, content);
}

/** A button that submits no form. */
export function button(attributes: Attributes, onClick: () => void, ...content: Content[]): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, ...content);
  made.addEventListener('click', onClick);
  return made;
}

/** Replaces the content of an element. */
export function fill(parent: Element, ...content: Content[]): void {
  parent.replaceChildren(...content.filter((each) => each !== null && each !== false));
}

/** Sets the text of an element, unless it has that text. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

let lastID = 0;

/** An id that no other element of ours has. */
export function newID(): string {
  return `emfkit-ui-${++lastID}`;
}

function filled<T extends Element>(made: T, attributes: Attributes, content: Content[]): T {
  for (const [name, value] of Object.entries(attributes))
    if (value !== false && value != null) made.setAttribute(name, value === true ? '' : String(value));
  fill(made, ...content);
  return made;
}
