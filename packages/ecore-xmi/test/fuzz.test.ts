import { ISSUE, journal, mutants } from '@emfkit/arbitraries';
import { copy, SaveError, validate } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { newSet, shop, shopFile, textOf } from './shop.js';

// For a longer run: FUZZ_RUNS=50000 FUZZ_SEED=7 pnpm test fuzz
const run = { numRuns: Number(process.env.FUZZ_RUNS ?? 400), seed: Number(process.env.FUZZ_SEED ?? 1) };

const MODEL = shopFile(
  `<tags>a&amp;</tags><items xsi:type="shop:Tool" xmi:id="t" code="c" price="3" keeper="//@clerks[name='Zoé']" similar="c //@items.0"/>
<items xsi:type="shop:Tool"><similar href="b.xmi#/"/><keeper xmi:idref="k"/><shop href="#/"/></items><!-- c -->
<clerks name="Zoé" xmi:id="k" keeps="t"/><annex><boss xsi:nil="true"/><xmi:Extension><a>b</a></xmi:Extension></annex>`,
  ' xsi:schemaLocation="urn:shop shop.ecore"',
).replace('?>', '?><!DOCTYPE a [<!ENTITY e "x">]>');

function metamodelText(): string {
  const resource = newSet().createResource('memory:/shop.ecore');
  resource.contents.add(copy(shop));
  return textOf(resource);
}

test.each([
  ['a.xmi', MODEL, {}],
  ['a.xmi', MODEL, { keepUnknown: true }],
  ['a.ecore', metamodelText(), {}],
  ['a.xml', ISSUE, { extendedMetaData: true }],
])(
  'a damaged %s is reported or read, and what is saved of it loads again (%#)',
  async (name, sample, options) => {
    const load = (content: Uint8Array) =>
      newSet(options, [shop, journal]).load(`memory:/${name}`, { content, lenient: true });
    await fc.assert(
      fc.asyncProperty(mutants(sample, ['&e;', 'href', 'xsi:nil', 'xmi:XMI']), async (content) => {
        const resource = await load(content);
        expect(resource.errors.filter(({ line }) => line < 1)).toEqual([]);
        validate(resource);
        let saved: Uint8Array;
        try {
          saved = resource.serialize();
        } catch (error) {
          if (error instanceof SaveError) return;
          throw error;
        }
        expect((await load(saved)).errors).toEqual([]);
      }),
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
