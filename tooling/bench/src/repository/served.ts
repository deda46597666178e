import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { connect, type ConnectOptions, type Session } from '@emfkit/repository';
import { addressOf, importFiles, type Link, openLink } from '@emfkit/repository/internal';

/** A server in a process of its own. It sends its address, and then answers each message with the memory that it uses. */
export class Served {
  readonly #clients: { close(): unknown }[] = [];

  static async start(database: string, kind: 'emfkit' | 'sharedb' = 'emfkit', flags: string[] = []): Promise<Served> {
    const child = fork(new URL(`${kind}-server.js`, import.meta.url), [database], {
      execArgv: ['--expose-gc', ...flags],
    });
    const url = await new Promise<string>((resolve, reject) => {
      child.once('message', resolve).once('exit', () => reject(new Error('The server did not start.')));
    });
    return new Served(child, url);
  }

  private constructor(
    private readonly child: ChildProcess,
    readonly url: string,
  ) {}

  /** Does some work, and then stops the server and its clients. */
  async during<T>(work: (served: Served) => Promise<T>): Promise<T> {
    try {
      return await work(this);
    } finally {
      await this.stop();
    }
  }

  /** Has a client closed with the server. */
  adopt<T extends { close(): unknown }>(client: T): T {
    this.#clients.push(client);
    return client;
  }

  async session(options?: ConnectOptions): Promise<Session> {
    return this.adopt(await connect(this.url, options));
  }

  async link(): Promise<Link> {
    return this.adopt(await openLink(addressOf(this.url)));
  }

  /** Imports files under their names, and gives the revision. */
  async import(...paths: string[]): Promise<number> {
    const files = paths.map((path) => [basename(path), readFileSync(path)] as const);
    return (await importFiles(await this.link(), files)).revision;
  }

  /** The bytes of its heap and buffers, after full collections. */
  async memory(): Promise<number> {
    this.child.send('memory');
    return ((await once(this.child, 'message')) as [number])[0];
  }

  async stop(): Promise<void> {
    for (const client of this.#clients.splice(0)) await client.close();
    if (!this.child.connected) return;
    this.child.disconnect();
    await once(this.child, 'exit');
  }
}
