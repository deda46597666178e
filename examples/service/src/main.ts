// Serves one model on loopback: GET /model gives it as JSON, and POST /edits changes it.
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname } from 'node:path';
import { json as readJSON } from 'node:stream/consumers';
import { ResourceSet } from '@emfkit/ecore';
import { fileSystemWithin } from '@emfkit/ecore/node';
import { json } from '@emfkit/ecore-json';
import { xmi } from '@emfkit/ecore-xmi';
import { parseConstraints } from '@emfkit/ocl';
import { TransactionalEditingDomain } from '@emfkit/transaction';
import { ConflictError, WorkspaceSynchronizer } from '@emfkit/workspace';
import { folderWatcher } from '@emfkit/workspace/node';
import { libraryPackage } from '../../src/generated/library.js';
import { applyBatch, Refusal } from './batch.js';

const MAX_BYTES = 1_000_000;

const [file, port = '0'] = process.argv.slice(2);
if (!file) {
  console.error('Name the file of a library, and a port if you like.');
  process.exit(2);
}

const models = new ResourceSet({
  packages: [libraryPackage],
  formats: [xmi],
  uriHandlers: [fileSystemWithin(dirname(file))],
});
const resource = await models.load(basename(file));
const rules = parseConstraints(await readFile(new URL('../rules.ocl', import.meta.url)), { packages: models.packages });
const domain = new TransactionalEditingDomain(models, { defaultOptions: { noUndo: true } });
// Reloads the file if another program changes it, and keeps a save from overwriting that.
await new WorkspaceSynchronizer(domain, { watcher: folderWatcher(dirname(file), { depth: 0 }) }).ready;

type Answer = [status: number, body: object];
const refuse = (status: number, code: string, message: string): Answer => [status, { reasons: [{ code, message }] }];

async function answer(request: IncomingMessage): Promise<Answer> {
  const { method, url, headers } = request;
  // Any web page can send requests to loopback. These two headers give one away.
  if (headers.origin || !/^(127\.0\.0\.1|localhost):\d+$/.test(headers.host ?? ''))
    return refuse(403, 'denied', 'Only local programs may call.');
  // A plain read could see a batch that is still being saved, and may yet roll back.
  if (method === 'GET' && url === '/model')
    return [200, await domain.readAsync(() => resource.serialize({ format: json }))];
  if (method !== 'POST' || url !== '/edits') return refuse(404, 'notFound', 'Use GET /model or POST /edits.');

  if (!(Number(headers['content-length']) <= MAX_BYTES))
    return refuse(413, 'tooLarge', `Give a Content-Length of at most ${MAX_BYTES}.`);
  const edits = await readJSON(request).catch(() => null);
  if (!Array.isArray(edits)) return refuse(400, 'malformed', 'Send a JSON array of edits.');
  await applyBatch(domain, resource, rules, edits);
  return [200, { applied: edits.length }];
}

function answerTo(error: unknown): Answer {
  if (error instanceof Refusal) return [422, { reasons: error.reasons }];
  if (error instanceof ConflictError) return refuse(409, 'conflict', error.message);
  console.error(error);
  return refuse(500, 'failed', 'The service failed, and changed nothing.');
}

const server = createServer((request, response) => {
  void answer(request)
    .catch(answerTo)
    .then(([status, body]) => {
      response.writeHead(status, { 'content-type': 'application/json' });
      response.end(body instanceof Uint8Array ? body : `${JSON.stringify(body, null, 2)}\n`);
    });
});
server.listen(Number(port), '127.0.0.1', () => {
  console.log(`Serving ${file} at http://127.0.0.1:${(server.address() as AddressInfo).port}/model. Stop with Ctrl+C.`);
});
