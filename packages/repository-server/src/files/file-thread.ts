import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { RepositoryError } from '@emfkit/repository';
import { errorOf, type Refusal, refusalOf } from '@emfkit/repository/internal';
import type { CommitRequest, Surroundings } from '../commits/round.js';
import type { Database } from '../database/database.js';
import type { Location } from '../database/open-database.js';
import type { Jobs } from './jobs.js';

/** What the thread is started with. */
export interface Setup {
  readonly location: Location;
  readonly hasHook: boolean;
}

/** A job, or the answer of the hook. */
export type ToThread = { readonly job: keyof Jobs; readonly args: unknown } | { readonly veto: Refusal | null };

/** The end of the job, or a question to the hook. */
export type FromThread =
  | { readonly result: unknown }
  | { readonly refusal: Refusal }
  | { readonly bug: Error }
  | { readonly request: CommitRequest };

const SCRIPT = /* @__PURE__ */ new URL('./file-worker.js', import.meta.url);
/** After this many idle milliseconds the thread ends, which frees its memory. */
const IDLE = 20_000;

/**
 * Runs the jobs one at a time in a thread of their own, so that sessions do not wait for them. Where this package is
 * bundled without `file-worker.js`, they run in this thread.
 */
export class FileThread {
  #worker: Worker | null = null;
  #local: Jobs | null = null;
  #last: Promise<unknown> = Promise.resolve();
  #idle: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(
    private readonly database: Database,
    private readonly location: Location,
    private readonly beforeCommit: Surroundings['beforeCommit'],
  ) {}

  run<J extends keyof Jobs>(job: J, args: Parameters<Jobs[J]>[0]): ReturnType<Jobs[J]> {
    const result = this.#last.then(async () => {
      if (this.#isClosed) throw new RepositoryError('unavailable', 'The server is shutting down.');
      if (existsSync(SCRIPT)) return this.#runThere(job, args);
      this.#local ??= new (await import('./file-work.js')).FileWork(this.database, this.beforeCommit);
      return this.#local[job](args as never);
    });
    this.#last = result.catch(() => {});
    return result as ReturnType<Jobs[J]>;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#idle);
    await this.#worker?.terminate();
  }

  #runThere(job: keyof Jobs, args: unknown): Promise<unknown> {
    clearTimeout(this.#idle);
    const worker = (this.#worker ??= this.#start());
    const send = (message: ToThread): void => worker.postMessage(message);
    return new Promise((resolve, reject) => {
      const onExit = (): void => reject(new RepositoryError('unavailable', 'The work on the files was cut short.'));
      const onError = (cause: Error & { code?: string }): void =>
        reject(
          cause.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? new RepositoryError('tooLarge', 'The files do not fit into the memory of the server.')
            : cause,
        );
      const onMessage = (message: FromThread): void => {
        if ('request' in message) {
          const asked = this.beforeCommit?.(message.request) as Promise<void>;
          return void asked.then(
            () => send({ veto: null }),
            (error: RepositoryError) => send({ veto: refusalOf(error) }),
          );
        }
        worker.off('message', onMessage).off('error', onError).off('exit', onExit);
        this.#idle = setTimeout(() => this.#stop(worker), IDLE).unref();
        if ('result' in message) resolve(message.result);
        else reject('bug' in message ? message.bug : errorOf(message.refusal));
      };
      worker.on('message', onMessage).once('error', onError).once('exit', onExit);
      send({ job, args });
    });
  }

  #start(): Worker {
    const workerData: Setup = { location: this.location, hasHook: this.beforeCommit !== undefined };
    const worker = new Worker(SCRIPT, {
      workerData,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: 8192, maxYoungGenerationSizeMb: 192 },
    });
    const forget = (): void => void (this.#worker === worker && (this.#worker = null));
    return worker.on('error', forget).on('exit', forget);
  }

  #stop(worker: Worker): void {
    if (this.#worker === worker) this.#worker = null;
    void worker.terminate();
  }
}
