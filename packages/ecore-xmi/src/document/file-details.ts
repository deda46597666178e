import type { URI } from '@emfkit/common-util';
import type { Charset } from '@emfkit/ecore/internal/formats';
import type { Conventions } from './conventions.js';
import type { KeptContent, KeptNode } from './kept-content.js';
import type { Original } from './original.js';

/** What a save needs to know of the file that was read, in order to write it in the same way. */
export interface FileDetails {
  readonly charset: Charset;
  readonly encoding: string;
  readonly byteOrderMark: boolean;
  readonly lineDelimiter: string | null;
  readonly xmlVersion: string;
  /** The version that the namespace of XMI names, if it is one that Eclipse writes back. */
  xmiVersion: string | null;
  /** Where the file said that its metamodels are, by namespace. Null for a location that is no URI. */
  readonly schemaLocations: Map<string, URI | null>;
  /** The comments and processing instructions before the root element. */
  readonly prolog: KeptNode[];
  /** What `xmi:XMI` had besides the roots. */
  readonly wrapper: KeptContent;
  readonly conventions: Conventions;
  readonly isSchemaBased: boolean;
  /** The file itself, if its layout is to be kept. */
  original: Original | null;
}

/** Followed by the version, this is the namespace of XMI 2.1. */
export const VERSIONED_XMI = 'http://schema.omg.org/spec/XMI/';
