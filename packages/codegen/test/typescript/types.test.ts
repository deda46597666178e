import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { project } from '../project.js';
import { defined } from '../samples/definition.js';

test('generated and inferred types take what is right, and refuse a wrong name or value', () => {
  const { addSamples, write, errors } = project([defined]);
  addSamples();
  const uses = readFileSync(new URL('../samples/typed.ts', import.meta.url), 'utf8');
  write('samples/typed-by-inference.ts', uses.replace('../shop.js', './inferred.js'));
  write('wrong.ts', "import { has } from './samples/same.js';\nhas<number | null>()(Number('1'));");

  expect(errors()).toEqual([expect.stringMatching(/^wrong\.ts\(2,/)]);
}, 180_000);

test('a user declares what a converter gives', () => {
  const { write, errors } = project([defined]);
  write(
    'code.ts',
    `import { Item } from './shop.js';
     declare module './shop.js' { interface Converted { Code: { digits: number[] } } }
     export const digits: number[] | undefined = Item.create().code?.digits;`,
  );
  expect(errors()).toEqual([]);
});
