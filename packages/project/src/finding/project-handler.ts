import type { URI } from '@emfkit/common-util';
import { IOError, type URIHandler } from '@emfkit/ecore';
import type { Catalog } from './catalog.js';
import { asFolder, isBelow, locateFrom } from './folders.js';
import { readInJar } from './jars.js';

/**
 * The handler of a project's resource set. Paths are relative to the project. It reads the files in jars too, and
 * nothing outside the project and the `others`, whatever a file refers to and wherever a link leads.
 */
export function projectHandler(base: URIHandler, catalog: Catalog, others: readonly URI[]): URIHandler {
  const { root, plugins } = catalog;
  const identify = (uri: URI): URI => (plugins.isInJar(uri) ? uri : (base.identify?.(uri) ?? uri));
  const open = [root, ...others].filter((uri) => base.canHandle(uri)).map((uri) => asFolder(identify(uri)));
  const refuseJar = (uri: URI): Promise<never> => Promise.reject(new IOError('denied', uri, 'The file is in a jar.'));
  return {
    canHandle: (uri) => plugins.isInJar(uri) || base.canHandle(uri),
    identify,
    locate: (path) => locateFrom(base, root, path),
    async read(uri, options = {}) {
      if (plugins.isInJar(uri)) return readInJar(base, plugins, uri, options);
      const real = identify(uri);
      if (open.some((folder) => isBelow(real, folder))) return base.read(uri, options);
      // A file that does not exist is reported as missing, even if its path is outside the project.
      await base.read(uri, { firstBytes: 0 });
      throw new IOError('denied', uri, 'The file is outside the project. Name its folder among the plug-ins.');
    },
    async write(uri, bytes, options) {
      if (isBelow(uri, root) && !isBelow(identify(uri), open[0]))
        throw new IOError('denied', uri, 'A link on the way to the file leads out of the project.');
      return plugins.isInJar(uri) ? refuseJar(uri) : base.write(uri, bytes, options);
    },
    delete: base.delete && ((uri) => (plugins.isInJar(uri) ? refuseJar(uri) : (base.delete?.(uri) as Promise<void>))),
  };
}
