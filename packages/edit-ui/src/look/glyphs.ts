import { type Attributes, button, svg } from '../dom/elements.js';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5z';

/** The line drawings of the user interface, on a grid of 16. */
const PATHS = {
  save: 'M3.5 2.5h7.5l2.5 2.5v7.5a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1v-9a1 1 0 0 1 1-1zM5.5 2.5v3h4v-3M5 13.5V9h6v4.5',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  add: 'M8 3v10M3 8h10',
  child: 'M3 2.5V8a2 2 0 0 0 2 2h2M11.5 7.5v5M9 10h5',
  sibling: 'M2.5 3.5h11M2.5 7h5M2.5 10.5h4M11.5 8v5M9 10.5h5',
  delete: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9M6.7 7v4M9.3 7v4',
  rename: 'm10.5 2.8 2.7 2.7-7.5 7.5-3.2.5.5-3.2zM9 4.3 11.7 7',
  cut: 'M4.5 10a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5zm7 0a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5zM5.6 10.4 11.5 2.5M10.4 10.4 4.5 2.5',
  copy: 'M6.5 5.5h6a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-6a1 1 0 0 1-1-1v-6a1 1 0 0 1 1-1zM2.5 10V3.5a1 1 0 0 1 1-1H10',
  paste: 'M5.5 3.5H4a1 1 0 0 0-1 1V13a1 1 0 0 0 1 1h8a1 1 0 0 0 1-1V4.5a1 1 0 0 0-1-1h-1.5M5.5 2h5v3h-5z',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  go: 'M3 8h10M9 4l4 4-4 4',
  back: 'M13 8H3M7 4 3 8l4 4',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zm3.3 7.8 3.2 3.2',
  references: 'M1.5 8H9M6.5 5.5 9 8l-2.5 2.5M7 2.5h5.5a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1H7',
  expand: 'M4.5 6 8 2.5 11.5 6M4.5 10 8 13.5 11.5 10',
  collapse: 'M4.5 2.5 8 6l3.5-3.5M4.5 13.5 8 10l3.5 3.5',
  chevronRight: 'm6 4 4 4-4 4',
  chevronDown: 'm4 6 4 4 4-4',
  close: 'm4 4 8 8M12 4l-8 8',
  more: 'M3 8h.5M7.75 8h.5M12.5 8h.5',
  theme: `${RING}M8 1.75v12.5M8 5l2.5-2.5M8 8.5l4.6-4.6M8 12l6-6`,
  keyboard:
    'M2.5 4h11a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1V5a1 1 0 0 1 1-1zM4.5 6.7h.1M8 6.7h.1M11.4 6.7h.1M5.5 9.5h5',
  lock: 'M4.5 7h7a1 1 0 0 1 1 1v4.5a1 1 0 0 1-1 1h-7a1 1 0 0 1-1-1V8a1 1 0 0 1 1-1zM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  folder: 'M1.75 4.5a1 1 0 0 1 1-1H6l1.5 1.5h5.75a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1H2.75a1 1 0 0 1-1-1z',
  minus: 'M3 8h10',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  download: 'M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  branch: 'M4.5 2.5v11M11.5 4.5v1a3 3 0 0 1-3 3h-1a3 3 0 0 0-3 3M11.5 2a1.25 1.25 0 1 0 0 2.5 1.25 1.25 0 0 0 0-2.5z',
  person: 'M8 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM3 13.5a5 4 0 0 1 10 0',
  changes: 'M8 2v6M5 5h6M5 12.5h6',
  fine: `${RING}M5.4 8.2l1.8 1.8 3.4-3.7`,
  error: `${RING}M5.9 5.9l4.2 4.2m0-4.2-4.2 4.2`,
  warning: 'M8 2.2 14.3 13.3H1.7zM8 6.5v3M8 11.3v.1',
  info: `${RING}M8 7.5V11M8 5v.1`,
} as const;

/** The name of a drawing. */
export type GlyphName = keyof typeof PATHS;

/** A drawing in the colour of the text. It is decoration, which screen readers pass over. */
export function glyph(name: GlyphName): SVGElement {
  const attributes = { class: `eui-glyph eui-glyph-${name}`, viewBox: '0 0 16 16', 'aria-hidden': 'true' };
  return svg('svg', attributes, svg('path', { d: PATHS[name] }));
}

/** A button that shows only a glyph, and has `label` as its name and tool tip. */
export function glyphButton(
  name: GlyphName,
  label: string,
  onClick: () => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  return button({ class: 'eui-tool', title: label, 'aria-label': label, ...attributes }, onClick, glyph(name));
}
