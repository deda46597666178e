const THEME = `
[data-emf-theme='light'] { --emf-color-scheme: light }
[data-emf-theme='dark'] { --emf-color-scheme: dark }
.emf-viewer {
  --_background: var(--emf-background, light-dark(#ffffff, #1b1d22));
  --_surface: var(--emf-surface, light-dark(#f6f7f9, #23262d));
  --_text: var(--emf-text, light-dark(#1d2129, #e4e7ec));
  --_muted: var(--emf-muted, light-dark(#565f6e, #a6aebc));
  --_border: var(--emf-border, light-dark(#dde1e7, #363b45));
  --_accent: var(--emf-accent, light-dark(#1a5fd0, #82b4ff));
  --_hover: var(--emf-hover, light-dark(#f1f3f6, #262a31));
  --_selection: var(--emf-selection, light-dark(#dbe8fd, #243a5e));
  --_idle-selection: var(--emf-idle-selection, light-dark(#e6e9ee, #31363f));
  --_error: var(--emf-error, light-dark(#bb2025, #ff9490));
  --_warning: var(--emf-warning, light-dark(#b06c00, #eebb4d));
  --_indent: var(--emf-indent, 16px);
  color-scheme: var(--emf-color-scheme, light dark);
  display: flex; flex-direction: column; height: 100%; max-height: 100vh; min-width: 0; min-height: 0;
  background: var(--_background); color: var(--_text); text-align: start;
  font: var(--emf-font, 13px/1.35 Inter, system-ui, sans-serif);
}
.emf-viewer, .emf-viewer * { box-sizing: border-box }
.emf-viewer :is(input, button) { font: inherit; margin: 0 }
`;

const ROWS = `
.emf-list { position: relative; display: flex; flex-direction: column; flex: 1 1 auto; min-height: 0 }
.emf-viewport {
  flex: 1 1 auto; min-height: 0; overflow: auto; overflow-anchor: none; scroll-behavior: auto; outline: none;
  user-select: none; -webkit-user-select: none; cursor: default;
  scrollbar-width: thin; scrollbar-color: color-mix(in srgb, var(--_muted) 50%, transparent) transparent;
}
.emf-viewport:focus-visible:not([aria-activedescendant]) { outline: 1px solid var(--_accent); outline-offset: -1px }
.emf-body { display: grid; grid-template: var(--_row-height) / 1fr; min-width: min-content }
.emf-row, .emf-header { display: grid; grid-template-columns: var(--_columns, 1fr) }
.emf-row { grid-area: 1 / 1; position: relative; height: var(--_row-height); outline-offset: -1px }
.emf-row:hover { background: var(--_hover) }
.emf-row[aria-selected='true'] { background: var(--_idle-selection) }
.emf-viewer:focus-within .emf-row[aria-selected='true'] { background: var(--_selection) }
.emf-viewport:focus-visible :is(.emf-row[data-focus]:not(:has([data-focus])), .emf-cell[data-focus]) {
  outline: 1px solid var(--_accent); outline-offset: -1px;
}
.emf-cell { position: relative; display: flex; align-items: center; min-width: 0; padding: 0 10px }
.emf-cell[aria-colspan] { grid-column: 1 / -1 }
.emf-cell[data-align='end'] > * { justify-content: end; font-variant-numeric: tabular-nums }
.emf-label { display: flex; align-items: center; gap: 6px; flex: 1; contain: inline-size; overflow: hidden }
.emf-words { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.emf-words mark { background: none; color: var(--_accent); font-weight: 600 }
.emf-detail { margin-inline-start: 4px; color: var(--_muted) }
.emf-icon, .emf-marker { flex: none; display: flex; align-items: center; justify-content: center; width: 16px; height: 16px }
.emf-icon > img { max-width: 100%; max-height: 100% }
.emf-marker > svg { width: 14px; height: 14px }
.emf-error-icon, .emf-failure { color: var(--_error) }
.emf-warning-icon { color: var(--_warning) }
.emf-info-icon { color: var(--_accent) }
.emf-folder-icon, .emf-search-icon, .emf-quiet { color: var(--_muted) }
.emf-empty { position: absolute; inset: var(--_header-height) 0 auto; padding: 20px; text-align: center; color: var(--_muted); pointer-events: none }
.emf-empty:empty { display: none }
.emf-list:has(> .emf-empty:not(:empty)) > .emf-viewport { flex-basis: calc(var(--_header-height) + 60px) }
`;

