import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { build } from 'esbuild';

const POLICY = [
  "default-src 'self'",
  'connect-src http://127.0.0.1:* ws://127.0.0.1:*',
  "img-src 'self' data:",
  "base-uri 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Fixture</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="page.css">
<script type="module" src="fixture.js"></script>
<main></main>
</html>`;

const STYLE = ':root { color-scheme: light dark } body { margin: 0 } main { height: 100vh }';

/** A page that is being served. */
export interface FixtureServer {
  readonly url: string;
  close(): void;
}

/** Bundles a module against the sources of the packages, and serves it on loopback in a page with an empty `main`. */
export async function serveFixture(path: string): Promise<FixtureServer> {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    format: 'esm',
    target: 'es2023',
    conditions: ['@emfkit/source'],
    write: false,
    logLevel: 'silent',
  });
  const files = new Map([
    ['/', ['text/html', PAGE]],
    ['/page.css', ['text/css', STYLE]],
    ['/fixture.js', ['text/javascript', outputFiles[0].text]],
  ]);
  const server = createServer((request, response) => {
    const file = files.get(request.url!.split('?')[0]);
    if (!file) return void response.writeHead(404).end();
    const [type, content] = file;
    response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8`, 'Content-Security-Policy': POLICY });
    response.end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
