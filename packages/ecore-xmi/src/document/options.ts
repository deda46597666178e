import type { OptionRules } from '@emfkit/ecore/internal';

/** How XMI is read and written. docs/xmi.md has the details. */
export interface XMIOptions {
  /** Uses the XML names and shapes of the metamodel's ExtendedMetaData annotations, as for a schema-based model. */
  readonly extendedMetaData?: boolean;
  /** Keeps the elements and attributes that the metamodel lacks, and saves them again. Each is then only a warning. */
  readonly keepUnknown?: boolean;
  /**
   * Saves by changing only the text of what was edited, and gives new objects ids in the style of the file's other ids.
   * It must be on when the file is loaded.
   */
  readonly keepLayout?: boolean;
  /** Keeps the comments and processing instructions before the root element, such as a licence header. */
  readonly keepLeadingComments?: boolean;
  /**
   * Writes `xsi:nil` for a null that replaces an attribute's default. Eclipse reads that, but writes nothing in this
   * case.
   */
  readonly keepNulls?: boolean;
  /** The encoding to write. By default that of the file that was read, or else UTF-8. */
  readonly encoding?: string;
  /** The encoding to read, whatever the file declares. A byte order mark still wins. */
  readonly readEncoding?: string;
  /** The line end to write. By default the first one of the file that was read, or else a line feed. */
  readonly lineDelimiter?: '\n' | '\r\n' | '\r';
  /** An attribute starts a new line once a line is longer than this. By default 80 for `.ecore`, else no limit. */
  readonly lineWidth?: number;
  /** Whether to write `xsi:schemaLocation`. By default, only if the file that was read had one. */
  readonly schemaLocation?: boolean;
  /** Leaves out `xmi:version`, which an XML schema would not allow, unless the file needs XMI for something else. */
  readonly omitXMIVersion?: boolean;
  /** A file whose elements nest deeper is refused. By default 100,000. */
  readonly maxDepth?: number;
  /** Reading stops after this many errors, and lists no more warnings than this. By default 1,000. */
  readonly maxErrors?: number;
  /** How many characters the entities that a file declares may expand to in all. By default 10 million. */
  readonly maxEntityExpansion?: number;
}

export const RULES: OptionRules<XMIOptions> = {
  extendedMetaData: 'boolean',
  keepUnknown: 'boolean',
  keepLayout: 'boolean',
  keepLeadingComments: 'boolean',
  keepNulls: 'boolean',
  encoding: 'string',
  readEncoding: 'string',
  lineDelimiter: ['\n', '\r\n', '\r'],
  lineWidth: 'number',
  schemaLocation: 'boolean',
  omitXMIVersion: 'boolean',
  maxDepth: 'number',
  maxErrors: 'number',
  maxEntityExpansion: 'number',
};

/** The limits of a reader. */
export type Limits = Required<Pick<XMIOptions, 'maxDepth' | 'maxErrors' | 'maxEntityExpansion'>>;

export function limitsOf({
  maxDepth = 100_000,
  maxErrors = 1000,
  maxEntityExpansion = 10_000_000,
}: XMIOptions): Limits {
  return { maxDepth, maxErrors, maxEntityExpansion };
}
