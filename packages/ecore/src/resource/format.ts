import type { URI } from '@emfkit/common-util';
import type { ResourceSet } from '../resource-set/resource-set.js';
import type { EObject } from '../types/e-object.js';
import type { ContentHandler } from './content-handler.js';
import type { FragmentSyntax } from './name-index.js';
import type { SourceLocation, Problem } from './problems.js';
import type { Resource } from './resource.js';

/** A file format for models. Its options are fixed when the format object is made. */
export interface Format {
  /**
   * The name of the format. Formats with the same name differ only in their options, and understand each other's
   * `details`.
   */
  readonly name: string;
  /** The file extensions that it claims, in lower case and without the dot. */
  readonly extensions: readonly string[];
  /**
   * The bytes that all its files start with. A file that starts with them is read with this format, whatever its
   * extension.
   */
  readonly signature?: readonly number[];
  /** Whether it takes the files that no format claims by extension or content. */
  readonly isDefault?: boolean;
  /** The content types that it reads. */
  readonly contentTypes?: readonly string[];
  /** The handlers that recognise its files. They are added to each resource set that has this format. */
  readonly contentHandlers?: readonly ContentHandler[];
  /** Builds the objects of a file, outside any resource. Problems with the file are returned, not thrown. */
  read(bytes: Uint8Array, context: ReadContext): ParsedDocument | Promise<ParsedDocument>;
  /** Throws a `SaveError` if the file would not hold all of the resource. */
  write(resource: Resource, context: WriteContext): Uint8Array;
}

/** What a format is given to read a file. */
export interface ReadContext {
  /** The URI that the file's references are relative to. */
  readonly uri: URI;
  /** The set that the file will join. Look up packages in it, but do not change it. */
  readonly resourceSet: ResourceSet;
  /** Whether the content was given as text. The bytes are then UTF-8, whatever it declares. */
  readonly isText: boolean;
  /** Whether to record the position of each object in the file. */
  readonly locations: boolean;
  /** The signal of the load. The resource set also checks it before and after `read`. */
  readonly signal?: AbortSignal;
  /** Loads a file that is needed to go on, such as a metamodel. Null if it cannot be read. */
  load(uri: URI): Promise<Resource | null>;
}

/** What a format has read. */
export interface ParsedDocument {
  /** The root objects, which become the contents of the resource. */
  readonly roots: readonly EObject[];
  /** What is wrong with the file. An error fails the load, unless the load is lenient. */
  readonly problems: readonly Problem[];
  /** The other files that it has proxies for, without fragments. */
  readonly references: Iterable<URI>;
  /** The position of an object in the file, if `locations` was asked for. */
  readonly locationOf?: (object: EObject) => SourceLocation | undefined;
  /** What the format needs in order to write the file as it was, such as its encoding. */
  readonly details?: unknown;
  /**
   * The problems that a save in another format would have, because some content is kept only in `details`. An error
   * stops such a save, and a warning is added to the resource's warnings.
   */
  readonly exclusive?: readonly Problem[];
}

/** What emfkit's own formats may add to what they have read. */
export interface DocumentTraits {
  /** Whether this very format can write the file again with nothing lost, despite its errors. */
  readonly isWhole?: boolean;
  /** How the file's tool refers to its objects. */
  readonly fragmentSyntax?: FragmentSyntax;
  /** Called once the roots are in their resource. The function that it returns is called when they leave it. */
  readonly onAttach?: (resource: Resource) => () => void;
}

/** What a format is given to write a file. */
export interface WriteContext {
  /** The URI that references should be relative to. */
  readonly uri: URI;
  /** The zone to write dates in. */
  readonly timeZone: string;
  /** The `details` of the `ParsedDocument`, if a format of this name read the file. */
  readonly details: unknown;
}
