import { checkOptions } from '@emfkit/ecore/internal';
import type { Position, ServerMessage } from '../protocol/messages.js';
import { randomText } from '../replica/keys.js';
import { abortable } from './abortable.js';
import { addressOf } from './address.js';
import { Link } from './link.js';
import { OpenSession } from './open-session.js';
import type { ConnectOptions, Session } from './session.js';

/**
 * Opens a session on the repository at an address, as `emfkit serve` prints it. Rejects with a `RepositoryError` if the
 * server cannot be reached or refuses. Once the session is open, it reconnects by itself if the connection is lost.
 */
export async function connect(url: string | URL, options: ConnectOptions = {}): Promise<Session> {
  checkOptions('connect', options, {
    branch: 'string',
    revision: 'number',
    token: 'string',
    packages: 'list',
    delegates: 'list',
    storage: 'any',
    providers: 'object',
    validators: 'list',
    undoLimit: 'number',
    keep: 'number',
    onError: 'function',
    signal: 'object',
  });
  if (options.storage !== undefined && typeof options.storage?.getItem !== 'function')
    throw new TypeError("The option 'storage' of connect must be like localStorage.");
  const { branch = 'main', revision, token, signal } = options;
  const client = randomText(22);
  const early: ServerMessage[] = [];
  let session: OpenSession | undefined;
  let after: Position | undefined;
  const link = new Link(addressOf(url, token), {
    hello: () => ({ client, branch, follows: revision === undefined, after }),
    welcomed(welcome) {
      after ??= welcome.head;
      session?.welcomed(welcome);
    },
    received(message) {
      const last = message.type === 'commits' ? message.commits.at(-1) : undefined;
      if (last !== undefined) after = { revision: last.revision, time: last.time };
      if (session === undefined) early.push(message);
      else session.received(message);
    },
    interrupted: (reason) => session?.interrupted(reason),
    ended: (reason) => session?.ended(reason),
  });
  const open = async (): Promise<Session> => {
    const welcome = await link.opened;
    const position = revision === undefined ? welcome.head : { revision, time: '' };
    const files = await link.call('files', { revision: position.revision });
    session = new OpenSession(link, { client, branch, welcome, position, files }, options);
    for (const message of early.splice(0)) session.received(message);
    if ((await session.outbox.sendKept()) > 0) await session.synced();
    return session;
  };
  try {
    return await abortable(open(), signal);
  } catch (error) {
    link.close();
    throw error;
  }
}
