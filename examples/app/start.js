// Starts a repository with the example models, and Vite. With --built, Vite serves what `npm run bundle` has made.
import { readFileSync } from 'node:fs';
import { serve } from '@emfkit/repository-server';
import { createServer, preview } from 'vite';

const repository = await serve({ database: 'library.db', port: 0 });
const headers = { Authorization: `Bearer ${repository.token}` };
for (const name of ['library.ecore', 'city.xmi']) {
  const url = new URL(`files/main/${name}`, repository.url);
  if ((await globalThis.fetch(url, { headers })).ok) continue;
  const response = await globalThis.fetch(url, { method: 'PUT', headers, body: readFileSync(`../models/${name}`) });
  if (!response.ok) throw new Error(`${name} was not imported: ${await response.text()}`);
}

const at = { host: '127.0.0.1', port: Number(process.env.PORT ?? 5173) };
const vite = process.argv.includes('--built')
  ? await preview({ preview: at })
  : await (await createServer({ server: at, logLevel: 'warn' })).listen();

console.log(`${vite.resolvedUrls.local[0]}#${repository.url}`);
console.error('Open this address in two windows. Ctrl+C stops the application.');
