import { STYLES } from './styles.js';

let sheet: CSSStyleSheet | undefined;

/** Has a document or shadow root adopt our style sheet, which a strict CSP allows. */
export function adoptStyles(root: Partial<DocumentOrShadowRoot>): void {
  if (sheet === undefined) (sheet = new CSSStyleSheet()).replaceSync(STYLES);
  // First, so that the sheets which the page adopts have the last word.
  if (root.adoptedStyleSheets?.includes(sheet) === false) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}

/** Appends the outermost element of a part, with its styles. */
export function mount(parent: Element | ShadowRoot, part: HTMLElement): void {
  part.classList.add('eui');
  parent.append(part);
  adoptStyles(document);
  adoptStyles(part.getRootNode() as Partial<DocumentOrShadowRoot>);
}
