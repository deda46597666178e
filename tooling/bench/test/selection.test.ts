import { expect, test } from '@jest/globals';
import { groups } from '../src/registry.js';
import { select } from '../src/selection.js';

const namesOf = (...names: string[]) =>
  select(groups, names).flatMap((group) => group.benchmarks.map(({ name }) => name));

test('names select groups and benchmarks, in the order of the registry', () => {
  expect(namesOf('command', 'save')).toEqual(['save', 'convert-metamodel', 'convert-model']);
});

test('no two groups or benchmarks share a name', () => {
  const all = [...namesOf(), ...groups.map(({ name }) => name)];
  expect([...new Set(all)]).toEqual(all);
});

test('an unknown name is refused', () => {
  expect(() => namesOf('lode')).toThrow("'lode'");
});
