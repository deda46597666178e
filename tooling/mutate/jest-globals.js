// Stands in for `@jest/globals` in the bundled tests. It has jest's own matchers and mocks, and starts in milliseconds.
import { expect } from 'expect';
import { fn, spyOn } from 'jest-mock';

export { expect };
export const jest = { fn, spyOn };

const newBlock = (name) => ({ name, beforeAll: [], beforeEach: [], afterEach: [], afterAll: [] });
let blocks = [];
let tests = [];

/** Runs `load`, and returns the tests that it declares. Each has the `blocks` around it, outermost first, with their hooks. */
export async function collect(load) {
  [blocks, tests] = [[newBlock('')], []];
  await load();
  return tests;
}

function withEach(declare) {
  const each = (rows) => (name, body) =>
    rows.forEach((row, index) =>
      declare(`${name} #${index}`, () => (rows.every(Array.isArray) ? body(...row) : body(row))),
    );
  return Object.assign(declare, { each, skip: () => {} });
}

export const test = withEach((name, body) => tests.push({ name, body, blocks }));
export const describe = withEach((name, body) => {
  blocks = [...blocks, newBlock(name)];
  body();
  blocks = blocks.slice(0, -1);
});

const hook = (kind) => (body) => blocks.at(-1)[kind].push(body);
export const beforeAll = hook('beforeAll');
export const beforeEach = hook('beforeEach');
export const afterEach = hook('afterEach');
export const afterAll = hook('afterAll');

// As under jest, a test need not import them.
Object.assign(globalThis, { expect, test, it: test, describe, beforeAll, beforeEach, afterEach, afterAll });
