import {
  type ArgumentsOf,
  HEARTBEAT,
  type Hello,
  type Method,
  PROTOCOL_VERSION,
  type ResultOf,
  type ServerMessage,
  SESSION_PATH,
  SUBPROTOCOL,
  TOKEN_PREFIX,
  type Welcome,
} from '../protocol/messages.js';
import { errorOf, RepositoryError } from '../protocol/repository-error.js';
import { type Address, whyRefused } from './address.js';

/** What a link asks and tells its owner. */
export interface LinkOwner {
  hello(): Omit<Hello, 'type' | 'version'>;
  /** Called for each connection that is made. */
  welcomed?(welcome: Welcome): void;
  received?(message: ServerMessage): void;
  /** The connection is lost, and will be made again. */
  interrupted?(reason: RepositoryError): void;
  /** The link has ended for good. */
  ended?(reason: RepositoryError): void;
}

/** The part of a WebSocket that browsers and `ws` have in common. */
interface Socket {
  onopen: (() => void) | null;
  onmessage: ((event: { data: unknown }) => void) | null;
  onclose: ((event: { code: number }) => void) | null;
  onerror: (() => void) | null;
  send(text: string): void;
  close(): void;
  terminate?(): void;
}

interface Call {
  readonly method: Method;
  readonly text: string;
  readonly resolve: (result: never) => void;
  readonly reject: (error: unknown) => void;
}

/** The calls that are safe to repeat. If the connection is lost, they are sent again on the next one. */
const REPEATABLE = new Set<Method>([
  'head',
  'files',
  'read',
  'locate',
  'objects',
  'list',
  'referrers',
  'find',
  'changes',
  'commit',
  'log',
  'patch',
  'branches',
  'tokens',
]);
const [SHORTEST_WAIT, LONGEST_WAIT] = [40, 2000];
const MESSAGE_TOO_BIG = 1009;

/** A connection to a server that reconnects whenever it is lost. */
export class Link {
  /** Resolves with the first connection. If that cannot be made, it rejects, and there are no more attempts. */
  readonly opened: Promise<Welcome>;
  /** The server's `welcome` on the current connection, or null while there is none. */
  welcome: Welcome | null = null;
  readonly #calls = new Map<number, Call>();
  #first: Pick<Call, 'resolve' | 'reject'> | null = null;
  #socket: Socket | null = null;
  #end: RepositoryError | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #heardAt = 0;
  #wait = SHORTEST_WAIT;
  #count = 0;

