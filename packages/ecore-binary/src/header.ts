/** The start of a binary file. */
import type { BinaryOptions, BinaryStyle } from './options.js';

/** `\x89emf\n\r\x1A\n` */
export const SIGNATURE: readonly number[] = [0x89, 0x65, 0x6d, 0x66, 0x0a, 0x0d, 0x1a, 0x0a];

/** In the order of their bits in a file, from the lowest. */
export const STYLES: readonly BinaryStyle[] = [
  'floatingPoint',
  'date',
  'proxyAttributes',
  'enumerator',
  'dataConverter',
];

/** The bytes of `xmi:id`. They start the list of ids that follows the objects. Java stops reading before it. */
export const IDS_MARK: readonly number[] = [0x78, 0x6d, 0x69, 0x3a, 0x69, 0x64];
/** The version of that list. It is the byte after the mark. */
export const IDS_VERSION = 1;

/** How a file is written. It is also what a resource remembers of its file. */
export interface Header {
  readonly version: '1.0' | '1.1';
  readonly styles: readonly BinaryStyle[];
}

export const PLAIN: Header = { version: '1.0', styles: ['floatingPoint'] };

/** The header that some options ask for, if they do. Throws a `TypeError` if no file can have it. */
export function headerOf({ version, styles }: BinaryOptions): Header | undefined {
  const unknown = styles?.find((style) => !STYLES.includes(style));
  if (unknown !== undefined)
    throw new TypeError(`'${String(unknown)}' is no binary style. Those are ${STYLES.join(', ')}.`);
  if (version === '1.0' && styles) throw new TypeError('Only version 1.1 of the binary format has styles.');
  return (version ?? styles) && { version: version ?? '1.1', styles: styles ?? PLAIN.styles };
}

/** The texts that have a number from the start under `dataConverter`: the empty one, and what is no letter below À. */
export function knownTexts(): string[] {
  const characters = Array.from({ length: 0xc0 }, (_, code) => String.fromCharCode(code));
  return ['', ...characters.filter((character) => !/\p{L}/u.test(character))];
}
