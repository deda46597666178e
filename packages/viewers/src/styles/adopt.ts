/** A constructed sheet belongs to one document. Those of each are filed under their texts. */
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
    // First, so that the sheets which the page adopts have the last word.
    if (root.adoptedStyleSheets?.includes(sheet) === false)
      root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  }
}
