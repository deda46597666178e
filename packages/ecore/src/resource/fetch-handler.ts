import type { URI } from '@emfkit/common-util';
import { IOError } from './problems.js';
import { tooLarge, type URIHandler } from './uri-handler.js';

/** Which URLs a resource set may ask for, and how. */
export interface FetchHandlerOptions {
  /** Only URLs at or below one of these are requested, whatever a file refers to. Redirects are not followed. */
  readonly allow: readonly (string | URL)[];
  /** Added to each request, such as `headers` or `credentials`. */
  readonly init?: RequestInit;
  /** In place of the global `fetch`. */
  readonly fetch?: typeof fetch;
}

/** Makes a handler that reads with GET, writes with PUT and deletes with DELETE. */
export function fetchHandler({ allow, init, fetch: send = fetch }: FetchHandlerOptions): URIHandler {
  const allowed = allow.map((each) => new URL(each));
  const canHandle = (uri: URI): boolean => {
    const url = URL.canParse(uri.toString()) ? new URL(uri.toString()) : null;
    // An escaped separator could be a way out of the folder, on a server that decodes before it resolves.
    if (url === null || /%(2f|5c)/i.test(url.pathname)) return false;
    const isBelow = ({ pathname }: URL): boolean => `${url.pathname}/`.startsWith(pathname.replace(/\/?$/, '/'));
    return allowed.some((base) => base.protocol === url.protocol && base.host === url.host && isBelow(base));
  };

  async function request<T>(uri: URI, options: RequestInit, take: (response: Response) => Promise<T>): Promise<T> {
    if (!canHandle(uri)) throw new IOError('denied', uri, 'The URL is not among those that are allowed.');
    try {
      const response = await send(uri.toString(), { ...init, ...options, redirect: 'error' });
      if (response.ok) return await take(response);
      await discard(response);
      const code = [404, 410].includes(response.status)
        ? 'notFound'
        : [401, 403].includes(response.status)
          ? 'denied'
          : 'failed';
      throw new IOError(code, uri, `The server answered ${response.status}.`);
    } catch (error) {
      if (error instanceof IOError || options.signal?.aborted) throw error;
      const { message, cause } = error as Error;
      throw new IOError('failed', uri, `The request failed: ${(cause as Error | undefined)?.message ?? message}`, {
        cause: error,
      });
    }
  }

  return {
    canHandle,
    read: (uri, { signal, firstBytes = Infinity, maxBytes = Infinity } = {}) =>
      request(uri, { method: 'GET', signal }, async (response) => {
        const bytes = await readUpTo(response, Math.min(firstBytes, maxBytes + 1));
        if (bytes.length > maxBytes) throw tooLarge(uri, maxBytes);
        return bytes;
      }),
    write: (uri, bytes, options) =>
      request(uri, { method: 'PUT', body: bytes as Uint8Array<ArrayBuffer>, signal: options?.signal }, discard),
    delete: (uri) => request(uri, { method: 'DELETE' }, discard),
  };
}

async function discard(response: Response): Promise<void> {
  await response.body?.cancel();
}

/** Stops reading once it has `limit` bytes or more. */
async function readUpTo(response: Response, limit: number): Promise<Uint8Array> {
  const reader = (response.body as ReadableStream<Uint8Array<ArrayBuffer>> | null)?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let length = 0; reader !== undefined && length < limit;) {
    const { value } = await reader.read();
    if (value === undefined) break;
    chunks.push(value);
    length += value.length;
  }
  await reader?.cancel();
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
