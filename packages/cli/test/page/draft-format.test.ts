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

test('it reads version 1, and says when a later one is too new', () => {
  const draft = '{"version":1,"files":[{"uri":"file:/a.xmi","base":3,"content":4}]}\noldmine';
  expect(readDraft(bytesOf(draft))).toEqual([{ uri: 'file:/a.xmi', base: bytesOf('old'), content: bytesOf('mine') }]);
  expect(() => readDraft(bytesOf('{"version":2}\n'))).toThrow('later release');
});
