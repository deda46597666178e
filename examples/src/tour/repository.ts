import { readFileSync } from 'node:fs';
import { connect, type Session } from '@emfkit/repository';
import { serve } from '@emfkit/repository-server';
import { type Book, type Library, libraryPackage } from '../generated/library.js';
import { arriveAt, code, result } from './screen.js';

export async function editTogether(): Promise<void> {
  arriveAt('Edit together, in two sessions on a repository');
  code("const server = await serve({ database: 'models.db', port: 0 })");
  const server = await serve({ database: 'models.db', port: 0 });
  const headers = { Authorization: `Bearer ${server.token}` };
  for (const file of ['library.ecore', 'city.xmi']) {
    const url = new URL(`files/main/${file}`, server.url);
    const response = await fetch(url, { method: 'PUT', headers, body: readFileSync(file) });
    if (!response.ok) throw new Error(await response.text());
  }

  code('const ann = await connect(server.url), bob = await connect(server.url)');
  const open = (): Promise<Session> => connect(server.url, { packages: [libraryPackage] });
  const [ann, bob] = [await open(), await open()];
  const [annsEmma, bobsEmma] = [await firstBook(ann), await firstBook(bob)];
  result(`both have ${annsEmma.title}, with ${annsEmma.pages} pages`);

  code('ann.transact(() => (annsEmma.pages += 1)), bob.transact(() => (bobsEmma.pages += 10))');
  await Promise.all([
    ann.transact(() => (annsEmma.pages += 1), { label: 'Ann adds a page' }),
    bob.transact(() => (bobsEmma.pages += 10), { label: 'Bob adds ten pages' }),
  ]);
  await Promise.all([ann.synced(), bob.synced()]);
  result(`the later one ran again, so both count: Ann sees ${annsEmma.pages} pages, and Bob ${bobsEmma.pages}`);

  code('await ann.log()');
  for (const { revision, label } of await ann.log()) result(`revision ${revision}: ${label}`);
  await Promise.all([ann.close(), bob.close()]);
  await server.close();
}

async function firstBook(session: Session): Promise<Book> {
  return ((await session.load('city.xmi')).contents.get(0) as Library).books.get(0);
}
