import { HEADER } from './header.js';
import { PREFERENCES } from './preferences.js';
import { ROWS } from './rows.js';
import { TABLE } from './table.js';
import { THEME } from './theme.js';
import { TREE } from './tree.js';

const sheets = new WeakMap<Document, CSSStyleSheet>();

/**
 * Has the root of an element adopt the viewers' style sheet, which a strict CSP allows. The document does so too, since
 * `data-emf-theme` may be set outside a shadow root.
 */
export function adoptStyles(element: Element): void {
  const { ownerDocument } = element;
  if (!ownerDocument.defaultView) return;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    sheets.set(ownerDocument, (sheet = new ownerDocument.defaultView.CSSStyleSheet()));
    sheet.replaceSync(THEME + ROWS + HEADER + TREE + TABLE + PREFERENCES);
  }
  for (const root of [ownerDocument, element.getRootNode() as Partial<DocumentOrShadowRoot>]) {
    // First, so that the sheets which the page adopts have the last word.
    if (root.adoptedStyleSheets?.includes(sheet) === false)
      root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  }
}
