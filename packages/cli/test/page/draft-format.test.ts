import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readDraft, writeDraft } from '../../src/page/folder/draft-format.js';

const bytesOf = (text: string) => new TextEncoder().encode(text);

test('a draft reads back as it was written, and one that is cut short is refused', async () => {
  const file = fc.record(
    {
      uri: fc.string().map((name) => `file:/\n${name}`),
      base: fc.option(fc.uint8Array()),
      content: fc.uint8Array({ minLength: 1 }),
    },
    { noNullPrototype: true },
  );
  const property = fc.asyncProperty(fc.array(file), async (files) => {
    const bytes = new Uint8Array(await writeDraft(files).arrayBuffer());
    expect(readDraft(bytes)).toEqual(files);
    expect(() => readDraft(bytes.subarray(0, -1))).toThrow('damaged');
  });
  await fc.assert(property, { seed: 1 });
});

test('it reads the draft that release 0.2 wrote', () => {
  const sample = (name: string) =>
    new Uint8Array(readFileSync(new URL(`../../../../examples/test/samples/0.2/${name}`, import.meta.url)));
  const edited = new TextDecoder()
    .decode(sample('north.xmi'))
    .replace('North', 'Northern')
    .replace('  </crates>', '    <tags>new</tags>\n  </crates>');
  expect(readDraft(sample('north.draft'))).toEqual([
    { uri: 'file:/depots/north.xmi', base: sample('north.xmi'), content: bytesOf(edited) },
    { uri: 'file:/depots/south.xmi', base: null, content: sample('south.xmi') },
  ]);
});

test('it says when a draft is of a later release', () => {
  expect(() => readDraft(bytesOf('{"version":2}\n'))).toThrow('later release');
});
