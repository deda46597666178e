import type { OptionRules } from '@emfkit/ecore/internal';

/**
 * An encoding option of version 1.1. A reader uses the styles that the file declares.
 * - `floatingPoint`, `date`, `enumerator`: those values are written as numbers, and not as their literals.
 * - `proxyAttributes`: a reference to another file has the attributes of its target.
 * - `dataConverter`: each text is written once, and referred to by a number after that.
 */
export type BinaryStyle = 'floatingPoint' | 'date' | 'proxyAttributes' | 'enumerator' | 'dataConverter';

/**
 * How to write binary files. A save keeps the version and the styles that the file had, unless either option is given.
 */
export interface BinaryOptions {
  /** The version to write. By default 1.0, as in Java, or 1.1 if there are `styles`. */
  readonly version?: '1.0' | '1.1';
  /** The styles to write version 1.1 with. By default `floatingPoint`, which is also how 1.0 is written. */
  readonly styles?: readonly BinaryStyle[];
}

export const RULES: OptionRules<BinaryOptions> = { version: ['1.0', '1.1'], styles: 'list' };
