import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const DEBIAN = '/usr/lib/postgresql';

/** What to tell someone who has no PostgreSQL. */
export const NO_POSTGRES = 'PostgreSQL was not found: install it, or put its initdb on the PATH';

/** The folder of PostgreSQL's programs. Where `EMFKIT_REQUIRE_POSTGRES` is set, it throws if there is none. */
export function findPostgres(): string | undefined {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...versions.map((each) => join(DEBIAN, each, 'bin'))];
  const found = folders.find((folder) => ['initdb', 'pg_ctl', 'psql'].every((name) => existsSync(join(folder, name))));
  if (found === undefined && process.env.EMFKIT_REQUIRE_POSTGRES) throw new Error(NO_POSTGRES);
  return found;
}

/** A cluster in a temporary folder, which listens on a free port of loopback. */
export class Cluster {
  readonly #user: { uid?: number; gid?: number } = {};
  #databases = 0;

  /** `settings` go to the server, as `{ fsync: 'off' }`. `parent` is where its folder is made. */
  static async start(settings: Readonly<Record<string, string>> = {}, parent = tmpdir()): Promise<Cluster> {
    const programs = findPostgres();
    if (programs === undefined) throw new Error(NO_POSTGRES);
    const probe = createServer();
    await once(probe.listen(0, '127.0.0.1'), 'listening');
    const { port } = probe.address() as AddressInfo;
    await once(probe.close(), 'close');
    const cluster = new Cluster(programs, mkdtempSync(join(parent, 'emfkit-postgres-')), port, settings);
    await cluster.#run(
      'initdb',
      '--username=emfkit',
      '--auth=trust',
      '--encoding=UTF8',
      '--locale=C',
      '--no-sync',
      cluster.#data,
    );
    await cluster.resume();
    return cluster;
  }

  private constructor(
    private readonly programs: string,
    private readonly folder: string,
    private readonly port: number,
    private readonly settings: Readonly<Record<string, string>>,
  ) {
    // PostgreSQL refuses to run as root.
    if (process.getuid?.() !== 0) return;
    const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));
    chownSync(folder, uid, gid);
    this.#user = { uid, gid };
  }

  /** Makes an empty database, and gives its URL. */
  async createDatabase(): Promise<string> {
    const name = `test${++this.#databases}`;
    await this.psql(this.#urlOf('postgres'), `create database ${name}`);
    return this.#urlOf(name);
  }

  /** Runs a statement, and gives what it prints. */
  psql(url: string, statement: string): Promise<string> {
    return this.#run('psql', '--no-psqlrc', '--tuples-only', '--no-align', '--command', statement, url);
  }

  /** Stops it as a crash would. */
  async crash(): Promise<void> {
    await this.#run('pg_ctl', 'stop', '--mode=immediate', '--pgdata', this.#data);
  }

  /** Starts it again, on the same port. */
  async resume(): Promise<void> {
    const all = { listen_addresses: '127.0.0.1', port: this.port, unix_socket_directories: "''", ...this.settings };
    const options = Object.entries(all).map(([name, value]) => `-c ${name}=${value}`);
    await this.#run(
      'pg_ctl',
      'start',
      '--wait',
      '--pgdata',
      this.#data,
      '--log',
      join(this.folder, 'log'),
      '-o',
      options.join(' '),
    );
  }

  /** Stops it, and deletes its folder. */
  async dispose(): Promise<void> {
    await this.crash().catch(() => {});
    rmSync(this.folder, { recursive: true, force: true });
  }

  get #data(): string {
    return join(this.folder, 'data');
  }

  #urlOf(name: string): string {
    return `postgres://emfkit@127.0.0.1:${this.port}/${name}`;
  }

  async #run(program: string, ...args: string[]): Promise<string> {
    return (
      await promisify(execFile)(join(this.programs, program), args, { ...this.#user, cwd: this.folder })
    ).stdout.trim();
  }
}