const HEADER = `
.emf-header {
  position: sticky; top: 0; z-index: 2; height: var(--_header-height); min-width: min-content;
  background: var(--_surface); box-shadow: inset 0 -1px var(--_border); color: var(--_muted); font-size: 12px; font-weight: 600;
}
.emf-header .emf-cell { padding: 0 }
.emf-title {
  display: flex; align-items: center; gap: 6px; flex: 1; height: 100%; padding: 0 10px; contain: inline-size;
  border: 0; border-radius: 0; background: none; color: inherit;
}
button.emf-title { cursor: pointer }
button.emf-title:hover, [aria-sort] > .emf-title { color: var(--_text) }
.emf-viewer button:focus-visible { outline: 2px solid var(--_accent); outline-offset: -2px }
[aria-sort] > .emf-title::after { content: ''; flex: none; width: 8px; height: 5px; background: currentColor; clip-path: polygon(50% 0, 100% 100%, 0 100%) }
[aria-sort='descending'] > .emf-title::after { rotate: 180deg }
.emf-grip { position: absolute; inset: 6px 0 6px auto; width: 7px; border-right: 1px solid var(--_border); cursor: col-resize; touch-action: none }
.emf-cell:last-child > .emf-grip { border-color: transparent }
.emf-cell > .emf-grip:hover { border-right: 2px solid var(--_accent) }
`;

const TREE = `
.emf-tree .emf-row { --_start: calc(4px + (var(--_level) - 1) * var(--_indent)) }
.emf-tree .emf-row > .emf-cell:first-child { padding-inline-start: 0 }
.emf-tree [role='row'] > .emf-cell:not(:has(.emf-editor)) { overflow: hidden }
.emf-tree [role='treeitem'] .emf-label { min-width: 8em }
.emf-twisty { flex: none; display: grid; place-items: center; width: 20px; height: 100%; margin-inline-start: var(--_start); color: var(--_muted) }
[aria-expanded] > * > .emf-twisty { cursor: pointer }
[aria-expanded] > * > .emf-twisty:hover { color: var(--_text) }
.emf-row[aria-expanded] .emf-twisty::before {
  content: ''; width: 6px; height: 6px; border: solid; border-width: 0 1.5px 1.5px 0; translate: -1px; rotate: -45deg;
}
.emf-row[aria-expanded='true'] .emf-twisty::before { translate: 0 -2px; rotate: 45deg }
.emf-row[data-loading] .emf-twisty::before {
  content: ''; width: 11px; height: 11px; border: 1.5px solid; border-top-color: transparent; border-radius: 50%;
  translate: none; rotate: none; animation: emf-spin 0.8s linear infinite;
}
@keyframes emf-spin { to { rotate: 360deg } }
.emf-failure .emf-detail { color: var(--_accent); text-decoration: underline; cursor: pointer }
.emf-viewer :is(.emf-row, .emf-viewport)[data-drop='on'] { outline: 2px solid var(--_accent); outline-offset: -2px; border-radius: 4px }
.emf-row:is([data-drop='before'], [data-drop='after'])::after {
  content: ''; position: absolute; z-index: 1; inset: -1px 4px auto calc(var(--_start) + 16px); height: 2px;
  border-radius: 1px; background: var(--_accent); pointer-events: none;
}
.emf-row[data-drop='after']::after { top: auto; bottom: -1px }
.emf-row:has(.emf-editor) { z-index: 1 }
.emf-tree .emf-cell:has(> .emf-editor) > .emf-label { flex: none; min-width: 0; contain: none }
.emf-cell:has(> .emf-editor) :is(.emf-words, .emf-marker) { display: none }
.emf-editor { position: relative; flex: 1; min-width: 6em; height: calc(100% - 2px); margin-inline: -5px }
.emf-label:has(.emf-icon) + .emf-editor { margin-inline-start: 1px }
.emf-editor input {
  display: block; width: 100%; height: 100%; padding: 0 4px; outline: none;
  border: 1px solid var(--_accent); border-radius: 3px; background: var(--_background); color: var(--_text);
}
.emf-editor input[aria-invalid] { border-color: var(--_error) }
.emf-problem {
  position: absolute; inset: calc(100% + 2px) 0 auto; padding: 4px 8px; border: 1px solid var(--_error); border-radius: 3px;
  background: color-mix(in srgb, var(--_error) 10%, var(--_background)); overflow-wrap: anywhere;
}
.emf-problem[data-above] { inset: auto 0 calc(100% + 2px) }
.emf-problem:empty { padding: 0; border: 0 }
`;

