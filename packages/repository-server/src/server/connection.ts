import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describeValue } from '@emfkit/ecore/internal';
import { RepositoryError } from '@emfkit/repository';
import {
  HEARTBEAT,
  type Hello,
  type Method,
  PROTOCOL_VERSION,
  refusalOf,
  type ServerMessage,
} from '@emfkit/repository/internal';
import type { WebSocket } from 'ws';
import { timeOf } from '../store/log.js';
import { CALLS, checked, HELLO } from './arguments.js';
import { Answers, JSONText, writerOf } from './calls.js';
import type { Feed, Outlet } from './feed.js';
import { requireRole, type Visitor } from './guards.js';
import type { Repository } from './repository.js';

/** Nothing more is sent to a client while this many bytes are waiting for it. */
const BACKLOG = 1_000_000;
/** A client's socket is not read while this many of its messages are waiting, or two large ones. */
const [QUEUE, LARGE] = [16, 1_000_000];
/** How many searches of one client run in parallel with its other calls. A further search makes those calls wait. */
const SEARCHES = 4;

/**
 * One WebSocket. Its messages are answered one at a time, except for searches, so a client that is too fast only waits
 * longer.
 */
export class Connection implements Outlet {
  readonly id = randomUUID();
  /** Resolves when the socket has closed, and its last message is answered. */
  readonly ended: Promise<void>;
  readonly #queue: Buffer[] = [];
  /** The searches that are under way. */
  readonly #searches = new Set<{ readonly id: number; readonly stop: AbortController; readonly done: Promise<void> }>();
  #answers: Answers | null = null;
  #feed: Feed | null = null;
  #working: Promise<void> | null = null;
  #writer = '';
  #isEnding = false;
  #isPeer = false;
  /** Its peers as JSON, while there is no room to send them. */
  #peers: string | null = null;
  #silentBeats = 0;
  #lastBacklog = 0;

