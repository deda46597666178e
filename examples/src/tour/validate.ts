import { validate } from '@emfkit/ecore';
import type { Book } from '../generated/library.js';
import type { Scene } from './scene.js';
import { arriveAt, code, objection, result } from './screen.js';

export function check({ city }: Scene, book: Book): void {
  arriveAt('Validate');
  code('validate(city)');
  for (const { severity, message } of validate(city)) objection(`${severity}: ${message}`);

  code("book.title = 'The Last Man'; validate(city)");
  book.title = 'The Last Man';
  result(`${validate(city).length} findings`);
}
