import { beforeAll, expect, test } from '@jest/globals';
import { SaveError, validate } from '@emfkit/ecore';
import fc from 'fast-check';
import { java, modelsWith } from './sample.js';

let ePackage;
beforeAll(async () => {
  [ePackage] = (await modelsWith().load('sample.ecore')).contents;
});

const load = (content) =>
  modelsWith({}, [ePackage]).load('a', { content: Uint8Array.from(content), lenient: true, follow: false });
const errorsOf = async (content) => (await load(content)).errors.map(({ message }) => message);

const text = (words) => [words.length + 1, ...Buffer.from(words)];
const HEADER = [...java('1.0.bin').slice(0, 9)];
/** One root, up to its features. */
const ROOT = [...HEADER, 2, 1, 1, ...text('urn:sample'), 1, ...text('sample.ecore'), ...text('/'), 1, ...text('Node')];
const KIDS = [0x16, ...text('kids')];
const BILLION = [0xff, 0xff, 0xff, 0xff];

test.each(['1.0.bin', 'all.bin'])('%s is an error wherever it is cut', async (name) => {
  const bytes = java(name);
  for (let length = 8; length < bytes.length; length++)
    expect(await errorsOf(bytes.slice(0, length))).toEqual([
      expect.stringMatching(/^at byte \d+: the file is truncated/),
    ]);
});

test.each([
  ['a billion roots', [...HEADER, ...BILLION], /announces 1073741822 items, and has 0 bytes left/],
  ['a text of a billion letters', [...ROOT, 2, ...text('s'), ...BILLION, 65], /announces 1073741822 items/],
  ['a billion children', [...ROOT, ...KIDS, ...BILLION], /announces 1073741822 items/],
  ['an object out of turn', [...ROOT, ...KIDS, 2, 9], /there is no object number 8/],
  ['an object in itself', [...ROOT, ...KIDS, 2, 1, 1], /contains itself/],
  ['a child twice', [...ROOT, ...KIDS, 3, 2, 1, 1, 1, 2, 1], /has two containers/],
  ['a feature twice', [...ROOT, 2, ...text('s'), 1, 2, 1, 1], /out of order/],
  ['an unknown feature', [...ROOT, 2, ...text('kidz')], /class Node has no feature 'kidz'. Did you mean 'kids'\?/],
  [
    'an unknown package',
    [...HEADER, 2, 1, 1, ...text('urn:x'), 0, 1, ...text('X'), 1],
    /no package has the namespace 'urn:x'/,
  ],
  ['a later version', [...HEADER.slice(0, 8), 2], /version number 2/],
  ['an unknown style', [...HEADER.slice(0, 8), 1, 0, 0, 1, 0], /styles that are not known/],
  ['ids of a later version', [...ROOT, 1, ...Buffer.from('xmi:id'), 2, 1], /list of ids has version 2/],
  ['bytes after the end', [...ROOT, 1, 7], /more bytes follow the last object/],
])('%s is an error', async (_, content, message) => {
  expect(await errorsOf(content)).toEqual([expect.stringMatching(message)]);
});

test('a text that is referred to again and again cannot fill the memory', async () => {
  const long = [0x40, 0x8b, 0x7f, 0xff, ...Buffer.alloc(0x3ffe, 65)];
  const words = [0x7f, 0xff, ...long, ...Array.from({ length: 0x3ffd }, () => [0x40, 0x8b]).flat()];
  const content = [...HEADER.slice(0, 8), 1, 0, 0, 0, 16, 2, 1, 1, 1, ...words];
  expect(await errorsOf(content)).toEqual([expect.stringMatching(/expand to far more than the size of the file/)]);
});

test.each(['1.0.bin', 'texts.bin', 'all.bin'])(
  'a damaged %s gives an error or a sound model',
  async (name) => {
    const bytes = [...java(name)];
    const place = fc.integer({ min: 9, max: bytes.length - 1 });
    const splice = fc.tuple(place, fc.nat(2), fc.array(fc.oneof(fc.nat(8), fc.nat(255)), { maxLength: 2 }));
    const property = fc.asyncProperty(fc.array(splice, { minLength: 1, maxLength: 3 }), async (splices) => {
      const resource = await load(
        splices.reduce((all, [at, count, others]) => all.toSpliced(at, count, ...others), bytes),
      );
      if (resource.errors.length > 0) return expect(resource.contents).toHaveLength(0);
      for (const object of resource.allContents())
        expect(object.eIsProxy() || object.eResource() === resource).toBe(true);
      validate(resource);
      try {
        expect(await errorsOf(resource.serialize())).toEqual([]);
      } catch (error) {
        if (!(error instanceof SaveError)) throw error;
      }
    });
    await fc.assert(property, { numRuns: Number(process.env.EMFKIT_RUNS ?? 500), seed: 1 });
  },
  600_000,
);
