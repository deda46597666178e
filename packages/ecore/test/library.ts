import { definePackage, memoryHandler, type ModelNotifier, ResourceSet } from '../src/index.js';

/** A fresh metamodel, so that a test may edit it. */
export function libraryPackage() {
  const ePackage = definePackage({
    name: 'library',
    nsURI: 'http://example.org/library',
    enums: { Genre: ['novel', { name: 'scienceFiction', literal: 'sf' }] },
    classes: {
      Named: { abstract: true, features: { name: 'EString' } },
      Library: {
        extends: ['Named'],
        features: {
          books: { type: 'Book', many: true, containment: true, opposite: 'library' },
          writers: { type: 'Writer', many: true, containment: true, resolveProxies: false },
          branches: { type: 'Library', many: true, containment: true, opposite: 'parent' },
          parent: 'Library',
          featured: { type: 'Book', unsettable: true },
          notes: { type: 'Note', many: true, containment: true },
        },
      },
      Book: {
        features: {
          title: 'EString',
          isbn: { type: 'EString', id: true },
          pages: { type: 'EInt', default: 100 },
          genre: 'Genre',
          published: 'EDate',
          sold: { type: 'ELong', many: true, unique: false },
          tags: { type: 'EString', many: true, unsettable: true },
          edition: { type: 'EInt', changeable: false },
          library: 'Library',
          authors: { type: 'Writer', many: true, opposite: 'books' },
          sequel: { type: 'Book', opposite: 'prequel' },
          prequel: 'Book',
          cites: { type: 'Book', many: true },
        },
      },
      Writer: {
        extends: ['Named'],
        features: {
          books: { type: 'Book', many: true },
          mentor: { type: 'Writer', opposite: 'pupils' },
          pupils: { type: 'Writer', many: true },
          spouse: { type: 'Writer', opposite: 'spouse' },
        },
      },
      Note: { instanceTypeName: 'java.util.Map$Entry', features: { key: 'EString', value: 'EString' } },
    },
  });
  const [Library, Book, Writer] = ['Library', 'Book', 'Writer'].map((name) => ePackage.getEClass(name));
  return { ePackage, Library, Book, Writer };
}

export function city() {
  const metamodel = libraryPackage();
  const { Library, Book, Writer } = metamodel;
  const models = new ResourceSet({ uriHandlers: [memoryHandler()], packages: [metamodel.ePackage] });
  const resource = models.createResource('city.xmi');
  const frank = Writer.create({ name: 'Frank' });
  const dune = Book.create({ title: 'Dune', authors: [frank] });
  const emma = Book.create({ title: 'Emma' });
  const branch = Library.create({ name: 'Branch' });
  const central = Library.create({ name: 'Central', books: [dune, emma], writers: [frank], branches: [branch] });
  resource.contents.add(central);
  return { ...metamodel, models, resource, central, branch, dune, emma, frank };
}

/** Collects what `observe` hears, a line each. */
export function listen(notifier: ModelNotifier) {
  const heard: string[] = [];
  notifier.observe(({ notifier, kind, feature, property, oldValue, newValue }) =>
    heard.push(`${notifier} ${kind} ${feature?.name ?? property}: ${oldValue} -> ${newValue}`),
  );
  return heard;
}
