import { pick, randomPackage, randomRoots } from '@emfkit/arbitraries';
import { copy, equals } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { newSet } from './shop.js';

test('random models of random metamodels come back equal, and are saved alike', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.gen()), async (g) => {
      const ePackage = randomPackage(g);
      const encoding = pick(g, ['UTF-8', 'ASCII', 'UTF-16', 'windows-1252']);
      const options = { encoding, lineDelimiter: pick(g, ['\n', '\r\n'] as const), lineWidth: pick(g, [20, Infinity]) };
      for (const [uri, roots] of [
        ['memory:/a.xmi', randomRoots(g, ePackage)],
        ['memory:/m.ecore', [copy(ePackage)]],
      ] as const) {
        const resource = newSet(options, [ePackage]).createResource(uri);
        resource.contents.addAll(roots);
        const content = resource.serialize();
        const loaded = await newSet(options, [ePackage]).load(uri, { content });
        expect(equals([...loaded.contents], [...resource.contents])).toBe(true);
        expect(Buffer.compare(loaded.serialize(), content)).toBe(0);
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});