  constructor(
    private readonly socket: WebSocket,
    readonly visitor: Visitor,
    private readonly repository: Repository,
    private readonly checkTokens: () => Promise<void>,
  ) {
    const timer = setInterval(() => this.#beat(), HEARTBEAT);
    socket.on('message', (data: Buffer) => this.#receive(data));
    socket.on('pong', () => this.#answers && (this.#silentBeats = 0));
    socket.on('error', ({ message }) =>
      repository.note('info', 'session failed', { user: visitor.user.name, message }),
    );
    this.ended = new Promise((resolve) => socket.once('close', resolve)).then(async () => {
      clearInterval(timer);
      this.#isEnding = true;
      for (const { stop } of this.#searches) stop.abort();
      await this.#working;
      await Promise.all(Array.from(this.#searches, ({ done }) => done));
      this.#feed?.unfollow(this);
      if (this.#isPeer) repository.presence.leave(this.id);
      if (this.#answers) repository.note('info', 'session closed', { user: visitor.user.name, session: this.id });
    });
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  send(text: string): Promise<void> | undefined {
    if (this.socket.bufferedAmount + text.length < BACKLOG) return void this.socket.send(text);
    return new Promise((resolve) => this.socket.send(text, () => resolve()));
  }

  takesPatchOf(writer: string): boolean {
    return !this.#answers?.isLazy || writer === this.#writer;
  }

  /** Tells the client why, and closes. */
  fail(error: unknown): void {
    this.#close(this.repository.failed(error));
  }

  /** Answers the message that it is working on, and then closes. */
  async end(reason: RepositoryError): Promise<void> {
    this.#isEnding = true;
    await this.#working;
    this.#close(reason);
  }

  terminate(): void {
    this.socket.terminate();
  }

  #close(reason: RepositoryError): void {
    if (!this.isOpen) return;
    this.#isEnding = true;
    void this.#say({ type: 'bye', refusal: refusalOf(reason) });
    this.socket.resume();
    this.socket.close();
    setTimeout(() => this.socket.terminate(), 1000).unref();
  }

  #say(message: ServerMessage): Promise<void> | undefined {
    return this.send(JSON.stringify(message));
  }

  #receive(data: Buffer): void {
    if (this.#isEnding) return;
    if (this.#queue.push(data) >= QUEUE || (data.length > LARGE && this.#working !== null)) this.socket.pause();
    this.#working ??= this.#work();
  }

  async #work(): Promise<void> {
    for (let data; !this.#isEnding && (data = this.#queue.shift()) !== undefined;) {
      await this.#answer(data).catch((error: unknown) => this.fail(error));
      if (this.#queue.length > 0) await nextTurn();
    }
    this.#working = null;
    if (this.socket.isPaused) this.socket.resume();
  }

  async #answer(data: Buffer): Promise<void> {
    const message = parse(data);
    if (this.#answers === null) return this.#greet(message);
    const { type, id, method, args } = message;
    if (type === 'cancel') return this.#searches.forEach((each) => each.id === id && each.stop.abort());
    if (type !== 'call' || !Number.isSafeInteger(id))
      throw new RepositoryError('invalid', 'A message must be a call with a number as its id.');
    if (method !== 'find') return this.#reply(this.#answers, id as number, method, args);
    const stop = new AbortController();
    const replied = this.#reply(this.#answers, id as number, method, args, stop.signal);
    const done = replied.catch((error: unknown) => this.fail(error)).then(() => void this.#searches.delete(search));
    const search = { id: id as number, stop, done };
    if (this.#searches.add(search).size > SEARCHES) await done;
  }

  async #reply(answers: Answers, id: number, method: unknown, args: unknown, signal?: AbortSignal): Promise<void> {
    let text: string;
    try {
      if (typeof method !== 'string' || !Object.hasOwn(CALLS, method))
        throw new RepositoryError(
          'version',
          `The server does not know the call ${describeValue(method)}. It may be of an earlier release.`,
        );
      const [role, rules] = CALLS[method as Method];
      requireRole(this.visitor.user, role);
      if (method === 'lock' && !this.#isPeer)
        throw new RepositoryError('forbidden', 'Only a session that follows its branch can lock.');
      const result = await answers[method as Method](checked<never>(method, args, rules), signal);
      text = `"result":${result instanceof JSONText ? result.text : JSON.stringify(result)}`;
    } catch (error) {
      const refusal = this.repository.failed(error);
      // The client reconnects, and resends the calls that are safe to repeat.
      if (refusal.code === 'unavailable') throw error;
      text = `"refusal":${JSON.stringify(refusalOf(refusal))}`;
    }
    await this.send(`{"type":"reply","id":${id},${text}}`);
  }

  async #greet(message: Record<string, unknown>): Promise<void> {
    const { repository, id } = this;
    const { user } = this.visitor;
    if (message.type !== 'hello') throw new RepositoryError('invalid', 'The first message must be a hello.');
    if (message.version !== PROTOCOL_VERSION)
      throw new RepositoryError(
        'version',
        `The server speaks version ${PROTOCOL_VERSION} of the protocol, and the client ${describeValue(message.version)}.`,
      );
    const { client, branch, follows, after } = checked<Hello>('hello', message, HELLO);
    const feed = await repository.feed(branch);
    const { view } = feed;
    const head = { revision: view.revision, time: await timeOf(repository.database, view) };
    if (
      after &&
      (after.revision > view.revision || after.time !== (await timeOf(repository.database, view.at(after.revision))))
    )
      throw new RepositoryError(
        'notFound',
        `The branch no longer has the revision ${after.revision} of this session. It may have been restored from a backup.`,
      );

    this.#feed = feed;
    this.#writer = writerOf(user, client);
    this.#answers = new Answers(repository, feed, user, id, this.checkTokens);
    await this.#say({
      type: 'welcome',
      repository: repository.id,
      ...user,
      writer: this.#writer,
      head,
      limits: repository.limits,
    });
    repository.note('info', 'session opened', { user: user.name, session: id, branch });
    if (!follows) return;
    feed.follow(this, (after ?? head).revision);
    this.#isPeer = true;
    repository.presence.join({ id, name: user.name, branch: view.branch, selection: [], data: null }, (peers) =>
      this.#tellPeers(peers),
    );
  }

  #tellPeers(peers: string | null): void {
    const hasRoom = this.socket.bufferedAmount < BACKLOG;
    this.#peers = hasRoom ? null : peers;
    if (hasRoom && peers !== null) void this.send(`{"type":"peers","peers":${peers}}`);
  }

  /**
   * A client counts as alive if it answers pings, reads the data that is waiting for it, or is waiting for the server.
   */
  #beat(): void {
    const { socket } = this;
    const backlog = socket.bufferedAmount;
    const isAlive = backlog > 0 ? backlog < this.#lastBacklog : socket.isPaused;
    this.#lastBacklog = backlog;
    this.#silentBeats = isAlive ? 0 : this.#silentBeats + 1;
    if (this.#silentBeats > 3) return socket.terminate();
    if (backlog > 0 || !this.isOpen) return;
    socket.ping();
    void this.#say({ type: 'heartbeat' });
    this.#tellPeers(this.#peers);
  }
}

function parse(data: Buffer): Record<string, unknown> {
  try {
    const message: unknown = JSON.parse(data.toString());
    if (typeof message === 'object' && message !== null) return message as Record<string, unknown>;
  } catch {
    // It is refused below.
  }
  throw new RepositoryError('invalid', 'A message must be a JSON object.');
}
