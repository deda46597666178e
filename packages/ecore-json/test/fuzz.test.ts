import { ISSUE, journal, mutants } from '@emfkit/arbitraries';
import { copy, SaveError, validate } from '@emfkit/ecore';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { json } from '../src/index.js';
import { eClass, load, nodes, ref, resourceWith, textOf } from './nodes.js';

// For a longer run: FUZZ_RUNS=50000 FUZZ_SEED=7 pnpm test fuzz
const run = { numRuns: Number(process.env.FUZZ_RUNS ?? 400), seed: Number(process.env.FUZZ_SEED ?? 1) };
const options = { packages: [nodes, journal], lenient: true };

const MODEL = {
  eClass,
  '@id': 'top',
  name: 'Zoé',
  tags: ['a'],
  kids: [{ eClass: 'urn:t#//Sub', code: 'c', likes: [ref('top')], parent: ref('/') }, ref('b.json#/'), { motto: null }],
  only: { eClass: 'urn:t#//Data', long: 1, date: 5, level: 'a', matrix: [[1]], char: 'a', bytes: '01' },
  refs: [ref('c'), ref('//@kids.2'), ref('//@group.1/part')],
  byName: { a: '1' },
  byNumber: [{ key: 1, value: 'v' }],
  named: { b: { size: 2 } },
  group: [{ word: 'w' }, { part: {} }, { featureName: 'link', value: ref('#/') }],
};

const SAMPLES = {
  model: async () => JSON.stringify(MODEL, null, 1),
  metamodel: async () => textOf(resourceWith(copy(nodes))),
  document: async () => {
    const resource = await load(ISSUE, { ...options, format: xmiFormat({ extendedMetaData: true }) });
    return Buffer.from(resource.serialize({ format: json, force: true })).toString();
  },
};

test.each(Object.entries(SAMPLES))(
  'a damaged %s is reported or read, and what is saved of it loads again',
  async (_, sample) => {
    await fc.assert(
      fc.asyncProperty(
        mutants(await sample(), ['$ref', 'eClass', '@id', 'null', '[]', '{}', '\\']),
        async (content) => {
          const resource = await load(content, options);
          expect(resource.errors.filter(({ line }) => line < 1)).toEqual([]);
          validate(resource);
          let saved: Uint8Array;
          try {
            saved = resource.serialize();
          } catch (error) {
            if (error instanceof SaveError) return;
            throw error;
          }
          expect((await load(saved, options)).errors).toEqual([]);
        },
      ),
      {
        ...run,
        asyncReporter: async ({ failed, counterexample, errorInstance }) => {
          if (failed) throw new Error(Buffer.from(counterexample![0]).toString(), { cause: errorInstance });
        },
      },
    );
  },
  600_000,
);
