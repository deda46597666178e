/** `/files/BRANCH/PATH`, through which any HTTP client reads and writes. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { RepositoryError } from '@emfkit/repository';
import type { FolderBase } from '@emfkit/repository/internal';
import { sql } from '../database/sql.js';
import { digestOf, piecesOf } from '../store/blobs.js';
import { checkedAt } from '../store/branches.js';
import { inventoryOf } from '../store/inventory.js';
import { checkPath } from '../store/paths.js';
import type { User } from '../store/tokens.js';
import type { View } from '../store/view.js';
import { requireRole } from './guards.js';
import { HTTPRefusal } from './http.js';
import type { Repository } from './repository.js';

/** What an address names. */
interface Target {
  readonly branch: string;
  readonly head: View;
  /** The revision in the address, if it has one. */
  readonly past: View | null;
  readonly path: string;
}

/** `rest` is what follows `/files/`, with its escapes. */
export async function serveFile(
  repository: Repository,
  user: User,
  rest: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { method = '' } = request;
  if (!/^(GET|HEAD|PUT|DELETE)$/.test(method))
    throw new HTTPRefusal(405, 'Use GET, HEAD, PUT or DELETE.', { Allow: 'GET, HEAD, PUT, DELETE' });
  const writes = method === 'PUT' || method === 'DELETE';
  if (writes) requireRole(user, 'write');
  const [, branch, revision, path = ''] = /^([^/@]*)(?:@(\d{1,9}))?(?:\/(.*))?$/s.exec(decoded(rest)) ?? [];
  if (branch === undefined)
    throw new RepositoryError('invalid', 'The address of a file is /files/BRANCH/PATH or /files/BRANCH@REVISION/PATH.');
  const head = (await repository.feed(branch)).view;
  const target = { branch, head, past: revision === undefined ? null : checkedAt(head, Number(revision)), path };
  await (writes ? write(repository, user, target, request, response) : read(repository, target, request, response));
}

async function read(
  repository: Repository,
  { head, past, path }: Target,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const view = past ?? head;
  const { checkpoint, all, models, stale } = await inventoryOf(repository.database, view);
  if (path === '') {
    response.setHeader('Content-Type', 'application/json');
    return void response.end(JSON.stringify({ revision: view.revision, files: [...all].sort() }));
  }
  if (!all.has(path)) throw new RepositoryError('notFound', 'The branch has no such file.');
  const bytes =
    models.has(path) && stale.has(path) ? await repository.run('read', { at: view.segments[0], path }) : null;
  const digest = bytes === null ? (checkpoint.listing.get(path)?.digest as string) : digestOf(bytes);
  response.setHeader('ETag', tagOf(view.revision, digest));
  response.setHeader(
    'Content-Type',
    /\.json$/i.test(path) ? 'application/json' : models.has(path) ? 'application/xml' : 'application/octet-stream',
  );
  if (request.headers['if-none-match']?.includes(tagOf(view.revision, digest)))
    return void response.writeHead(304).end();
  if (request.method === 'HEAD' || bytes !== null) return void response.end(bytes);
  await pipeline(piecesOf(repository.database, digest), response);
}

async function write(
  repository: Repository,
  user: User,
  target: Target,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { head, path } = target;
  checkPath(path);
  const bytes = request.method === 'PUT' ? await bodyOf(request, repository.limits.importBytes) : null;
  const exists = (await inventoryOf(repository.database, head)).all.has(path);
  const base = await baseOf(repository, user, target, request.headers['if-match']);
  if (exists && request.headers['if-none-match'] === '*') throw new HTTPRefusal(412, 'The file exists.');
  if (!exists && bytes === null) throw new RepositoryError('notFound', 'The branch has no such file.');
  if (exists && base === undefined)
    throw new HTTPRefusal(
      428,
      'The file exists, so say which version this one started from: send its ETag as If-Match, or use /files/BRANCH@REVISION/PATH.',
    );

  const digest = bytes && digestOf(bytes);
  const { revision } = await repository.run('import', {
    branch: head.branch,
    user,
    label: `${bytes ? 'Save' : 'Delete'} ${path}`,
    files: digest ? { [path]: digest } : {},
    uploads: bytes ? [bytes] : [],
    base,
    put: { base: base && nameOfBase(base, request.headers['if-match']) },
  });
  // The ETag identifies the content that the client sent, since the client's next version starts from that.
  if (digest) response.setHeader('ETag', tagOf(revision, digest));
  response.writeHead(exists ? 204 : 201).end();
}

async function baseOf(
  repository: Repository,
  user: User,
  { branch, head, past, path }: Target,
  ifMatch?: string,
): Promise<FolderBase | undefined> {
  const { database } = repository;
  const [, revision, tagged] = /^(?:W\/)?"(\d{1,9})-([\da-f]{64})"$/.exec(ifMatch ?? '') ?? [];
  if (ifMatch !== undefined && (revision === undefined || Number(revision) > head.revision))
    throw new HTTPRefusal(412, 'If-Match needs the ETag that this branch gave for the file.');
  const view = revision === undefined ? past : head.at(Number(revision));
  if (view === null) return undefined;
  const [previous] = await database.all<{ digest: string }>(
    sql`select digest from emf_puts where author = ${user.name} and branch = ${head.branch} and base = ${nameOfBase(view, ifMatch)} and file = ${path}`,
  );
  let digest = previous?.digest ?? tagged;
  if (digest === undefined && (await inventoryOf(database, view)).all.has(path))
    digest = digestOf(await repository.run('read', { at: view.segments[0], path }));
  return { branch, revision: view.revision, files: digest === undefined ? {} : { [path]: digest } };
}

/**
 * One revision can have two ETags that name different bases: the content that was sent, and the result of merging it.
 */
function nameOfBase({ revision }: { readonly revision: number }, ifMatch?: string): string {
  return ifMatch?.replace(/^W\//, '') ?? String(revision);
}

function tagOf(revision: number, digest: string): string {
  return `"${revision}-${digest}"`;
}

function decoded(text: string): string {
  try {
    const path = decodeURIComponent(text);
    if (!path.includes('\0')) return path;
  } catch {
    // It is refused below.
  }
  throw new RepositoryError('invalid', 'The address has an illegal escape.');
}

async function bodyOf(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const tooLarge = new RepositoryError('tooLarge', `The file is over the server's limit of ${maxBytes} bytes.`);
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > maxBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
