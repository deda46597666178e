import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { SourceText } from '@emfkit/ecore/internal/formats';
import { parse } from '../../src/text/parse.js';
import { Kind, type SyntaxTree } from '../../src/text/syntax-tree.js';
import { codesOf, eClass, errorsOf, rootOf } from '../nodes.js';

test.each([
  [' \n', '2:1 malformedJSON the file is empty'],
  ['{"a": [1, "b', '1:13 malformedJSON the file is truncated: it ends in the middle of a value'],
  ['{\n<<<<<<< HEAD\n}', '2:1 malformedJSON the file has a merge-conflict marker; resolve the conflict first'],
  ['{"a": 1,\n}', "1:8 malformedJSON JSON has no comma before '}'"],
  ['{"a": 1 "b": 2}', `1:9 malformedJSON expected ',' or '}', but found '"'`],
  ['{"a": "b,\n"c": 1}', '1:7 malformedJSON this string is not closed before the end of its line'],
  ['// a\n{}', '1:1 malformedJSON JSON has no comments; remove this one'],
  ['<a/>', '1:1 malformedJSON the file is XML, not JSON'],
  ['{} x', "1:4 malformedJSON expected the end of the file, but found 'x'"],
  ['{"eClass": "C:\\x"}', '1:15 malformedJSON this backslash starts no escape; write \\\\ for a backslash'],
])('malformed text fails with its cause: %j', async (text, error) => {
  expect(await errorsOf(text)).toEqual([error]);
});

test('nesting past the limit is refused', async () => {
  expect(await codesOf({ eClass, kids: [{ kids: [{}] }] }, { maxDepth: 2 })).toEqual(['limitExceeded']);
  expect(await codesOf('['.repeat(1e6))).toEqual(['limitExceeded']);
});

test('names and references may have escapes', async () => {
  const root = await rootOf('{"\\u0065Class":"urn:t#\\/\\/N","refs":[{"\\u0024ref":"\\/"}]}');
  expect([...root.refs]).toEqual([root]);
});

function valueAt(tree: SyntaxTree, node: number): unknown {
  if (tree.isScalar(node)) return tree.kind(node) === Kind.string ? tree.scalar(node) : JSON.parse(tree.source(node));
  const items = [];
  for (let item = tree.first(node); item < tree.after(node); item = tree.after(item)) items.push(valueAt(tree, item));
  if (tree.kind(node) === Kind.array) return items;
  return Object.fromEntries(items.flatMap((item, i, all) => (i % 2 === 0 ? [[item, all[i + 1]]] : [])));
}

test('the parser agrees with JSON.parse, also on damaged text', () => {
  const attempt = (read: () => unknown) => {
    try {
      return JSON.stringify(read());
    } catch {
      return 'malformed';
    }
  };
  fc.assert(
    fc.property(fc.json(), fc.nat(), fc.constantFrom('', ...'{}[]",:\\0-e. \n'), (json, position, character) => {
      const at = position % (json.length + 1);
      for (const text of [json, json.slice(0, at) + character + json.slice(at + 1)])
        expect(attempt(() => valueAt(parse(new SourceText(text), 1000), 0))).toBe(attempt(() => JSON.parse(text)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
