import type { URI } from '@emfkit/common-util';
import type { Problem, URIHandler } from '@emfkit/ecore';
import { type Catalog, METAMODEL } from './catalog.js';
import { NAMING_FILES } from './declarations.js';
import { asFolder } from './folders.js';
import { readJar } from './jars.js';
import { filesBelow } from './listing.js';
import { SCHEMA } from './schemas.js';

/** Fills a catalog with a whole project and its plug-ins. Rejects only if the project's own folder cannot be listed. */
export async function searchAll(
  catalog: Catalog,
  handler: URIHandler,
  exclude: readonly string[],
  plugins: readonly URI[],
): Promise<void> {
  const report = (problem: Problem): void => void catalog.problems.push(problem);
  await catalog.addOwn(await filesBelow(handler, catalog.root, exclude, report));
  const jars: URI[] = [];
  for (const uri of plugins) {
    if (/\.jar$/i.test(uri.toString())) jars.push(uri);
    else {
      const files = (await catalog.attempt(() => filesBelow(handler, asFolder(uri), null, report))) ?? [];
      const outside = files.filter((file) => !catalog.plugins.has(file.uri));
      await catalog.addFolder(asFolder(uri), outside);
      jars.push(...files.filter(({ path }) => /\.jar$/i.test(path)).map((file) => file.uri));
    }
  }
  // Of several versions of a plug-in, the newest comes first, and is the one that is used.
  jars.sort((a, b) => (b.lastSegment ?? '').localeCompare(a.lastSegment ?? '', 'en', { numeric: true }));
  for (const uri of jars) {
    await catalog.attempt(async () => {
      const { jar, files } = await readJar(
        handler,
        uri,
        (path) => METAMODEL.test(path) || SCHEMA.test(path) || path === 'plugin.xml',
      );
      files.delete(NAMING_FILES[0]);
      catalog.addJar(jar, files);
    });
  }
}
