import type { RepositoryError, RepositoryErrorCode } from '@emfkit/repository';

/** A request that gets only a status and some text. */
export class HTTPRefusal extends Error {
  override readonly name = 'HTTPRefusal';

  constructor(
    readonly status: number,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }

  static of({ code, message }: RepositoryError): HTTPRefusal {
    // With this, Java and browsers know to ask for a password.
    return new HTTPRefusal(
      STATUS[code],
      message,
      code === 'unauthorized' ? { 'WWW-Authenticate': 'Basic realm="emfkit"' } : {},
    );
  }
}

const STATUS: Readonly<Record<RepositoryErrorCode, number>> = {
  unauthorized: 401,
  forbidden: 403,
  vetoed: 403,
  notFound: 404,
  exists: 409,
  conflict: 409,
  lossy: 409,
  locked: 423,
  invalid: 400,
  version: 400,
  tooLarge: 413,
  unavailable: 503,
  closed: 503,
};

/** Sent with every response. A file is untrusted text, and a browser must not run it as a page of this origin. */
export const SAFETY_HEADERS = {
  'Content-Security-Policy': "default-src 'none'; sandbox; frame-ancestors 'none'",
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

/** The CORS headers that let a page of an allowed origin read the response. */
export function corsHeaders(origin: string): Record<string, string> {
  return {
    'Access-Control-Allow-Origin': origin,
    'Access-Control-Allow-Methods': 'GET, HEAD, PUT, DELETE',
    'Access-Control-Allow-Headers': 'Authorization, Content-Type, If-Match, If-None-Match',
    'Access-Control-Expose-Headers': 'ETag',
    Vary: 'Origin',
  };
}
