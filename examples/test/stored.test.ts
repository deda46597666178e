// The files in samples/0.1 and 0.2 were written by those releases, the code too. Never change them: users have such files.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type EPackage, ResourceSet, validate } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { binary } from '@emfkit/ecore-binary';
import { json } from '@emfkit/ecore-json';
import { xmi } from '@emfkit/ecore-xmi';
import { describe, expect, test } from '@jest/globals';
import { depotPackage as generated01 } from './samples/0.1/depot.js';
import { depotPackage as generated02 } from './samples/0.2/depot.js';

const TEXTS = ['north.xmi', 'north.json'];
const ALL = [...TEXTS, 'north.bin', 'north.styled.bin'];

describe.each<[string, string, string[], EPackage[]]>([
  ['0.1', 'its metamodel', TEXTS, []],
  ['0.1', 'its generated code', TEXTS, [generated01]],
  ['0.2', 'its metamodel', ALL, []],
  ['0.2', 'its generated code', ALL, [generated02]],
])('release %s, with %s', (release, _, names, packages) => {
  const path = (name: string) => fileURLToPath(new URL(`samples/${release}/${name}`, import.meta.url));

  test.each(names)('%s opens whole', async (name) => {
    const models = new ResourceSet({ formats: [xmi, json, binary], uriHandlers: [fileSystem], packages });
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
    // A binary file says where its metamodel is, which for generated code is not the .ecore file.
    if (TEXTS.includes(name) || packages.length === 0)
      expect(Buffer.from(resource.serialize()).toString('latin1')).toBe(readFileSync(path(name), 'latin1'));
  });
});
