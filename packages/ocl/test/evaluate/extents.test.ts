import { detach } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compile } from '../../src/index.js';
import { Extents } from '../../src/internal.js';
import { staff } from '../staff.js';

test('allInstances follows any edits', () => {
  const edit = fc.tuple(fc.nat(4), fc.nat(5), fc.nat(5));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 25, size: 'max' }), (edits) => {
      const { models, resource, Dept, dept } = staff();
      const other = models.createResource('memory:/other.xmi');
      const depts = Array.from({ length: 6 }, (_, index) => Dept.create({ name: `d${index}` }));
      const query = compile<string[]>('Dept.allInstances().name', { context: Dept });
      for (const [kind, a, b] of edits) {
        const [child, parent] = [depts[a], depts[b]];
        if (kind === 0) dept.subs.add(child);
        else if (kind === 1) detach(child);
        else if (kind === 2) (b % 2 ? resource : other).contents.add(child);
        else if (kind === 3 && a > b) parent.subs.add(child);
        else if (kind === 4 && !models.resources.remove(other)) models.resources.add(other);
        const walked = new Set([...models.allContents()].filter((each) => Dept.isInstance(each)));
        expect(query.evaluate(dept).sort()).toEqual([...walked].map((each) => each.name).sort());
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('an extent is not made again while it stays the same', () => {
  const { models, Emp, dept, ada } = staff();
  const before = Extents.of(models).allInstances(Emp);
  ada.name = 'Adele';
  dept.subs.add(dept.eClass().create());
  expect(Extents.of(models).allInstances(Emp)).toBe(before);
});

test('the scope may be narrowed', () => {
  const { Dept, dept, ada } = staff();
  expect(compile('Emp.allInstances()', { context: Dept }).evaluate(dept, {}, { scope: ada })).toEqual([ada]);
});
