// The files in samples/0.1 were written by that release, the code too. Never change them: users have their like.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type EPackage, ResourceSet, validate } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { json } from '@emfkit/ecore-json';
import { xmi } from '@emfkit/ecore-xmi';
import { describe, expect, test } from '@jest/globals';
import { depotPackage } from './samples/0.1/depot.js';

const path = (name: string) => fileURLToPath(new URL(`samples/0.1/${name}`, import.meta.url));

describe.each<[string, EPackage[]]>([
  ['its metamodel', []],
  ['its generated code', [depotPackage]],
])('with %s', (_, packages) => {
  test.each(['north.xmi', 'north.json'])('%s of release 0.1 opens whole', async (name) => {
    const models = new ResourceSet({ formats: [xmi, json], uriHandlers: [fileSystem], packages });
    if (packages.length === 0) await models.load(path('depot.ecore'));
    const resource = await models.load(path(name));
    const north = resource.contents.get(0);
    const [first, second] = north.crates;

    expect([north.name, north.notes.getValue('door'), north.spare.depot.name]).toEqual(['North', 'blue', 'South']);
    expect([first.size, first.serial, first.weight, first.price]).toEqual([
      'large',
      2n ** 53n + 1n,
      -Infinity,
      '12.50',
    ]);
    expect([first.packed.toISOString(), [...first.seal], [...first.tags]]).toEqual([
      '2020-02-29T12:30:45.678Z',
      [0, 255],
      ['a b', '<é>\n😀'],
    ]);
    expect([first.eIsSet('count'), second.eIsSet('count'), resource.getID(second)]).toEqual([true, false, 'second']);
    expect(second.above).toBe(first);
    expect([resource.warnings, validate(models)]).toEqual([[], []]);
    expect(new TextDecoder().decode(resource.serialize())).toBe(readFileSync(path(name), 'utf8'));
  });
});
