import { ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { Library, libraryPackage } from '../generated/library.js';
import type { Scene } from './scene.js';
import { arriveAt, code, result } from './screen.js';

export async function load(): Promise<Scene> {
  arriveAt('Load a model as Eclipse saved it, with the types that `emfkit generate` made of library.ecore');
  code('const models = new ResourceSet({ packages: [libraryPackage], ... })');
  const models = new ResourceSet({ packages: [libraryPackage], formats: [xmi], uriHandlers: [fileSystem] });
  code("const city = await models.load('city.xmi')");
  const city = await models.load('city.xmi');

  const library = city.contents.get(0);
  if (!Library.isInstance(library)) throw new Error('city.xmi holds no library.');
  result(`${library.name}`);
  for (const book of library.books) {
    const branch = book === library.books.at(-1) ? '└─' : '├─';
    result(`${branch} ${book.title?.padEnd(15)}${book.authors.get(0).name?.padEnd(16)}${book.pages} pages`);
  }
  return { models, city, library };
}
