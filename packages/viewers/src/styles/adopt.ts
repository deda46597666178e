/** A constructed style sheet belongs to one document, so each document has its own sheets, cached by their text. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/**
 * Has the root of a node adopt a style sheet, once, which a strict CSP allows. The document does so too, since
 * `data-emf-theme` may be set outside a shadow root.
 */
export function adoptStyles(node: Node, styles: string): void {
  const owner = node.ownerDocument ?? (node as Document);
  if (!owner.defaultView) return;
  const known = sheets.get(owner) ?? new Map<string, CSSStyleSheet>();
  let sheet = known.get(styles);
  if (!sheet) {
    sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(styles);
    sheets.set(owner, known.set(styles, sheet));
  }
  for (const root of [owner, node.getRootNode() as Partial<DocumentOrShadowRoot>]) {
    // It goes first, so that the page's own adopted sheets take precedence.
    if (root.adoptedStyleSheets?.includes(sheet) === false)
      root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  }
}
