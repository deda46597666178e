import { SESSION_PATH } from '../protocol/messages.js';
import { RepositoryError } from '../protocol/repository-error.js';

/** A server's URL, and the token for it. */
export interface Address {
  /** It ends in a slash, and has no token. */
  readonly base: URL;
  readonly token: string;
}

/** Parses an address as `emfkit serve` prints it. The token may also be the URL's password, or be given separately. */
export function addressOf(url: string | URL, token?: string): Address {
  const base = URL.canParse(url.toString()) ? new URL(url.toString().replace(/^ws/, 'http')) : null;
  if (base === null || !/^https?:$/.test(base.protocol))
    throw new TypeError('The address of a repository starts with http:// or https://, as emfkit serve prints it.');
  const own = base.searchParams.get('token') ?? decodeURIComponent(base.password);
  Object.assign(base, {
    search: '',
    hash: '',
    username: '',
    password: '',
    pathname: base.pathname.replace(/\/?$/, '/'),
  });
  return { base, token: token ?? own };
}

/** A WebSocket does not say why it could not be opened, so this asks again over HTTP. */
export async function whyRefused({ base, token }: Address): Promise<RepositoryError> {
  try {
    const headers = { Authorization: `Bearer ${token}` };
    const response = await fetch(new URL(SESSION_PATH, base), { headers, signal: AbortSignal.timeout(5000) });
    const text = (await response.text()).trim().slice(0, 500);
    if (response.status === 401) return new RepositoryError('unauthorized', text);
    if (response.status === 403) return new RepositoryError('forbidden', text);
    return new RepositoryError('unavailable', `${base.href} opens no session. It answers ${response.status}: ${text}`);
  } catch (cause) {
    return new RepositoryError('unavailable', `${base.href} cannot be reached. Is the server running?`, { cause });
  }
}
