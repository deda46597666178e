import { validate } from '@emfkit/ecore';
import { code, objection, result } from './screen.js';

export const title = 'Validate';

export function run({ city, book }) {
  code('validate(city)');
  for (const { severity, message } of validate(city)) objection(`${severity}: ${message}`);

  code("book.title = 'The Last Man'; validate(city)");
  book.title = 'The Last Man';
  result(`${validate(city).length} findings`);
}
