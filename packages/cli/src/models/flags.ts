import { type Command, InvalidArgumentError, Option } from 'commander';

/** The flags of every subcommand that opens models. */
export interface ModelFlags {
  readonly metamodel?: readonly string[];
  readonly project?: string;
  readonly plugins?: readonly string[];
  readonly map?: readonly Mapping[];
  readonly extendedMetadata?: boolean;
  readonly timeZone?: string;
  readonly keepUnknown?: boolean;
  readonly keepLeadingComments?: boolean;
  /** Only `convert` has this as a flag. */
  readonly keepLayout?: boolean;
  readonly maxFileSize: number;
  readonly maxDepth?: number;
  readonly maxErrors?: number;
  readonly maxEntityExpansion?: number;
}

/** The command has a default of its own, because the editor's server needs the number too. */
const MAX_FILE_SIZE = '500M';

/** The two sides of a `--map`. */
export type Mapping = readonly [prefix: string, target: string];

/** Declares the `ModelFlags` on a subcommand. */
export function withModelFlags(command: Command): Command {
  return command
    .optionsGroup('Finding files:')
    .option('-m, --metamodel <file|dir>', 'an .ecore or .xsd file, or a folder of them; may repeat', repeated(String))
    .option('--project <dir>', 'the folder in which to find metamodels and referenced files, at any depth')
    .option(
      '--plugins <dir|jar>',
      'plug-ins for the project, as in an Eclipse installation; may repeat',
      repeated(String),
    )
    .option('--map <prefix=dir>', 'read the URIs with this prefix from there; may repeat', repeated(mapping))
    .optionsGroup('Reading and writing:')
    .option('--extended-metadata', 'use the XML names of a schema-based metamodel')
    .option('--time-zone <zone>', 'the zone of dates, such as Europe/Berlin or +01:00 (default: UTC)', timeZone)
    .option('--keep-unknown', 'keep the elements and attributes that the metamodel lacks')
    .option('--keep-leading-comments', 'keep the comments before the root, such as a licence')
    .optionsGroup('Limits:')
    .addOption(
      new Option('--max-file-size <bytes>', 'the largest file')
        .argParser(amount)
        .default(amount(MAX_FILE_SIZE), MAX_FILE_SIZE),
    )
    .option('--max-depth <levels>', 'the deepest nesting (default: 100k)', amount)
    .option('--max-errors <count>', 'the errors after which reading stops (default: 1k)', amount)
    .option('--max-entity-expansion <chars>', 'what XML entities may expand to (default: 10M)', amount);
}

/** The flags of the subcommands that evaluate OCL. */
export interface OclFlags {
  readonly ocl?: readonly string[];
  readonly budget?: number;
}

/** Declares the `OclFlags` on a subcommand. `documents` is the help of `--ocl`, if that is not about invariants. */
export function withOclFlags(command: Command, documents = 'a Complete OCL document to check; may repeat'): Command {
  return command
    .option('--ocl <rules>', documents, repeated(String))
    .option('--budget <steps>', 'the most steps that a query, or a rule of --ocl on one object, may take', amount);
}

/** Makes the parser of a flag collect all its values. */
export function repeated<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

function mapping(text: string): Mapping {
  const match = /^([^=]+)=(.+)$/s.exec(text);
  if (match === null) throw new InvalidArgumentError('Write PREFIX=DIR, as in platform:/resource/books/=../books.');
  return [match[1], match[2]];
}

function timeZone(text: string): string {
  if (/^(Z|[+-](0\d|1[0-8]):?[0-5]\d)$/.test(text)) return text;
  try {
    return new Intl.DateTimeFormat('en', { timeZone: text }).resolvedOptions().timeZone;
  } catch {
    throw new InvalidArgumentError('Give a name such as Europe/Berlin, or an offset such as +01:00.');
  }
}

/** Reads a whole number above 0, which may end in `k`, `M` or `G`. */
export function amount(text: string): number {
  const match = /^([1-9]\d*)([kmg]?)$/.exec(text.toLowerCase());
  if (match === null) throw new InvalidArgumentError('Give a whole number above 0, such as 5000, 5k, 800M or 1G.');
  return Number(match[1]) * 1000 ** ['', 'k', 'm', 'g'].indexOf(match[2]);
}
