import { definePackage, ResourceSet } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import { ChangeRecord, recordChanges } from '../src/index.js';

const Box = definePackage({
  name: 'p',
  nsURI: 'urn:p',
  classes: { Box: { features: { name: 'EString', parts: { type: 'Box', many: true, containment: true } } } },
}).getEClass('Box');
const boxes = (names) => [...names].map((name) => Box.create({ name }));

test('joined records list what came and went in the order in which it did', () => {
  const [root, a, b, c, d] = boxes('rabcd');
  const edits = [() => root.parts.addAll([a, b]), () => root.parts.addAll([c, d])];
  expect(ChangeRecord.concat(edits.map((edit) => recordChanges(root, edit))).attached).toEqual([a, b, c, d]);
  const removals = [
    [a, b],
    [c, d],
  ].map((pair) => recordChanges(root, () => root.parts.removeAll(pair)));
  expect(ChangeRecord.concat(removals).detached).toEqual([a, b, c, d]);
});

test('a move between two recorded scopes neither attaches nor detaches', () => {
  const [one, two, three, a, b] = boxes('123ab');
  one.parts = [a, b];
  const record = recordChanges([one, two], () => [two.parts.add(a), three.parts.add(b)]);
  expect([record.attached, record.detached]).toEqual([[], [b]]);
});

test('without resources, the edits of a set are recorded and its new files are not', () => {
  const set = new ResourceSet();
  const [a] = boxes('a');
  const record = recordChanges(set, () => set.createResource('memory:/a').contents.add(a), { resources: false });
  record.revert();
  expect([set.resources.length, a.eResource()]).toEqual([1, null]);
});

test.each(['apply', 'revert'])('%s refuses a misspelt option', (name) => {
  expect(() => ChangeRecord.EMPTY[name]({ onmade() {} })).toThrow(TypeError);
});
