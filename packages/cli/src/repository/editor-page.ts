import { once } from 'node:events';
import { type IncomingMessage, request as ask, type Server, type ServerResponse } from 'node:http';
import { SAFETY_HEADERS } from '../server/guards.js';
import { pageFile } from '../server/page-files.js';

/**
 * Gives browsers the editor at the address of the repository that is mounted on a server. The repository takes requests
 * before any listener, so this has to intercept them before it in the same way.
 */
export function serveEditor(server: Server): void {
  const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
  server.emit = ((event: string, request: IncomingMessage, response: ServerResponse, ...rest: unknown[]) => {
    if (event !== 'request' || !isForPage(request)) return emit(event, request, response, ...rest);
    answer(request, response).catch(() => response.destroy());
    return true;
  }) as Server['emit'];
}

function isForPage({ method, url = '', headers }: IncomingMessage): boolean {
  return (
    method === 'GET' &&
    (url.startsWith('/editor/') || (/^\/(\?|$)/.test(url) && headers.accept?.includes('text/html') === true))
  );
}

/** The repository decides who gets in, so its own front page is asked for first, with the same credentials. */
async function answer({ url = '', headers, socket }: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, search, searchParams } = new URL(url, 'http://localhost');
  const credentials = Object.entries(headers).filter(([name]) => ['host', 'origin', 'authorization'].includes(name));
  const trial = ask({
    host: socket.localAddress,
    port: socket.localPort,
    path: `/${search}`,
    headers: Object.fromEntries(credentials),
    agent: false,
  });
  const [verdict] = (await once(trial.end(), 'response')) as [IncomingMessage];
  if (verdict.statusCode !== 200)
    return void verdict.pipe(response.writeHead(verdict.statusCode ?? 500, verdict.headers));
  verdict.resume();
  const file = await pageFile(pathname, 'repository', searchParams.get('token') ?? '');
  response
    .writeHead(file ? 200 : 404, { ...SAFETY_HEADERS, 'Content-Type': file?.type ?? 'text/plain' })
    .end(file?.body ?? 'There is no such page.\n');
}
