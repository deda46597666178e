import { URI } from '@emfkit/common-util';
import { expect, test } from '@jest/globals';
import { codesOf, load, newSet, textOf } from '../nodes.js';

const TEXT = '{\n  "eClass": "urn:t#//N",\n  "name": "Zoé"\n}\n';

test.each([
  ['a byte order mark', Buffer.from(`\uFEFF${TEXT}`), []],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le'), []],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16(), []],
  ['windows-1252', Buffer.from(TEXT, 'latin1'), ['encoding']],
])('a file with %s gives the same model', async (_, bytes, warnings) => {
  const resource = await load(bytes);
  expect([textOf(resource), resource.warnings.map(({ code }) => code)]).toEqual([TEXT, warnings]);
});

test.each(['\r\n', '\r'])('the line end %j is kept', async (end) => {
  expect(textOf(await load(TEXT.replaceAll('\n', end)))).toBe(TEXT.replaceAll('\n', end));
});

test('a file that is partly UTF-8 is refused', async () => {
  expect(await codesOf(Buffer.concat([Buffer.from('["é", "'), Buffer.from('é"]', 'latin1')]))).toEqual(['encoding']);
});

test.each(['A.JSON', 'a.model'])('%s is known for JSON', async (name) => {
  expect((await newSet().load(`memory:/${name}`, { content: TEXT })).contents.get(0).name).toBe('Zoé');
});

test('the content handler describes JSON, and nothing else', () => {
  const describe = (text: string) => newSet().contentHandlers.describe(URI.parse('memory:/a'), Buffer.from(text));
  expect(describe('\uFEFF[\r\n{"eCl')).toEqual({
    validity: 'valid',
    contentType: 'application/json',
    charset: 'UTF-8',
    byteOrderMark: 'UTF-8',
    lineDelimiter: '\r\n',
  });
  expect([describe('[1').validity, describe('hello').validity]).toEqual(['indeterminate', 'invalid']);
});
