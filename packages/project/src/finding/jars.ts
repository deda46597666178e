import { URI } from '@emfkit/common-util';
import { IOError, type ReadOptions, type URIHandler } from '@emfkit/ecore';
import { tooLarge } from '@emfkit/ecore/internal';
import { unpack } from './archives.js';
import { NAMING_FILES, nameIn, textOf } from './declarations.js';
import { type Jar, pluginNameOf, type Plugins } from './plugins.js';

/** The largest jar that is read. */
const MAX_JAR = 500_000_000;

/** Reads the name and the list of a jar, and unpacks the entries that are wanted. Throws an `IOError` if it cannot. */
export async function readJar(
  handler: URIHandler,
  uri: URI,
  isWanted: (path: string) => boolean,
): Promise<{ readonly jar: Jar; readonly files: Map<string, Uint8Array> }> {
  const entries = new Set<string>();
  const bytes = await handler.read(uri, { maxBytes: MAX_JAR }).catch((error: unknown) => {
    const isLarge = error instanceof IOError && error.code === 'tooLarge';
    throw isLarge ? new IOError('tooLarge', uri, `The archive is larger than the limit of ${MAX_JAR} bytes.`) : error;
  });
  const files = unpack(uri, bytes, (path) => {
    if (!path.endsWith('.class')) entries.add(path);
    return path === NAMING_FILES[0] || isWanted(path);
  });
  const manifest = files.get(NAMING_FILES[0]);
  const name =
    (manifest && nameIn(NAMING_FILES[0], textOf(manifest))) ?? pluginNameOf(URI.decode(uri.lastSegment ?? ''));
  return { jar: { uri, name, entries }, files };
}

/** Reads a file that is in the jar of one of some plug-ins. */
export async function readInJar(
  handler: URIHandler,
  plugins: Plugins,
  uri: URI,
  { maxBytes = Infinity }: ReadOptions,
): Promise<Uint8Array> {
  const { jar, path } = plugins.inJar(uri) as { jar: Jar; path: string };
  const bytes = jar.entries.has(path)
    ? (await readJar(handler, jar.uri, (each) => each === path)).files.get(path)
    : null;
  if (!bytes) throw new IOError('notFound', uri, 'There is no such file in the plug-in.');
  if (bytes.length > maxBytes) throw tooLarge(uri, maxBytes);
  return bytes;
}
