import { RepositoryError } from '@emfkit/repository';
import type { CommitRequest } from '../commits/round.js';
import type { Database } from '../database/database.js';
import type { Location } from '../database/open-database.js';
import { FileThread } from '../files/file-thread.js';
import type { Jobs } from '../files/jobs.js';
import { Finder } from '../reads/finder.js';
import { Metamodels } from '../reads/metamodels.js';
import { allBranches, viewOf } from '../store/branches.js';
import { Log } from '../store/log.js';
import { Feed } from './feed.js';
import { DEFAULT_LIMITS, type Limits, type LogEntry, type ServeOptions } from './options.js';
import { Presence } from './presence.js';

/** How long the application's hook may take, in milliseconds. */
const HOOK_TIME = 10_000;

/** What the connections and the requests of one server share. */
export class Repository {
  readonly limits: Limits;
  readonly presence: Presence;
  readonly log = new Log();
  readonly metamodels: Metamodels;
  readonly finder = new Finder();
  readonly #feeds = new Map<number, Feed>();
  readonly #files: FileThread;
  readonly #beforeCommit?: (request: CommitRequest) => Promise<void>;
  #lastFailure = '';

  constructor(
    readonly id: string,
    readonly database: Database,
    location: Location,
    private readonly options: Pick<ServeOptions, 'limits' | 'beforeCommit' | 'log'>,
  ) {
    const { limits, beforeCommit } = options;
    this.limits = {
      ...DEFAULT_LIMITS,
      ...Object.fromEntries(Object.entries(limits ?? {}).filter(([, value]) => value)),
    };
    this.metamodels = new Metamodels(database);
    this.presence = new Presence(database, (error) => this.failed(error));
    this.#beforeCommit = beforeCommit && ((request) => ask(beforeCommit, request));
    this.#files = new FileThread(database, location, this.#beforeCommit);
  }

  /** A branch, brought up to date. Rejects if there is none. */
  async feed(branch: string | number): Promise<Feed> {
    const view = await viewOf(this.database, branch);
    const feed = this.#feeds.get(view.branch) ?? new Feed(this.database, this.log, view, this.#beforeCommit);
    this.#feeds.set(view.branch, feed);
    feed.advance(view.revision);
    return feed;
  }

  /** Looks for what other servers have committed. */
  async poll(): Promise<void> {
    if (this.#feeds.size > 0)
      for (const { id, head } of await allBranches(this.database)) this.#feeds.get(id)?.advance(head);
  }

  async run<J extends keyof Jobs>(job: J, args: Parameters<Jobs[J]>[0]): Promise<Awaited<ReturnType<Jobs[J]>>> {
    const result = await this.#files.run(job, args);
    if (job !== 'read') {
      this.database.hint();
      await this.poll().catch((error: unknown) => this.failed(error));
    }
    return result;
  }

  note(level: LogEntry['level'], event: string, details: object = {}): void {
    this.options.log?.({ time: new Date().toISOString(), level, event, ...details });
  }

  /**
   * Logs what an operator has to look at, and returns the error for the client, without the stack or the database's
   * location.
   */
  failed(error: unknown): RepositoryError {
    const isKnown = error instanceof RepositoryError;
    if (isKnown && error.code !== 'unavailable') return error;
    const { message, stack } = error as Error;
    // An outage makes many requests fail with the same error, which is not logged for each.
    const line = `${Math.floor(Date.now() / 10_000)} ${message}`;
    if (line !== this.#lastFailure)
      this.note('error', isKnown ? 'database failed' : 'bug', { message, ...(!isKnown && { stack }) });
    this.#lastFailure = line;
    if (!isKnown) return new RepositoryError('invalid', `The server could not do this: ${message}`);
    return new RepositoryError('unavailable', message.replace(` ${this.database.name}`, ''));
  }

  async close(): Promise<void> {
    await this.#files.close();
    await this.presence.close();
    await this.database.close();
  }
}

async function ask(hook: NonNullable<ServeOptions['beforeCommit']>, request: CommitRequest): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Error(`The application did not judge it within ${HOOK_TIME / 1000} seconds.`)),
      HOOK_TIME,
    );
  });
  try {
    await Promise.race([hook(request), late]);
  } catch (error) {
    throw new RepositoryError('vetoed', error instanceof Error ? error.message : String(error));
  } finally {
    clearTimeout(timer);
  }
}
