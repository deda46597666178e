import { setAttributes } from './elements.js';

const SVG = 'http://www.w3.org/2000/svg';
const DISC = 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13z';

const OUTLINES = {
  error: `${DISC}M5.8 4.8L8 7l2.2-2.2l1 1L9 8l2.2 2.2l-1 1L8 9l-2.2 2.2l-1-1L7 8L4.8 5.8z`,
  warning:
    'M7.1 2.2a1 1 0 0 1 1.8 0l6 10.8a1 1 0 0 1-.9 1.5H2a1 1 0 0 1-.9-1.5zM7.25 6h1.5v4h-1.5zM7.25 11h1.5v1.5h-1.5z',
  info: `${DISC}M7.25 7h1.5v4.5h-1.5zM7.25 4.5h1.5V6h-1.5z`,
  folder:
    'M2.5 2.5H6L7.7 4.2h5.8a1.2 1.2 0 0 1 1.2 1.2v6.9a1.2 1.2 0 0 1-1.2 1.2h-11a1.2 1.2 0 0 1-1.2-1.2V3.7a1.2 1.2 0 0 1 1.2-1.2zM2.5 3.7v8.6h11V5.4H7.2L5.5 3.7z',
  search: 'M7 2a5 5 0 1 0 3 9l3.3 3.3l1-1L11 10a5 5 0 0 0-4-8zM7 3.4a3.6 3.6 0 1 1 0 7.2a3.6 3.6 0 0 1 0-7.2z',
};

/** One of the viewers' own pictures, in the colour of the text. It needs no URL, so any CSP allows it. */
export function icon(name: keyof typeof OUTLINES): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  const path = document.createElementNS(SVG, 'path');
  setAttributes(svg, { class: `emf-${name}-icon`, viewBox: '0 0 16 16', width: 16, height: 16, 'aria-hidden': true });
  setAttributes(path, { d: OUTLINES[name], fill: 'currentColor', 'fill-rule': 'evenodd' });
  svg.append(path);
  return svg;
}
