/** What a request must pass before anything is done for it. */
import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** A request that gets only a status and a line of text. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** On every answer. The page runs its own script and nothing else, and cannot turn text into markup. */
export const SAFETY_HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
    // The one policy lets the page start the worker that lays out diagrams.
    'trusted-types layout-worker',
  ].join('; '),
  'Cache-Control': 'no-store',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** The URL of a request that comes from the editor's own page. Any other is refused. */
export function admitted({ headers, method, socket, url = '' }: IncomingMessage, token: string): URL {
  const own = ['127.0.0.1', 'localhost']
    .map((name) => new URL(`http://${name}:${socket.localPort}`))
    .find(({ host }) => host === headers.host);
  if (own === undefined) throw new Refusal(403, 'The editor answers only to 127.0.0.1 and localhost.');
  // Browsers name the origin of every request but a GET.
  if ((headers.origin ?? (method === 'GET' ? own.origin : null)) !== own.origin)
    throw new Refusal(403, 'The editor answers only to its own page.');
  if (!url.startsWith('/')) throw new Refusal(400, 'Ask for a path.');
  const target = new URL(own.origin + url);
  const [given, wanted] = [target.searchParams.get('token') ?? '', token].map((text) => Buffer.from(text));
  if (given.length !== wanted.length || !timingSafeEqual(given, wanted))
    throw new Refusal(403, 'Open the whole address that emfkit edit has printed, with its token.');
  return target;
}

/** The body of a request. One that is too long is refused before it is read. */
export async function bodyOf(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const length = request.headers['content-length'];
  if (length === undefined) throw new Refusal(411, 'Give the length of the body.');
  if (Number(length) > maxBytes) throw new Refusal(413, `The body is over the limit of ${maxBytes} bytes.`);
  const chunks: Buffer[] = [];
  for await (const chunk of request) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
