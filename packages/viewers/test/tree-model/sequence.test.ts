import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Entry, Sequence } from '../../src/tree-model/sequence.js';

test('a sequence answers as an array does, after any edits', () => {
  const weight = fc.integer({ min: 1, max: 4 });
  const edit = fc.tuple(fc.constantFrom('insert', 'insert', 'remove', 'weigh'), fc.nat(), weight);
  fc.assert(
    fc.property(fc.array(weight), fc.array(edit, { size: 'medium' }), (weights, edits) => {
      let next = 0;
      const entries = weights.map((weight) => new Entry(next++, weight));
      const sequence = new Sequence(entries);
      for (const [kind, place, weight] of edits) {
        const index = place % (entries.length + 1);
        if (kind === 'insert' || index === entries.length) {
          entries.splice(index, 0, new Entry(next++, weight));
          sequence.insert(index, entries[index]);
        } else if (kind === 'remove') sequence.remove(entries.splice(index, 1)[0]);
        else sequence.setWeight(entries[index], weight);
      }

      const values = entries.map(({ value }) => value);
      const spread = entries.flatMap(({ value, weight }) => Array.from({ length: weight }, (_, rest) => [value, rest]));
      expect(sequence.values()).toEqual(values);
      expect(values.map((_, index) => sequence.at(index))).toEqual(values);
      expect(entries.map((entry) => sequence.indexOf(entry))).toEqual([...values.keys()]);
      expect(spread.map((_, offset) => sequence.atWeight(offset))).toEqual(spread);
      expect(values.map((_, index) => spread[sequence.weightBefore(index)])).toEqual(values.map((value) => [value, 0]));
    }),
    { seed: 1 },
  );
});
