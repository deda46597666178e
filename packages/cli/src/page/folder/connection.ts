import { URI } from '@emfkit/common-util';
import { IOError, type IOErrorCode } from '@emfkit/ecore';
import { DRAFTS_HEADER, FAILURE_HEADER, type FileNews, NO_VERSION, type Session } from '../../server/protocol.js';
import { TOKEN } from '../shared/page.js';

const RETRY_DELAY = 2000;

/** The calls of the server, as `protocol.ts` describes them. */
export class Connection {
  /** Hears when the server goes away, and when it is back. */
  onReachable: (isReachable: boolean) => void = () => {};
  onNews: (news: FileNews) => void = () => {};
  readonly #tab = Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
  /** What was last seen of each file. The server replaces only that. */
  readonly #versions = new Map<string, string>();

  /** Resolves once no news can be missed. */
  listen(wasLost = false): Promise<void> {
    const socket = new WebSocket(`ws://${location.host}${this.#url('events', { tab: this.#tab })}`);
    socket.onmessage = ({ data }) => this.onNews(JSON.parse(data as string) as FileNews);
    return new Promise((resolve) => {
      socket.onopen = () => resolve(wasLost ? this.onReachable(true) : undefined);
      socket.onclose = () => {
        resolve(this.onReachable(false));
        setTimeout(() => void this.listen(true), RETRY_DELAY);
      };
    });
  }

  async session(): Promise<Session> {
    return (await (await this.#ask('GET', 'session')).json()) as Session;
  }

  async read(uri: URI, firstBytes?: number): Promise<Uint8Array> {
    const query = { uri: uri.toString() };
    if (firstBytes !== undefined)
      return bytesOf(await this.#ask('GET', 'file', { ...query, first: String(firstBytes || 1) }));
    try {
      return await bytesOf(this.#noted(uri, await this.#ask('GET', 'file', query)));
    } catch (error) {
      if (error instanceof IOError && error.code === 'notFound') this.#versions.delete(query.uri);
      throw error;
    }
  }

  /** With null it deletes the file. */
  async write(uri: URI, bytes: Uint8Array | null): Promise<void> {
    const request = {
      headers: { 'If-Match': this.#versions.get(uri.toString()) ?? NO_VERSION },
      body: bytes && new Blob([bytes as Uint8Array<ArrayBuffer>]),
    };
    this.#noted(uri, await this.#ask(bytes ? 'PUT' : 'DELETE', 'file', { uri: uri.toString() }, request));
  }

  /** The bytes are empty if no draft waits. */
  async adoptDraft(): Promise<{ bytes: Uint8Array; others: number }> {
    const response = await this.#ask('POST', 'draft', { tab: this.#tab });
    return { bytes: await bytesOf(response), others: Number(response.headers.get(DRAFTS_HEADER)) };
  }

  /** With null it removes this tab's draft. */
  async keepDraft(body: Blob | null): Promise<void> {
    // A browser finishes only small requests for a tab that is closed.
    await this.#ask(
      body ? 'PUT' : 'DELETE',
      'draft',
      { tab: this.#tab },
      { body, keepalive: (body?.size ?? 0) < 60_000 },
    );
  }

  async version(side: 'base' | 'ours' | 'theirs'): Promise<Uint8Array> {
    return bytesOf(await this.#ask('GET', 'version', { side }));
  }

  async finish(isMerged: boolean): Promise<void> {
    await this.#ask('POST', 'finish', { merged: String(isMerged) });
  }

  #noted(uri: URI, response: Response): Response {
    this.#versions.set(uri.toString(), response.headers.get('ETag') ?? NO_VERSION);
    return response;
  }

  async #ask(
    method: string,
    path: string,
    query: Record<string, string> = {},
    request?: RequestInit,
  ): Promise<Response> {
    const subject = URI.parse(query.uri ?? location.origin);
    const response = await fetch(this.#url(path, query), { ...request, method }).catch((cause: unknown) => {
      throw new IOError('failed', subject, 'The command emfkit edit does not answer. Has it been stopped?', { cause });
    });
    const failure = response.headers.get(FAILURE_HEADER) ?? (response.ok ? null : 'failed');
    if (failure !== null) throw new IOError(failure as IOErrorCode, subject, await response.text());
    return response;
  }

  #url(path: string, query: Record<string, string>): string {
    return `/${path}?${new URLSearchParams({ ...query, token: TOKEN })}`;
  }
}

async function bytesOf(response: Response): Promise<Uint8Array> {
  return new Uint8Array(await response.arrayBuffer());
}
