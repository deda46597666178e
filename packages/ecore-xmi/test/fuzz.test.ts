import { copy, SaveError, validate } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ISSUE, journal } from './journal.js';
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

/** Overwrites a token with another of the file, which mostly leaves XML that the reader has to judge; or breaks a byte. */
function mutants(sample: string): fc.Arbitrary<Uint8Array> {
  const tokens = sample.split(/([^\w:./@#é-]+)/);
  const words = tokens.flatMap((token, index) => (index % 2 === 0 ? [index] : []));
  const word = fc.constantFrom(...words);
  const odd = fc.constantFrom(
    '',
    ' ',
    '#',
    '/',
    '//@',
    '%',
    '&e;',
    '-1',
    '__proto__',
    'href',
    'xsi:nil',
    'xmi:XMI',
    '#//',
  );
  const swaps = fc.array(
    fc.tuple(
      word,
      fc.oneof(
        word.map((index) => tokens[index]),
        odd,
      ),
    ),
    { minLength: 1, maxLength: 3 },
  );
  const damage = fc.option(fc.tuple(fc.nat(sample.length), fc.nat(255), fc.boolean()), { freq: 2 });
  return fc.tuple(swaps, damage).map(([edits, broken]) => {
    const bytes = Buffer.from(edits.reduce((all, [index, token]) => all.with(index, token), tokens).join(''));
    if (broken === null) return bytes;
    bytes[broken[0]] = broken[1];
    return broken[2] ? bytes : bytes.subarray(0, broken[0]);
  });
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
      fc.asyncProperty(mutants(sample), async (content) => {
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
