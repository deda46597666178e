import type { URI } from '@emfkit/common-util';
import { checkOptions } from '../basics/options.js';
import { Patience } from './patience.js';
import { IOError, type IOErrorCode } from './problems.js';
import { tooLarge, type URIHandler } from './uri-handler.js';

/** Which URLs a resource set may ask for, and how. */
export interface FetchHandlerOptions {
  /** Only URLs at or below one of these are requested, whatever a file refers to. Redirects are not followed. */
  readonly allow: readonly (string | URL)[];
  /** Added to each request, such as `headers`, `credentials` or a `signal`. */
  readonly init?: RequestInit;
  /**
   * How many milliseconds to wait for a server's response, and for each further part of it. By default 30,000;
   * `Infinity` waits for ever. A PUT gets that time again for each megabyte that it sends.
   */
  readonly timeout?: number;
  /** In place of the global `fetch`. */
  readonly fetch?: typeof fetch;
}

const CODES: Record<number, IOErrorCode | undefined> = {
  401: 'denied',
  403: 'denied',
  404: 'notFound',
  410: 'notFound',
};

/**
 * Makes a handler that reads with GET, writes with PUT and deletes with DELETE. A PUT has `If-Match` with the `ETag`
 * that the handler last got for the URL, so a server can refuse to overwrite what somebody else has saved since.
 */
export function fetchHandler(options: FetchHandlerOptions): URIHandler {
  checkOptions('fetchHandler', options, { allow: 'list', init: 'object', timeout: 'number', fetch: 'function' });
  const { allow, init, timeout = 30_000, fetch: send = fetch } = options;
  if (!(timeout > 0)) throw new TypeError("The option 'timeout' of fetchHandler must be above 0.");
  const versions = new Map<string, string>();
  const allowed = allow.map((each) => new URL(each));
  const canHandle = (uri: URI): boolean => {
    const url = URL.canParse(uri.toString()) ? new URL(uri.toString()) : null;
    // An escaped separator could be a way out of the folder, on a server that decodes before it resolves.
    if (url === null || /%(2f|5c)/i.test(url.pathname)) return false;
    const isBelow = ({ pathname }: URL): boolean => `${url.pathname}/`.startsWith(pathname.replace(/\/?$/, '/'));
    return allowed.some((base) => base.protocol === url.protocol && base.host === url.host && isBelow(base));
  };

  async function request<T>(
    uri: URI,
    { method, body, headers: own = {}, signal }: RequestParts,
    take: (response: Response, patience: Patience) => T | Promise<T>,
  ): Promise<T> {
    if (!canHandle(uri)) throw new IOError('denied', uri, 'The URL is not among those that are allowed.');
    const headers = { ...own, ...Object.fromEntries(new Headers(init?.headers)) };
    const silence = (): IOError =>
      new IOError('failed', uri, `The server was silent for ${timeout} ms. Raise the timeout if it needs longer.`);
    const patience = new Patience([signal, init?.signal], silence);
    try {
      patience.signal.throwIfAborted();
      const sent = send(uri.toString(), { ...init, method, body, headers, signal: patience.signal, redirect: 'error' });
      const response = await patience.wait(sent, timeout * (1 + (body?.length ?? 0) / 1e6));
      if (response.ok) return await take(response, patience);
      discard(response);
      const code = CODES[response.status] ?? 'failed';
      if (code === 'notFound') versions.delete(uri.toString());
      const why = response.status === 412 ? ': the file has changed there since it was read. Reload it first' : '';
      throw new IOError(code, uri, `The server answered ${response.status}${why}.`);
    } catch (error) {
      patience.signal.throwIfAborted();
      if (error instanceof IOError) throw error;
      const { message, cause } = error as Error;
      throw new IOError('failed', uri, `The request failed: ${(cause as Error | undefined)?.message ?? message}`, {
        cause: error,
      });
    } finally {
      patience.dispose();
    }
  }

  function noteVersion(uri: URI, response: Response): void {
    const tag = response.headers.get('etag');
    // A weak tag never matches in `If-Match`.
    if (tag === null || tag.startsWith('W/')) versions.delete(uri.toString());
    else versions.set(uri.toString(), tag);
  }

  function put(uri: URI, bytes: Uint8Array, signal?: AbortSignal): Promise<void> {
    const version = versions.get(uri.toString());
    const headers = { 'content-type': mediaTypeOf(bytes), ...(version !== undefined && { 'if-match': version }) };
    return request(uri, { method: 'PUT', body: bytes as Uint8Array<ArrayBuffer>, headers, signal }, (response) => {
      noteVersion(uri, response);
      discard(response);
    });
  }

  /** The latest PUT to each URL. The next PUT waits for it, because it needs the `ETag` from its response. */
  const writes = new Map<string, Promise<void>>();

  return {
    canHandle,
    read: (uri, { signal, firstBytes = Infinity, maxBytes = Infinity } = {}) =>
      request(uri, { method: 'GET', signal }, async (response, patience) => {
        const bytes = await readUpTo(response, Math.min(firstBytes, maxBytes + 1), patience, timeout);
        if (bytes.length > maxBytes) throw tooLarge(uri, maxBytes);
        // A look at the first bytes does not bring a resource up to date.
        if (firstBytes === Infinity) noteVersion(uri, response);
        return bytes;
      }),
    write(uri, bytes, { signal } = {}) {
      const url = uri.toString();
      const start = (): Promise<void> => put(uri, bytes, signal);
      const done = (writes.get(url)?.then(start, start) ?? start()).finally(() => {
        if (writes.get(url) === done) writes.delete(url);
      });
      writes.set(url, done);
      return done;
    },
    delete: (uri) =>
      request(uri, { method: 'DELETE' }, (response) => {
        versions.delete(uri.toString());
        discard(response);
      }),
  };
}

interface RequestParts {
  readonly method: string;
  readonly body?: Uint8Array<ArrayBuffer>;
  readonly headers?: Record<string, string>;
  readonly signal?: AbortSignal;
}

/** Goes by the content, as any extension can hold any format. */
function mediaTypeOf(bytes: Uint8Array): string {
  // Skips byte order marks, the zeros of UTF-16 and white space to find the first significant character.
  const first = String.fromCharCode(bytes.subarray(0, 1024).find((byte) => byte > 0x20 && byte < 0xbb) ?? 0);
  return first === '<' ? 'application/xml' : '{['.includes(first) ? 'application/json' : 'application/octet-stream';
}

function discard(response: Response): void {
  response.body?.cancel().catch(() => {});
}

/** Stops reading once it has `limit` bytes or more. */
async function readUpTo(response: Response, limit: number, patience: Patience, timeout: number): Promise<Uint8Array> {
  const reader = (response.body as ReadableStream<Uint8Array<ArrayBuffer>> | null)?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let length = 0; reader !== undefined && length < limit;) {
    const { value } = await patience.wait(reader.read(), timeout);
    if (value === undefined) break;
    chunks.push(value);
    length += value.length;
  }
  reader?.cancel().catch(() => {});
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
