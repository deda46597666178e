import { adoptStyles } from '@emfkit/viewers/internal';
import { STYLES } from './styles.js';

/** Gives our styles to the document of a node, and to its shadow root if it is in one. */
export function addStyles(node: Node): void {
  adoptStyles(node, STYLES);
}

/** Appends the outermost element of a part, with its styles. */
export function mount(container: Element | ShadowRoot, part: HTMLElement): void {
  part.classList.add('eui');
  container.append(part);
  addStyles(part);
}
