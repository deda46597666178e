import { readFileSync } from 'node:fs';
import { code, difference } from './screen.js';

export const title = 'Save the bytes that Eclipse would: only the edited lines change';

export async function run({ city }) {
  const before = readFileSync('city.xmi', 'utf8');
  code('await city.save()');
  await city.save();
  difference(before, readFileSync('city.xmi', 'utf8'));
}
