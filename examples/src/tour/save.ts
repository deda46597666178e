import { readFileSync } from 'node:fs';
import type { Scene } from './scene.js';
import { arriveAt, code, difference } from './screen.js';

export async function save({ city }: Scene): Promise<void> {
  arriveAt('Save the bytes that Eclipse would: only the edited lines change');
  const before = readFileSync('city.xmi', 'utf8');
  code('await city.save()');
  await city.save();
  difference(before, readFileSync('city.xmi', 'utf8'));
}
