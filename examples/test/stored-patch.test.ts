// The patch in samples/0.2 was written by that release. Never change it: users have such files.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { applyPatch, invertPatch } from '@emfkit/ecore-change';
import { xmi } from '@emfkit/ecore-xmi';
import { expect, test } from '@jest/globals';

const path = (name: string) => fileURLToPath(new URL(`samples/${name}`, import.meta.url));

test('a patch of version 1 applies whole, and its inverse gives the files back', async () => {
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });
  await models.load(path('0.1/depot.ecore'));
  const resource = await models.load(path('0.1/north.xmi'));
  const patch = JSON.parse(readFileSync(path('0.2/depots.patch.json'), 'utf8'));
  const north = resource.contents.get(0);
  const [first, second] = north.crates;

  applyPatch(models, patch, { base: resource.uri });
  const east = models.getResource(path('0.1/east.xmi'))!.contents.get(0);
  const added = north.crates.get(1);
  expect([north.name, north.notes.map(({ key, value }: Record<string, string>) => [key, value])]).toEqual([
    'Northern',
    [['roof', 'red']],
  ]);
  expect([resource.getID(first), first.size, [...first.tags]]).toEqual(['first', 'small', ['<é>\n😀', 'a b', 'new']]);
  expect([first.eIsSet('count'), second.eIsSet('count'), added.packed.getTime()]).toEqual([false, true, 0]);
  expect([first.below.indexOf(added), first.below.indexOf(second), east.crates.indexOf(second)]).toEqual([0, 1, 0]);
  expect(String(east.spare.eProxyURI())).toMatch(/\/0\.1\/lost\.xmi#gone$/);

  applyPatch(models, invertPatch(patch), { base: resource.uri });
  expect(models.getResource(path('0.1/east.xmi'))).toBe(null);
  expect(new TextDecoder().decode(resource.serialize())).toBe(readFileSync(path('0.1/north.xmi'), 'utf8'));
});
