import type { URI } from '@emfkit/common-util';
import type { ResourceSet } from '../resource-set/resource-set.js';
import type { EObject } from '../types/e-object.js';
import type { ContentHandler } from './content-handler.js';
import type { FragmentSyntax } from './name-index.js';
import type { SourceLocation, Problem } from './problems.js';
import type { Resource } from './resource.js';

/** A way to keep a model in a file. Its options are part of the value. */
export interface Format {
  /** Formats of one name differ only in their options, and understand each other's `details`. */
  readonly name: string;
  /** The file extensions that it claims, in lower case and without the dot. */
  readonly extensions: readonly string[];
  /** The bytes that all its files start with. A file that does is read with this format, whatever its extension. */
  readonly signature?: readonly number[];
  /** Whether it takes the files that no format claims by extension or content. */
  readonly isDefault?: boolean;
  /** The content types that it reads. */
  readonly contentTypes?: readonly string[];
  /** What recognises its files. A resource set with this format gets them. */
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
  /** The set that the file will join. Look up packages in it, but do not change it. */
  readonly resourceSet: ResourceSet;
  /** Whether the content was given as text. The bytes are then UTF-8, whatever it declares. */
  readonly isText: boolean;
  /** Whether to note where each object stands. */
  readonly locations: boolean;
  /** That of the load. It is checked before and after `read`, too. */
  readonly signal?: AbortSignal;
  /** Loads a file that is needed to go on, such as a metamodel. Null if it cannot be read. */
  load(uri: URI): Promise<Resource | null>;
}

/** What a format has read. */
export interface ParsedDocument {
  /** They become the contents of the resource. */
  readonly roots: readonly EObject[];
  /** An error among them fails the load, unless that is lenient. */
  readonly problems: readonly Problem[];
  /** The other files that it has proxies for, without fragments. */
  readonly references: Iterable<URI>;
  /** Where an object stood, if `locations` was asked for. */
  readonly locationOf?: (object: EObject) => SourceLocation | undefined;
  /** What the format needs in order to write the file as it was, such as its encoding. */
  readonly details?: unknown;
  /**
   * The content that is kept in `details` alone, as the problems of a save in another format. An error stops that
   * save, and a warning joins those of the resource.
   */
  readonly exclusive?: readonly Problem[];
}

/** What emfkit's own formats may add to what they have read. */
export interface DocumentTraits {
  /** Whether this very format can write the file again with nothing lost, despite its errors. */
  readonly isWhole?: boolean;
  /** How the file's tool refers to its objects. */
  readonly fragmentSyntax?: FragmentSyntax;
  /** Called once the roots are in their resource. What it returns is called when they leave it. */
  readonly onAttach?: (resource: Resource) => () => void;
}

/** What a format is given to write a file. */
export interface WriteContext {
  /** What references are to be relative to. */
  readonly uri: URI;
  /** The zone to write dates in. */
  readonly timeZone: string;
  /** Those of the `ParsedDocument`, if a format of this name read it. */
  readonly details: unknown;
}
