import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { validate } from '@emfkit/ecore';
import { afterAll, expect, test } from '@jest/globals';
import { Inputs } from '../../src/inputs/inputs.js';
import { largeMetamodel } from '../../src/inputs/large-metamodel.js';
import { railwayPackage } from '../../src/inputs/railway.js';

const folder = mkdtempSync(join(tmpdir(), 'emfkit-bench-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a generated model has its size, and comes back byte for byte', async () => {
  const inputs = new Inputs(folder, 500);
  const model = await inputs.loadRailway();
  expect([...model.allContents()]).toHaveLength(500);
  expect(new TextDecoder().decode(model.serialize())).toBe(readFileSync(inputs.railwayModel(), 'utf8'));
});

test('the metamodels are valid', () => {
  expect(validate([railwayPackage(), largeMetamodel()]).map(({ message }) => message)).toEqual([]);
});