const TABLE = `
.emf-filter { position: relative; flex: none; display: flex; align-items: center; padding: 8px; border-bottom: 1px solid var(--_border) }
.emf-filter > svg { position: absolute; inset-inline-start: 16px; pointer-events: none }
.emf-filter > input {
  width: 100%; height: 30px; padding-inline: 30px 8px; border: 1px solid var(--_border); border-radius: 6px;
  background: var(--_background); color: inherit;
}
.emf-filter > input::placeholder { color: var(--_muted) }
.emf-filter > input:focus { outline: 2px solid var(--_accent); outline-offset: -1px }
.emf-progress { position: absolute; inset: auto 0 -1px; z-index: 3; height: 2px; overflow: hidden; animation: emf-appear 0.3s step-end }
.emf-progress::before { content: ''; display: block; height: 100%; width: var(--_done); background: var(--_accent) }
.emf-progress:not([aria-valuenow])::before { width: 25%; animation: emf-sweep 1.2s ease-in-out infinite }
@keyframes emf-sweep { from { translate: -100% } to { translate: 400% } }
@keyframes emf-appear { from { opacity: 0 } }
.emf-filter:focus-within ~ .emf-list .emf-row[data-focus] { box-shadow: inset 2px 0 var(--_accent) }
.emf-filter:focus-within ~ .emf-list .emf-row[data-focus]:not([aria-selected='true']) { background: var(--_hover) }
.emf-placeholder .emf-words { flex: 0 1 12em; height: 8px; border-radius: 4px; background: var(--_idle-selection) }
.emf-placeholder .emf-text { position: absolute; clip-path: inset(50%) }
.emf-separator { color: var(--_muted); font-size: 11px }
.emf-separator::after { content: ''; flex: 1; border-top: 1px solid var(--_border) }
.emf-row:has(.emf-separator) { background: none }
.emf-alert { flex: none; display: flex; align-items: center; gap: 8px; padding: 6px 10px; border-top: 1px solid var(--_border);
  background: color-mix(in srgb, var(--_error) 10%, var(--_background)) }
.emf-alert > svg { flex: none }
.emf-alert > span { flex: 1; min-width: 0; overflow-wrap: anywhere }
.emf-alert > button { padding: 3px 12px; border: 1px solid var(--_border); border-radius: 5px; background: var(--_background); color: inherit; cursor: pointer }
.emf-status { flex: none; height: 26px; padding: 0 10px; border-top: 1px solid var(--_border); background: var(--_surface); color: var(--_muted); font-size: 12px; line-height: 25px }
.emf-viewer [hidden] { display: none }
`;

const PREFERENCES = `
@media (prefers-reduced-motion: reduce) {
  .emf-viewer *::before { animation: none !important }
}
@media (forced-colors: active) {
  .emf-viewer { --_accent: Highlight }
  .emf-viewer .emf-row[aria-selected='true'] {
    forced-color-adjust: none; background: Highlight !important; color: HighlightText; --_muted: HighlightText; --_accent: HighlightText;
  }
  .emf-row::after, .emf-title::after, .emf-progress::before { forced-color-adjust: none }
}
`;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Has the document or shadow root of an element adopt the viewers' style sheet, which a strict CSP allows. */
export function adoptStyles(element: Element): void {
  const { ownerDocument } = element;
  const root = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  if (!root.adoptedStyleSheets || !ownerDocument.defaultView) return;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    sheets.set(ownerDocument, (sheet = new ownerDocument.defaultView.CSSStyleSheet()));
    sheet.replaceSync(THEME + ROWS + HEADER + TREE + TABLE + PREFERENCES);
  }
  // First, so that the sheets which the page adopts have the last word.
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}
