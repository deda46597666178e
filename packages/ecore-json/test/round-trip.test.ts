import { ISSUE, journal, pick, randomPackage, randomRoots } from '@emfkit/arbitraries';
import { copy, equals } from '@emfkit/ecore';
import { xmi, xmiFormat } from '@emfkit/ecore-xmi';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { json } from '../src/index.js';
import { load, newSet, resourceWith, textOf } from './nodes.js';

test('random models of random metamodels go through both formats unchanged', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.gen()), async (g) => {
      const ePackage = randomPackage(g);
      const options = {
        packages: [ePackage],
        useID: g(fc.boolean),
        minimizeTypes: g(fc.boolean),
        typeStyle: pick(g, ['uri', 'name'] as const),
        timeZone: pick(g, ['UTC', 'Europe/Berlin']),
      };
      for (const roots of [randomRoots(g, ePackage), [copy(ePackage)]]) {
        const original = resourceWith(roots, options);
        original.setID(roots[0], pick(g, [null, 'id', 'a b#c']));
        const fromXMI = await load(original.serialize({ format: xmi }), { ...options, format: xmi });
        const fromJSON = await load(
          fromXMI.serialize({ to: 'memory:/a.json', format: original.resourceSet!.formats[1] }),
          options,
        );
        expect(equals(fromJSON.contents, original.contents)).toBe(true);
        expect(textOf(fromJSON)).toBe(textOf(original));
        expect(Buffer.compare(fromJSON.serialize({ format: xmi }), original.serialize({ format: xmi }))).toBe(0);
      }
    }),
    { seed: 1, numRuns: 100 },
  );
}, 60_000);

test('a schema-based document keeps its text, open content and prefixes', async () => {
  const format = xmiFormat({ extendedMetaData: true });
  const original = await newSet({ packages: [journal] }).load('memory:/a.xml', {
    content: ISSUE.replace(/<\?xml-style.*/, ''),
    format,
  });
  const loaded = await load(original.serialize({ format: json }), { packages: [journal] });
  expect(Buffer.from(loaded.serialize({ format })).toString()).toBe(textOf(original));
});

test('an xmi:Extension stops a save as JSON, unless it is forced', async () => {
  const content = '<t:N xmlns:t="urn:t" xmlns:xmi="http://www.omg.org/XMI"><xmi:Extension/></t:N>';
  const resource = await newSet().load('memory:/a.xmi', { content });
  expect(() => resource.serialize({ format: json })).toThrow('only XMI can hold <xmi:Extension>');
  expect(JSON.parse(Buffer.from(resource.serialize({ format: json, force: true })).toString())).toEqual({
    eClass: 'urn:t#//N',
  });
});
