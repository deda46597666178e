import type { URI } from '@emfkit/common-util';

/** What the start of a file tells about it. A property is absent if it is not known, or was not asked for. */
export interface ContentDescription {
  /** Whether the file is of the handler's kind. `indeterminate`: it may be, but nothing proves it. */
  readonly validity: 'valid' | 'indeterminate' | 'invalid';
  /** The kind of file, which picks the format that lists it in `contentTypes`. */
  readonly contentType?: string;
  /** The name of the encoding, in upper case. */
  readonly charset?: string;
  /** The mark that the file starts with. */
  readonly byteOrderMark?: ByteOrderMark;
  /** The first line end. */
  readonly lineDelimiter?: '\n' | '\r\n' | '\r';
}

/** The properties that take extra work to find. Validity and content type are always given. */
export type ContentProperty = 'charset' | 'byteOrderMark' | 'lineDelimiter';

/** A byte order mark, named by its encoding. */
export type ByteOrderMark = 'UTF-8' | 'UTF-16BE' | 'UTF-16LE';

/** What a content handler is asked. */
export interface ContentRequest {
  /** The file that is to be described. */
  readonly uri: URI;
  /** What to look for, besides validity and content type. */
  readonly properties: ReadonlySet<ContentProperty>;
  /** Shared by all handlers that are asked about one file, so that each need not parse it again. */
  readonly context: Map<unknown, unknown>;
}

/** Recognises one kind of file by its first bytes. */
export interface ContentHandler {
  /** Lower numbers are asked first. The default is 0, and the handlers of formats have 1000 or more. */
  readonly priority?: number;
  /** Whether to ask it about this URI at all. By default, yes. */
  canHandle?(uri: URI): boolean;
  /** `start` is at most the first 64 KiB, and may end in the middle of a character. */
  describe(start: Uint8Array, request: ContentRequest): ContentDescription;
}

/** How much of a file content handlers see. */
export const CONTENT_START = 65_536;

/** The byte order mark that some bytes start with. */
export function byteOrderMarkOf(bytes: Uint8Array): ByteOrderMark | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'UTF-8';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  return bytes[0] === 0xff && bytes[1] === 0xfe ? 'UTF-16LE' : undefined;
}

/** The content handlers of a resource set, by priority and then in the order that they were added. */
export class ContentHandlerRegistry implements Iterable<ContentHandler> {
  #handlers: readonly ContentHandler[] = [];

  /** Adds a handler, and returns the function that removes it. */
  add(handler: ContentHandler): () => void {
    this.#handlers = [...this.#handlers, handler].sort((a, b) => (a.priority ?? 0) - (b.priority ?? 0));
    return () => {
      this.#handlers = this.#handlers.filter((each) => each !== handler);
    };
  }

  /** The first handler's description that is `valid`; failing that, the first that is `indeterminate`. */
  describe(
    uri: URI,
    bytes: Uint8Array,
    properties: Iterable<ContentProperty> = ['charset', 'byteOrderMark', 'lineDelimiter'],
  ): ContentDescription {
    const request = { uri, properties: new Set(properties), context: new Map() };
    let best: ContentDescription = { validity: 'invalid' };
    for (const handler of this.#handlers) {
      if (handler.canHandle?.(uri) === false) continue;
      const description = handler.describe(bytes.subarray(0, CONTENT_START), request);
      if (description.validity === 'valid') return description;
      if (best.validity === 'invalid' && description.validity === 'indeterminate') best = description;
    }
    return best;
  }

  [Symbol.iterator](): Iterator<ContentHandler> {
    return this.#handlers[Symbol.iterator]();
  }
}
