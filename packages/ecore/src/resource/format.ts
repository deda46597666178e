import type { URI } from '@emfkit/common-util';
import type { ResourceSet } from '../resource-set/resource-set.js';
import type { EObject } from '../types/e-object.js';
import type { ContentHandler } from './content-handler.js';
import type { Location, Problem } from './problems.js';
import type { Resource } from './resource.js';

/** A way to keep a model in a file. Its options are part of the value. */
export interface Format {
  /** Formats of one name differ only in their options, and understand each other's `details`. */
  readonly name: string;
  /** The file extensions that it claims, in lower case and without the dot. */
  readonly extensions: readonly string[];
  /** Whether it takes the files that no format claims by extension or content. */
  readonly isDefault?: boolean;
  /** The content types that it reads. */
  readonly contentTypes?: readonly string[];
  readonly contentHandlers?: readonly ContentHandler[];
  /** Builds the objects of a file, apart from any resource. What is wrong with the file is returned, not thrown. */
  read(bytes: Uint8Array, context: ReadContext): ParsedDocument | Promise<ParsedDocument>;
  /** Throws a `SaveError` if the file would not hold all of the resource. */
  write(resource: Resource, context: WriteContext): Uint8Array;
}

/** What a format is given to read a file. */
export interface ReadContext {
  /** What the file's references are relative to. */
  readonly uri: URI;
  readonly resourceSet: ResourceSet;
  /** Whether to note where each object stands. */
  readonly locations: boolean;
  readonly signal?: AbortSignal;
  /** Loads a file that is needed to go on, such as a metamodel. Null if it cannot be read. */
  load(uri: URI): Promise<Resource | null>;
}

/** What a format has read. */
export interface ParsedDocument {
  readonly roots: readonly EObject[];
  readonly problems: readonly Problem[];
  /** The other files that it has proxies for, without fragments. */
  readonly references: Iterable<URI>;
  readonly locationOf?: (object: EObject) => Location | undefined;
  /** What the format needs in order to write the file as it was, such as its encoding. */
  readonly details?: unknown;
  /** The content that is kept in `details` alone, as the errors that a save in another format has. */
  readonly exclusive?: readonly Problem[];
}

/** What a format is given to write a file. */
export interface WriteContext {
  /** What references are to be relative to. */
  readonly uri: URI;
  readonly timeZone: string;
  /** Those of the `ParsedDocument`, if a format of this name read it. */
  readonly details: unknown;
}
