import { join } from 'node:path';
import { definePackage, type DynamicEObject, type EClass, IOError, ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { ExitStatus, UsageError } from '../exit-status.js';
import { statOf, uriOfPath } from '../models/paths.js';
import { printable } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';

const SETTINGS = `${JSON.stringify({ version: 1, rules: ['rules.ocl'] }, null, 2)}\n`;

const RULES = `import 'http://example.org/library'

context Book
inv HasPages('A book has at least one page.'): pages > 0
`;

/** Writes the starting project into a folder. If one of its files is there already, it writes none. */
export async function init(folder: string, terminal: Terminal): Promise<ExitStatus> {
  if (statOf(folder)?.isDirectory() === false) throw new UsageError(`${folder} is a file. Name a folder.`);
  const files = Object.entries({
    'emfkit.json': Buffer.from(SETTINGS),
    ...models(folder),
    'rules.ocl': Buffer.from(RULES),
  });
  const taken = files.map(([name]) => join(folder, name)).filter((path) => statOf(path) !== undefined);
  if (taken.length > 0)
    throw new UsageError(`Nothing was written, so as not to replace ${taken.join(' and ')}. Name another folder.`);
  for (const [name, bytes] of files) {
    await fileSystem.write(uriOfPath(join(folder, name)), bytes).catch((error: unknown) => {
      throw error instanceof IOError ? new UsageError(error.message) : error;
    });
    terminal.out.line(printable(join(folder, name)));
  }
  terminal.hint(`Open it with emfkit edit${folder === '.' ? '' : ' in that folder'}.`);
  return ExitStatus.fine;
}

function models(folder: string): Record<string, Uint8Array> {
  const name = { type: 'EString', required: true } as const;
  const ePackage = definePackage({
    name: 'library',
    nsURI: 'http://example.org/library',
    enums: { Genre: ['Novel', 'Mystery', 'ScienceFiction'] },
    classes: {
      Library: {
        features: {
          name,
          books: { type: 'Book', many: true, containment: true },
          writers: { type: 'Writer', many: true, containment: true },
        },
      },
      Book: {
        features: {
          title: name,
          pages: 'EInt',
          genre: 'Genre',
          authors: { type: 'Writer', many: true, opposite: 'books' },
        },
      },
      Writer: { features: { name, books: { type: 'Book', many: true } } },
    },
  });
  const create = (type: string, values: Record<string, unknown>): DynamicEObject =>
    (ePackage.getEClassifier(type) as EClass).create(values);
  const [austen, shelley] = ['Jane Austen', 'Mary Shelley'].map((each) => create('Writer', { name: each }));
  const books = [
    create('Book', { title: 'Emma', pages: 474, authors: [austen] }),
    create('Book', { title: 'Frankenstein', pages: 280, genre: 'ScienceFiction', authors: [shelley] }),
  ];
  const set = new ResourceSet({ formats: [xmi] });
  const [metamodel, model] = ['library.ecore', 'city.xmi'].map((each) =>
    set.createResource(uriOfPath(join(folder, each))),
  );
  metamodel.contents.add(ePackage);
  model.contents.add(create('Library', { name: 'City Library', books, writers: [austen, shelley] }));
  return { 'library.ecore': metamodel.serialize(), 'city.xmi': model.serialize() };
}
