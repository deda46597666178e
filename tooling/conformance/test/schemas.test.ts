import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { checkSchemas } from '../src/checks/schemas.js';

test("our own schemas give the packages of Eclipse's importer, and their documents open", async () => {
  const outcomes: [string, string | null][] = [];
  const folder = fileURLToPath(new URL('../schemas', import.meta.url));
  await checkSchemas(folder, (name, fault) => outcomes.push([name, fault]));
  expect(outcomes.filter(([, fault]) => fault !== null)).toEqual([]);
  expect(outcomes).toHaveLength(9);
}, 60_000);
