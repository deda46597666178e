import type { ItemImage } from '@emfkit/edit';
import { element, svg } from '../dom/elements.js';

/** Draws the image of an item, or returns undefined to leave it to the built-in icons. */
export type IconFactory = (image: ItemImage) => Element | undefined;

/** A hue, or null for grey; an outline that is filled lightly; and the lines on it. */
type Drawing = readonly [hue: number | null, body: string, lines: string];

const TILE = 'M4 1.5h8A2.5 2.5 0 0 1 14.5 4v8a2.5 2.5 0 0 1-2.5 2.5H4A2.5 2.5 0 0 1 1.5 12V4A2.5 2.5 0 0 1 4 1.5z';
const BOX = 'M3 2.5h10a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1v-9a1 1 0 0 1 1-1z';
const DISC = 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2z';
const DIAMOND = 'M8 4.2 11.8 8 8 11.8 4.2 8z';
const ANGLES = 'M5 4 1.8 8 5 12M11 4l3.2 4L11 12';

const DRAWINGS = new Map<string, Drawing>([
  [
    'Resource',
    [
      null,
      'M4 1.5h5.5L13 5v8.5a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1v-11a1 1 0 0 1 1-1z',
      'M9.5 1.5V5H13M5.5 8.5h5M5.5 11.5h3',
    ],
  ],
  ['ResourceSet', [null, 'M8 2l6 3.2-6 3.2-6-3.2z', 'M2 8l6 3.2L14 8M2 10.8 8 14l6-3.2']],
  ['Value', [null, 'M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z', '']],
  ['EPackage', [60, 'M8 1.5l6 3v7l-6 3-6-3v-7z', 'M2 4.5l6 3 6-3M8 7.5v7']],
  ['EClass', [265, BOX, 'M2 6.2h12M2 9.8h12']],
  [
    'EClass.abstract',
    [
      265,
      '',
      'M2 5V3.5a1 1 0 0 1 1-1h2M7 2.5h2M11 2.5h2a1 1 0 0 1 1 1V5M14 7v2M14 11v1.5a1 1 0 0 1-1 1h-2M9 13.5H7M5 13.5H3a1 1 0 0 1-1-1V11M2 9V7M5 6.2h6M5 9.8h6',
    ],
  ],
  ['EClass.interface', [265, 'M10.5 4.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7z', 'M1.5 8H7']],
  ['EAttribute', [160, 'M2.5 2.5h5.3l6 6a1 1 0 0 1 0 1.4l-3.9 3.9a1 1 0 0 1-1.4 0l-6-6z', 'M5.5 5.5h.1']],
  ['EReference', [230, 'M3.7 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4z', 'M5.7 8H14M11 5l3 3-3 3']],
  ['EReference.containment', [230, 'M1.2 8l3.3-2.6L7.8 8l-3.3 2.6z', 'M3 8h11.5M11.5 5l3 3-3 3M4.5 6.7v2.6']],
  ['EOperation', [310, DISC, 'M6.7 5.6 10.5 8l-3.8 2.4z']],
  [
    'EParameter',
    [310, 'M8 6.3a1.7 1.7 0 1 0 0 3.4 1.7 1.7 0 0 0 0-3.4z', 'M4.5 3a8 8 0 0 0 0 10M11.5 3a8 8 0 0 1 0 10'],
  ],
  ['EEnum', [35, BOX, 'M4.7 5.5h.1M4.7 8h.1M4.7 10.5h.1M7 5.5h4.5M7 8h4.5M7 10.5h4.5']],
  ['EEnumLiteral', [35, DIAMOND, '']],
  ['EDataType', [195, BOX, 'M5.5 5.7h5M8 5.7v5']],
  [
    'EAnnotation',
    [95, 'M3 2.5h10a1 1 0 0 1 1 1V10a1 1 0 0 1-1 1H7.5l-3 3v-3H3a1 1 0 0 1-1-1V3.5a1 1 0 0 1 1-1z', 'M5 5.5h6M5 8h3.5'],
  ],
  ['EStringToStringMapEntry', [95, 'M4.5 5.3a2.7 2.7 0 1 0 0 5.4 2.7 2.7 0 0 0 0-5.4z', 'M7.2 8h7v2.5M11.5 8v2']],
  ['ETypeParameter', [350, '', `${ANGLES}M6.2 6h3.6M8 6v4.5`]],
  ['EGenericType', [350, '', `${ANGLES}M8 8h.1`]],
]);

/** Hues that are easy to tell apart. Red is left to errors. */
const HUES = [325, 95, 125, 185, 215, 150, 240, 300, 280, 60, 260];

/** The icon of an image: a drawing for Ecore's classes, and for any other name its initial in a colour of its own. */
export function itemIcon(image: ItemImage | null, custom?: IconFactory): Element | null {
  if (image === null) return null;
  return custom?.(image) ?? drawn(image);
}

function drawn({ name, overlays = [] }: ItemImage): Element {
  const drawing = [...overlays.map((overlay) => `${name}.${overlay}`), name]
    .map((key) => DRAWINGS.get(key))
    .find(Boolean);
  const [hue, body, lines] = drawing ?? [hueOf(name), TILE, ''];
  const icon = svg(
    'svg',
    { class: 'eui-icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' },
    body !== '' && svg('path', { class: 'eui-icon-body', d: body }),
    lines !== '' && svg('path', { d: lines }),
    overlays.includes('controlled') && svg('path', { class: 'eui-icon-mark', d: 'M16 10v6h-6z' }),
  );
  const holder = element(
    'span',
    {
      class: hue === null ? 'eui-icon-holder eui-icon-grey' : 'eui-icon-holder',
      'data-letter': drawing ? null : initialOf(name),
      'aria-hidden': 'true',
    },
    icon,
  );
  holder.style.setProperty('--eui-hue', String(hue ?? 265));
  return holder;
}

function initialOf(name: string): string {
  return (/[\p{L}\d]/u.exec(name)?.[0] ?? '?').toUpperCase();
}

function hueOf(name: string): number {
  let hash = 0;
  for (const char of name) hash = (Math.imul(hash, 31) + char.charCodeAt(0)) >>> 0;
  return HUES[hash % HUES.length];
}
