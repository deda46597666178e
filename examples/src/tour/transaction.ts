import { ecoreValidator, RollbackError, TransactionalEditingDomain } from '@emfkit/transaction';
import type { Scene } from './scene.js';
import { arriveAt, code, objection, result } from './screen.js';

export function transact({ models, library }: Scene): void {
  arriveAt('Transactions: all of the edits, or none');
  code('const domain = new TransactionalEditingDomain(models, { validators: [ecoreValidator()] })');
  const domain = new TransactionalEditingDomain(models, { validators: [ecoreValidator()] });
  const emma = library.books.get(0);

  code('domain.transact(() => { emma.pages = 12; emma.title = null; })');
  try {
    domain.transact(() => {
      emma.pages = 12;
      emma.title = null;
    });
  } catch (error) {
    if (!(error instanceof RollbackError)) throw error;
    objection(error.message);
    result(`rolled back: ${emma.title} has ${emma.pages} pages, as before`);
  }
  domain.dispose();
}
