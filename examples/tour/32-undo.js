import { DeleteCommand, EditingDomain } from '@emfkit/edit';
import { code, result } from './screen.js';

export const title = 'Undo: every command is taken back exactly';

export function run({ library, models }) {
  const file = library.eResource();
  const before = Buffer.from(file.serialize());
  const domain = new EditingDomain(models);
  const austen = library.writers.get(0);

  code('domain.execute(DeleteCommand.create(domain, austen))');
  domain.execute(DeleteCommand.create(domain, austen));
  result(`${library.books.filter((book) => book.authors.length === 0).length} books have lost their author`);

  code('domain.commandStack.undo()');
  domain.commandStack.undo();
  result(`the file would be ${before.equals(file.serialize()) ? 'the same, byte for byte' : 'different'}`);
  domain.dispose();
}
