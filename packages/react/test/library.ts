import { definePackage, ResourceSet } from '@emfkit/ecore';
import { LiveValidator } from '@emfkit/ocl-impactanalyzer';
import { TransactionalEditingDomain } from '@emfkit/transaction';

const shelves = definePackage({
  name: 'shelves',
  nsURI: 'urn:shelves',
  enums: { Genre: ['Novel', 'Poem', 'Play'] },
  classes: {
    Library: { features: { books: { type: 'Book', many: true, containment: true } } },
    Book: { features: { title: { type: 'EString', required: true }, pages: 'EInt', genre: 'Genre', author: 'Writer' } },
    Writer: { features: { name: 'EString' } },
  },
});
const [Library, Book, Writer] = [shelves.getEClass('Library'), shelves.getEClass('Book'), shelves.getEClass('Writer')];

/** Two books, and their writers in another file. */
export function library() {
  const models = new ResourceSet({ packages: [shelves] });
  const [austen, shelley] = ['Austen', 'Shelley'].map((name) => Writer.create({ name }));
  const [emma, mathilda] = [
    Book.create({ title: 'Emma', author: austen }),
    Book.create({ title: 'Mathilda', author: shelley }),
  ];
  const root = Library.create({ books: [emma, mathilda] });
  models.createResource('memory:/books').contents.add(root);
  models.createResource('memory:/writers').contents.addAll([austen, shelley]);
  const errors: string[] = [];
  const domain = new TransactionalEditingDomain(models, { onError: (error) => errors.push((error as Error).message) });
  const problems = new LiveValidator(models, [], { builtIn: true });
  return { models, domain, problems, errors, root, emma, mathilda, austen, shelley };
}
