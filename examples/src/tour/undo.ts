import { DeleteCommand, EditingDomain } from '@emfkit/edit';
import type { Scene } from './scene.js';
import { arriveAt, code, result } from './screen.js';

export function undo({ models, city, library }: Scene): void {
  arriveAt('Undo: every command is taken back exactly');
  const before = Buffer.from(city.serialize());
  const domain = new EditingDomain(models);
  const austen = library.writers.get(0);

  code('domain.execute(DeleteCommand.create(domain, austen))');
  domain.execute(DeleteCommand.create(domain, austen));
  result(`${library.books.filter((book) => book.authors.length === 0).length} books have lost their author`);

  code('domain.commandStack.undo()');
  domain.commandStack.undo();
  result(`the file would be ${before.equals(city.serialize()) ? 'the same, byte for byte' : 'different'}`);
  domain.dispose();
}
