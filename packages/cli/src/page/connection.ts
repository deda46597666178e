import { URI } from '@emfkit/common-util';
import { IOError, type IOErrorCode, type URIHandler } from '@emfkit/ecore';
import type { FileWatcher } from '@emfkit/workspace';
import { FAILURE_HEADER, NO_VERSION, type Session, type Whereabouts } from '../server/protocol.js';

/** The files behind the server, as a URI handler and a watcher. */
export class Connection implements URIHandler, FileWatcher {
  /** Hears when the server goes away, and when it is back. */
  onReachable: (isReachable: boolean) => void = () => {};
  /** Hears of each file that may have changed, while there is a watch. */
  onChanged: (uri: URI) => void = () => {};
  readonly #token = new URLSearchParams(location.search).get('token') ?? '';
  readonly #access = new Map<string, Whereabouts['access']>();
  /** What was last seen of each file. The server replaces only that. */
  readonly #versions = new Map<string, string>();

  async session(): Promise<Session> {
    return (await (await this.#ask(URI.parse(location.origin), this.#url('session'))).json()) as Session;
  }

  /** Where some URIs lead. Only then can their files be read. */
  async placesOf(uris: readonly URI[]): Promise<URI[]> {
    const body = JSON.stringify(uris.map(String));
    const response = await this.#ask(uris[0], this.#url('locate'), { method: 'POST', body });
    const found = (await response.json()) as Whereabouts[];
    for (const { uri, access } of found) this.#access.set(uri, access);
    return found.map(({ uri }) => URI.parse(uri));
  }

  isWritable(uri: URI): boolean {
    return this.#access.get(uri.toString()) === 'write';
  }

  contains(uri: URI): boolean {
    return (this.#access.get(uri.toString()) ?? 'none') !== 'none';
  }

  canHandle(uri: URI): boolean {
    return this.contains(uri);
  }

  async read(uri: URI): Promise<Uint8Array> {
    try {
      return new Uint8Array(await (await this.#transfer(uri)).arrayBuffer());
    } catch (error) {
      if (error instanceof IOError && error.code === 'notFound') this.#versions.delete(uri.toString());
      throw error;
    }
  }

  async write(uri: URI, bytes: Uint8Array): Promise<void> {
    const headers = { 'If-Match': this.#versions.get(uri.toString()) ?? NO_VERSION };
    await this.#transfer(uri, { method: 'PUT', headers, body: bytes as Uint8Array<ArrayBuffer> });
  }

  watch(onEvent: Parameters<FileWatcher['watch']>[0]): ReturnType<FileWatcher['watch']> {
    const source = new EventSource(this.#url('events'));
    const tell = (text: string): void => {
      const uri = URI.parse(text);
      onEvent({ kind: 'changed', uri });
      this.onChanged(uri);
    };
    let wasLost = false;
    source.onmessage = ({ data }) => tell(JSON.parse(data as string) as string);
    source.onerror = () => {
      wasLost = true;
      this.onReachable(false);
    };
    source.onopen = () => {
      if (!wasLost) return;
      this.onReachable(true);
      for (const uri of this.#versions.keys()) tell(uri);
    };
    return {
      ready: new Promise((resolve) => source.addEventListener('open', () => resolve())),
      dispose: () => source.close(),
    };
  }

  async #transfer(uri: URI, request?: RequestInit): Promise<Response> {
    const response = await this.#ask(uri, this.#url('file', { uri: uri.toString() }), request);
    this.#versions.set(uri.toString(), response.headers.get('ETag') ?? NO_VERSION);
    return response;
  }

  async #ask(subject: URI, url: string, request?: RequestInit): Promise<Response> {
    const response = await fetch(url, request).catch((cause: unknown) => {
      throw new IOError('failed', subject, 'The command emfkit edit does not answer. Has it been stopped?', { cause });
    });
    const failure = response.headers.get(FAILURE_HEADER) ?? (response.ok ? null : 'failed');
    if (failure !== null) throw new IOError(failure as IOErrorCode, subject, await response.text());
    return response;
  }

  #url(path: string, query: Record<string, string> = {}): string {
    return `/${path}?${new URLSearchParams({ ...query, token: this.#token })}`;
  }
}
