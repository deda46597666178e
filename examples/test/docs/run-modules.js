// Imports example.js of each folder on the command line in turn, from within it, and leaves outcome.json beside it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { serveModels } from './served.js';

const SECONDS = 30;

let outcome;
const fail = (error) => (outcome.error ??= error?.stack ?? String(error));
process.on('uncaughtException', fail);
console.log = (...values) => outcome.output.push(format(...values));

for (const folder of process.argv.slice(2)) {
  outcome = { output: [], error: null };
  process.chdir(folder);
  const server = readFileSync('example.js', 'utf8').includes('EMFKIT_URL') ? await serveModels() : null;
  process.env.EMFKIT_URL = server?.url ?? '';
  const timeout = setTimeout(SECONDS * 1000).then(() => Promise.reject(`It did not end in ${SECONDS} seconds.`));
  await Promise.race([import(pathToFileURL(join(folder, 'example.js')).href), timeout]).catch(fail);
  await server?.close();
  // A rejection that nobody handles is reported only now.
  await setImmediate();
  writeFileSync(join(folder, 'outcome.json'), JSON.stringify(outcome));
}
// An example may have left a timer or a watcher running.
process.exit();
