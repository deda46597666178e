// The process that runs tests, with some mutants switched on. It ends at the first failure. It is bundled with them.
import { writeSync } from 'node:fs';
import { Server } from 'node:net';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { collect } from './jest-globals.js';
import { switches } from './switches.js';

const { active, count, bundles, tests } = JSON.parse(await text(process.stdin));
const reached = new Uint8Array(count);
globalThis.$mutants = switches(active, reached);

// A mutant may switch off the very check that keeps a URL from being fetched, so only the tests' own servers answer.
const ownHosts = new Set();
const { listen } = Server.prototype;
Server.prototype.listen = function (...args) {
  this.once('listening', () => ownHosts.add(`127.0.0.1:${this.address().port}`));
  return listen.apply(this, args);
};
const { fetch } = globalThis;
globalThis.fetch = async (target, options) => {
  const { host } = new URL(target.url ?? target);
  if (!ownHosts.has(host)) throw new TypeError(`No test has started a server at ${host}.`);
  return fetch(target, options);
};

// Shrinking a counterexample takes time, and nobody reads it.
fc.configureGlobal({ endOnFailure: true });

const report = (event) => writeSync(3, `${JSON.stringify(event)}\n`);

/** Runs the loading of a file, which is its step 0, or one of its tests, which count from 1. */
async function step(file, index, name, run) {
  report({ type: 'start', file, index, name });
  const start = Date.now();
  const result = await run();
  const ids = [];
  for (let id = reached.indexOf(1); id >= 0; id = reached.indexOf(1, id + 1)) ids.push(id);
  reached.fill(0);
  report({ type: 'pass', file, index, name, time: Date.now() - start, reached: ids });
  return result;
}

const runHooks = async (blocks, kind) => {
  for (const hook of blocks.flatMap((block) => block[kind])) await hook();
};

const declared = new Map();
const started = new Set();

async function runTests({ file, index: only }) {
  if (!declared.has(file)) {
    declared.set(file, await step(file, 0, 'loading', () => collect(() => import(`${bundles}${file}.mjs`))));
  }
  for (const [at, { name, body, blocks }] of declared.get(file).entries()) {
    if (only !== undefined && only !== at + 1) continue;
    await step(file, at + 1, name, async () => {
      const fresh = blocks.filter((block) => !started.has(block));
      for (const block of fresh) started.add(block);
      await runHooks(fresh, 'beforeAll');
      await runHooks(blocks, 'beforeEach');
      await body();
      await runHooks(blocks.toReversed(), 'afterEach');
    });
  }
}

function fail(error) {
  report({ type: 'fail', message: String(error?.message ?? error).slice(0, 500) });
  process.exit(1);
}

process.on('uncaughtException', fail);
await import('../config/jest.setup.js');
for (const each of tests) await runTests(each).catch(fail);
await runHooks([...started].reverse(), 'afterAll');
report({ type: 'end' });
process.exit(0);
