import { ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { code, result } from './screen.js';

export const title = 'Load a metamodel and a model, as Eclipse saved them';

export async function run(scene) {
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });
  code("await models.load('library.ecore')");
  await models.load('library.ecore');
  code("const city = await models.load('city.xmi')");
  const city = await models.load('city.xmi');

  const library = city.contents.get(0);
  result(library.name);
  for (const book of library.books) {
    const branch = book === library.books.at(-1) ? '└─' : '├─';
    result(`${branch} ${book.title.padEnd(15)}${book.authors.get(0).name.padEnd(16)}${book.pages} pages`);
  }
  Object.assign(scene, { models, city, library });
}