  constructor(
    private readonly address: Address,
    private readonly owner: LinkOwner,
  ) {
    this.opened = new Promise((resolve, reject) => (this.#first = { resolve, reject }));
    void this.#connect();
  }

  /**
   * Waits for a connection if there is none. A call that is not repeatable rejects if the connection is lost before the
   * answer arrives.
   */
  call<M extends Method>(method: M, args: ArgumentsOf<M>, signal?: AbortSignal): Promise<ResultOf<M>> {
    if (this.#end !== null) return Promise.reject(this.#end);
    const id = ++this.#count;
    const cancel = (): void => {
      this.#calls.get(id)?.reject(signal?.reason);
      if (this.#calls.delete(id) && this.welcome !== null) this.#socket?.send(JSON.stringify({ type: 'cancel', id }));
    };
    const answer = new Promise<ResultOf<M>>((resolve, reject) => {
      const text = JSON.stringify({ type: 'call', id, method, args });
      this.#calls.set(id, { method, text, resolve, reject });
      if (this.welcome !== null) this.#socket?.send(text);
    });
    signal?.addEventListener('abort', cancel);
    return signal ? answer.finally(() => signal.removeEventListener('abort', cancel)) : answer;
  }

  close(reason = new RepositoryError('closed', 'The session is closed.')): void {
    if (this.#end !== null) return;
    this.#end = reason;
    this.#release()?.close();
    for (const { reject } of [...this.#calls.values(), ...(this.#first ? [this.#first] : [])]) reject(reason);
    this.#calls.clear();
    this.owner.ended?.(reason);
  }

  async #connect(): Promise<void> {
    const { base, token } = this.address;
    const hex = Array.from(new TextEncoder().encode(token), (byte) => byte.toString(16).padStart(2, '0')).join('');
    const socket = await openSocket(new URL(SESSION_PATH, base).href.replace(/^http/, 'ws'), [
      SUBPROTOCOL,
      TOKEN_PREFIX + hex,
    ]);
    socket.onerror = () => {};
    if (this.#end !== null) return socket.close();
    this.#socket = socket;
    let wasOpen = false;
    socket.onopen = () => {
      wasOpen = true;
      socket.send(JSON.stringify({ type: 'hello', version: PROTOCOL_VERSION, ...this.owner.hello() }));
    };
    socket.onmessage = ({ data }) => this.#receive(JSON.parse(data as string) as ServerMessage);
    socket.onclose = ({ code }) => {
      if (code === MESSAGE_TOO_BIG)
        return this.#lose(new RepositoryError('tooLarge', "A message was over the server's limit."));
      if (wasOpen) return this.#lose(new RepositoryError('unavailable', `The connection to ${base.href} was lost.`));
      this.#release();
      void whyRefused(this.address).then((reason) => this.#lose(reason));
    };
    this.#heardAt = Date.now();
    this.#watch();
  }

  /** Detects a connection that has died without being closed, by the absence of messages. */
  #watch(wasSilent = false): void {
    this.#timer = setTimeout(() => {
      // One late check proves nothing, since this process may have been busy or suspended.
      const isSilent = Date.now() - this.#heardAt > 2 * HEARTBEAT;
      if (isSilent && wasSilent)
        this.#lose(new RepositoryError('unavailable', `${this.address.base.href} does not answer.`));
      else this.#watch(isSilent);
    }, HEARTBEAT);
  }

  #receive(message: ServerMessage): void {
    this.#heardAt = Date.now();
    if (message.type === 'bye') return this.#lose(errorOf(message.refusal));
    if (message.type === 'welcome') return this.#greet(message);
    if (message.type !== 'reply') return this.owner.received?.(message);
    const call = this.#calls.get(message.id);
    this.#calls.delete(message.id);
    this.#wait = SHORTEST_WAIT;
    if (message.refusal) call?.reject(errorOf(message.refusal));
    else call?.resolve(message.result as never);
  }

  #greet(welcome: Welcome): void {
    if (this.welcome !== null) return;
    this.welcome = welcome;
    for (const { text } of this.#calls.values()) this.#socket?.send(text);
    this.#first?.resolve(welcome as never);
    this.#first = null;
    this.owner.welcomed?.(welcome);
  }

  #lose(reason: RepositoryError): void {
    if (this.#end !== null) return;
    if (reason.code !== 'unavailable' || this.#first !== null) return this.close(reason);
    const wereSent = this.welcome !== null;
    const socket = this.#release();
    if (socket?.terminate) socket.terminate();
    else socket?.close();
    for (const [id, { method, reject }] of wereSent ? this.#calls : []) {
      if (REPEATABLE.has(method)) continue;
      this.#calls.delete(id);
      reject(new RepositoryError('unavailable', `${reason.message} The ${method} may or may not have taken effect.`));
    }
    this.#timer = setTimeout(() => void this.#connect(), this.#wait * (0.5 + Math.random() / 2));
    this.#wait = Math.min(this.#wait * 2, LONGEST_WAIT);
    this.owner.interrupted?.(reason);
  }

  #release(): Socket | null {
    const socket = this.#socket;
    if (socket !== null) socket.onopen = socket.onmessage = socket.onclose = null;
    clearTimeout(this.#timer);
    this.#socket = this.welcome = null;
    return socket;
  }
}

/** Node uses `ws`, since release 20 has no WebSocket of its own. */
async function openSocket(url: string, protocols: string[]): Promise<Socket> {
  const { WebSocket: Own, process } = globalThis as {
    WebSocket?: new (...args: unknown[]) => Socket;
    process?: NodeJS.Process;
  };
  if (Own !== undefined && (process?.versions?.node === undefined || 'document' in globalThis))
    return new Own(url, protocols);
  const { WebSocket } = await import('ws');
  return new WebSocket(url, protocols, { maxPayload: 0 }) as unknown as Socket;
}
