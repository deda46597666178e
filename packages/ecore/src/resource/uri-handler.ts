import type { URI } from '@emfkit/common-util';
import { IOError } from './problems.js';

/** How much of a file to read. */
export interface ReadOptions {
  /** Once it is aborted, the read should reject with its reason. */
  readonly signal?: AbortSignal;
  /** Only this many bytes from the start are needed. A handler may give more. */
  readonly firstBytes?: number;
  /** A longer file will be refused, so a handler that can tell early should throw `tooLarge`. */
  readonly maxBytes?: number;
}

/** Reads and writes the bytes behind some URIs. It reports failure with an `IOError`. */
export interface URIHandler {
  /** Whether the URI is for this handler. It is asked after `uriMap` has been applied. */
  canHandle(uri: URI): boolean;
  /** The content. A missing file has the code `notFound`, which leaves references to it as proxies. */
  read(uri: URI, options?: ReadOptions): Promise<Uint8Array>;
  /** Replaces the content as a whole, or not at all. */
  write(uri: URI, bytes: Uint8Array, options?: { readonly signal?: AbortSignal }): Promise<void>;
  /** Removes the file, if this handler can. */
  delete?(uri: URI): Promise<void>;
  /** The URI for a location that is given without a scheme, if this handler knows what that is relative to. */
  locate?(path: string): URI;
  /**
   * The canonical URI of a file that several URIs lead to, for example through links. A resource set has one resource
   * for all of them.
   */
  identify?(uri: URI): URI;
  /** What a folder holds, in any order. The URI ends in a slash. Only a project asks for this. */
  list?(uri: URI): Promise<FolderEntry[]>;
}

/** Something in a folder. */
export interface FolderEntry {
  /** Its name, without escapes. */
  readonly name: string;
  /** For a link, `identify` tells where it leads. */
  readonly kind: 'file' | 'folder' | 'link';
}

/** Keeps files in memory, under `memory:` URIs. A path such as `a/b.xmi` stands for `memory:/a/b.xmi`. */
export interface MemoryHandler extends URIHandler {
  /** The bytes by URI. */
  readonly files: Map<string, Uint8Array>;
}

/** The error for a file over the limit of a resource set. */
export function tooLarge(uri: URI, maxBytes: number): IOError {
  return new IOError('tooLarge', uri, `The file is larger than the limit of ${maxBytes} bytes. Raise maxFileSize.`);
}
