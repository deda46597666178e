import { copy, definePackage, equals, validate } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { describe, expect, test } from '@jest/globals';
import { readsOf, times } from './counting.js';
import { newSet, XMI, XSI } from './shop.js';

const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });
const ePackage = definePackage({
  name: 'r',
  nsURI: 'urn:r',
  dataTypes: { Custom: { instanceTypeName: 'org.example.Custom' } },
  classes: {
    Box: {
      features: {
        name: { type: 'EString', ...xml({ kind: 'attribute' }) },
        custom: { type: 'Custom', ...xml({ kind: 'attribute' }) },
        like: { type: 'Box', ...xml({ kind: 'attribute' }) },
        note: { type: 'EString', many: true, ...xml({ kind: 'element' }) },
        box: { type: 'Box', many: true, containment: true, ...xml({ kind: 'element' }) },
      },
    },
    Crate: { extends: ['Box'] },
  },
});
const fileOf = (size) =>
  [
    `<r:Box ${XMI} ${XSI} xmlns:r="urn:r">`,
    ...times(size, (i) => `  <box xsi:type="r:Crate" name="n${i}" custom="c" like="#/"><note>n</note><box/></box>`),
    '</r:Box>',
  ].join('\n');
const open = (size, options) => newSet(options, [ePackage]).load('a.xmi', { content: fileOf(size) });

describe.each([{}, { extendedMetaData: true }])(
  'with %j, the metamodel is read no more often in a large model than in a small one',
  (options) => {
    const loaded =
      (work, more = {}) =>
      async (size) => {
        const resource = await open(size, { ...options, ...more });
        return work(resource, resource.contents.get(0));
      };
    test.each([
      ['to load', (size) => () => open(size, options)],
      ['to load with the layout', (size) => () => open(size, { ...options, keepLayout: true })],
      ['to validate', loaded((resource) => () => validate(resource))],
      [
        'to check a constraint',
        loaded(
          (resource, root) => () =>
            validate(resource, { constraints: [{ name: 'C', context: root.eClass(), check: () => true }] }),
        ),
      ],
      ['to copy', loaded((_, root) => () => copy(root))],
      [
        'to find packages',
        loaded(
          ({ resourceSet }, root) =>
            () =>
              root.box.forEach(() => resourceSet.packages.find('urn:r')),
        ),
      ],
    ])('%s', async (_, prepare) => {
      const counts = [];
      for (const size of [3, 3, 12])
        counts.push(await readsOf(await prepare(size), ({ layout, extras }) => layout.isEcore && !extras?.frozen));
      expect(counts[2]).toBeLessThanOrEqual(counts[1]);
    });
  },
);

test('an object is equal to itself without being read', async () => {
  const root = (await open(3, {})).contents.get(0);
  expect(await readsOf(() => expect(equals(root, root)).toBe(true))).toBe(0);
});

test('validating a chain climbs it a bounded number of times for each object, with ids too', async () => {
  const features = { id: { type: 'EString', id: true }, like: 'Link', next: { type: 'Link', containment: true } };
  const Link = definePackage({ name: 'c', nsURI: 'urn:c', classes: { Link: { features } } }).getEClass('Link');
  const climbsFor = (size) => {
    const links = times(size, (i) => Link.create({ id: `i${i}` }));
    for (let i = size - 1; i > 0; i--) [links[i - 1].next, links[i].like] = [links[i], links[i - 1]];
    const resource = newSet().createResource('chain.xmi');
    resource.contents.add(links[0]);
    const prototype = Object.getPrototypeOf(stateOf(links[0]));
    const own = Object.getOwnPropertyDescriptor(prototype, 'ownResource');
    let count = 0;
    Object.defineProperty(prototype, 'ownResource', {
      get() {
        count++;
        return own.get.call(this);
      },
    });
    try {
      expect(validate(resource)).toEqual([]);
    } finally {
      Object.defineProperty(prototype, 'ownResource', own);
    }
    return count;
  };
  const [a, b, c] = [1100, 1200, 1300].map(climbsFor);
  expect(Math.abs(c - b - (b - a))).toBeLessThan(100);
});
