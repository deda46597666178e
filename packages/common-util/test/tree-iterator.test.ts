import { expect, test } from '@jest/globals';
import { treeIterator } from '../src/index.js';

test('nodes come before their children, and a pruned node is not asked for any', () => {
  const asked: string[] = [];
  const iterator = treeIterator(
    ['a', 'b'],
    (node) => (asked.push(node), node.length < 2 ? [`${node}1`, `${node}2`] : []),
  );
  const seen = Array.from(iterator, (node) => (node === 'b' && iterator.prune(), node));
  expect([seen, asked]).toEqual([
    ['a', 'a1', 'a2', 'b'],
    ['a', 'a1', 'a2'],
  ]);
});

test('depth does not overflow the stack', () => {
  expect([...treeIterator([1], (n) => (n < 100_000 ? [n + 1] : []))]).toHaveLength(100_000);
});
