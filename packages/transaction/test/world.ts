import { definePackage, memoryHandler, type ModelNotification, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { FunctionCommand } from '@emfkit/edit';
import {
  type ResourceSetChangeEvent,
  TransactionalEditingDomain,
  type TransactionalEditingDomainOptions,
} from '../src/index.js';

const ePackage = definePackage({
  name: 'library',
  nsURI: 'http://example.org/library',
  classes: {
    Named: { abstract: true, features: { name: 'EString' } },
    Library: {
      extends: ['Named'],
      features: {
        books: { type: 'Book', many: true, containment: true, opposite: 'library' },
        writers: { type: 'Writer', many: true, containment: true },
      },
    },
    Book: {
      features: {
        title: { type: 'EString', lowerBound: 1 },
        pages: 'EInt',
        isbn: 'EString',
        library: 'Library',
        authors: { type: 'Writer', many: true, opposite: 'books' },
        cites: 'Book',
      },
    },
    Writer: { extends: ['Named'], features: { books: { type: 'Book', many: true } } },
  },
});
export const [Named, Library, Book] = ['Named', 'Library', 'Book'].map((name) => ePackage.getEClass(name));

const Writer = ePackage.getEClass('Writer');

const OTHER = `<library:Book xmlns:library="http://example.org/library" title="Other"><cites href="city.xmi#//@books.0"/></library:Book>`;

/** A domain with a small library. `other.xmi` can be loaded, and has a proxy for `dune`. */
export function world(options: TransactionalEditingDomainOptions = {}) {
  const models = new ResourceSet({
    formats: [xmi],
    uriHandlers: [memoryHandler({ 'other.xmi': OTHER })],
    packages: [ePackage],
  });
  const city = models.createResource('city.xmi');
  const frank = Writer.create({ name: 'Frank' });
  const dune = Book.create({ title: 'Dune', pages: 400, authors: [frank] });
  const emma = Book.create({ title: 'Emma', pages: 300 });
  const library = Library.create({ name: 'City', books: [dune, emma], writers: [frank] });
  city.contents.add(library);
  const errors: unknown[] = [];
  const domain = new TransactionalEditingDomain(models, { onError: (error) => errors.push(error), ...options });
  return {
    ...{ models, city, library, dune, emma, frank, domain, errors, stack: domain.commandStack },
    text: () => new TextDecoder().decode(city.serialize()),
    other: async () => (await models.load('other.xmi')).contents.get(0),
    /** Starts to collect the post-commit events. */
    posts(listener = {}) {
      const batches: string[][] = [];
      domain.addResourceSetListener({ ...listener, resourceSetChanged: (event) => void batches.push(told(event)) });
      return batches;
    },
    pres(listener = {}) {
      const batches: string[][] = [];
      domain.addResourceSetListener({
        ...listener,
        transactionAboutToCommit: (event) => void batches.push(told(event)),
      });
      return batches;
    },
    /** Adds a pre-commit listener for the changes of one feature. */
    on: (name: string, answer: (event: ResourceSetChangeEvent) => unknown, listener = {}) =>
      domain.addResourceSetListener({
        ...listener,
        transactionAboutToCommit: (event) =>
          event.notifications.some((each) => each.feature?.name === name) ? answer(event) : null,
      }),
  };
}

export const command = (edits: (context) => unknown, options = {}) =>
  new FunctionCommand('Change', (context) => void edits(context), options);

export const told = ({ notifications }: { notifications: readonly ModelNotification[] }) =>
  notifications.map(({ kind, feature, property, newValue }) =>
    kind === 'set' && typeof newValue !== 'object'
      ? `${feature?.name ?? property}=${String(newValue)}`
      : `${kind} ${feature?.name ?? property}`,
  );

export function thrown(code: () => unknown) {
  try {
    code();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export function fail(message = 'boom'): never {
  throw new Error(message);
}

export const pause = () => new Promise((resolve) => setTimeout(resolve));
