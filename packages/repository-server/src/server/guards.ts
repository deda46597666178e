/** The checks that a request must pass before it is handled. */
import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { RepositoryError, type Role } from '@emfkit/repository';
import { TOKEN_PREFIX } from '@emfkit/repository/internal';
import type { Queries } from '../database/database.js';
import { digestOf } from '../store/blobs.js';
import { ADMINISTRATOR, ROLES, type User, userWith } from '../store/tokens.js';
import type { ServeOptions } from './options.js';

/** An authenticated user. */
export interface Visitor {
  readonly user: User;
  /** The digest of their token, if it is stored in the database and so can be revoked. */
  readonly digest?: string;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host);
}

export function requireRole({ name, role }: User, needed: Role): void {
  if (ROLES.indexOf(role) < ROLES.indexOf(needed))
    throw new RepositoryError('forbidden', `This needs the role ${needed}, and '${name}' has the role ${role}.`);
}

export class Guards {
  readonly #administrator: Buffer;

  constructor(
    private readonly queries: Queries,
    token: string,
    private readonly options: Pick<ServeOptions, 'allowedHosts' | 'allowedOrigins' | 'authenticate'>,
  ) {
    this.#administrator = Buffer.from(digestOf(token));
  }

  /**
   * Refuses an unknown `Host`, which could be a DNS rebinding attack, and a page of another site. `allowsLocalPages` is
   * for requests to which no browser would add credentials by itself. Returns the origin if the response has to allow
   * it.
   */
  checkSource({ headers: { host = '', origin } }: IncomingMessage, allowsLocalPages: boolean): string | undefined {
    const { allowedHosts = [], allowedOrigins = [] } = this.options;
    const name = host.replace(/:\d+$/, '').toLowerCase();
    if (
      !isLoopback(name) &&
      !isIP(name.replace(/^\[|\]$/g, '')) &&
      !allowedHosts.some((each) => each.toLowerCase() === name)
    )
      throw new RepositoryError('forbidden', 'The server does not answer to this Host. Add it to the allowed hosts.');
    const page = origin !== undefined && URL.canParse(origin) ? new URL(origin) : null;
    if (origin === undefined || page?.host === host.toLowerCase()) return undefined;
    if (allowedOrigins.includes(origin) || (allowsLocalPages && page !== null && isLoopback(page.hostname)))
      return origin;
    throw new RepositoryError(
      'forbidden',
      'The server does not answer pages of this Origin. Add it to the allowed origins.',
    );
  }

  async admit(request: IncomingMessage, url: URL): Promise<Visitor> {
    const token = offeredToken(request) ?? tokenIn(request) ?? url.searchParams.get('token') ?? '';
    const digest = digestOf(token);
    if (timingSafeEqual(Buffer.from(digest), this.#administrator))
      return { user: { name: ADMINISTRATOR, role: 'admin' } };
    const stored = token === '' ? undefined : await userWith(this.queries, digest);
    if (stored !== undefined) return { user: { name: stored.name, role: stored.role }, digest };
    const user = await this.options.authenticate?.(token, request);
    if (user && typeof user.name === 'string' && ROLES.includes(user.role))
      return { user: { name: user.name, role: user.role } };
    const advice = 'Give it as Authorization: Bearer, as the password of Basic, or as ?token= in the address.';
    throw new RepositoryError(
      'unauthorized',
      token === '' ? `A token is needed. ${advice}` : 'The token is wrong, or was revoked.',
    );
  }
}

/** The token among the subprotocols of a WebSocket. */
export function offeredToken({ headers }: IncomingMessage): string | undefined {
  const offer = headers['sec-websocket-protocol']?.split(/\s*,\s*/).find((each) => each.startsWith(TOKEN_PREFIX));
  return offer && (Buffer.from(offer.slice(TOKEN_PREFIX.length), 'hex').toString() || undefined);
}

function tokenIn({ headers: { authorization = '' } }: IncomingMessage): string | undefined {
  const [, scheme, value] = /^(bearer|basic) +(.+)$/i.exec(authorization) ?? [];
  return /basic/i.test(scheme ?? '')
    ? Buffer.from(value, 'base64')
        .toString()
        .replace(/^[^:]*:/, '')
    : value;
}
