import type { URI } from '@emfkit/common-util';
import { IOError, type Resource, type ResourceSet } from '@emfkit/ecore';
import { fileKeyOf, readFile } from '@emfkit/ecore/internal';
import { documentNamed } from '@emfkit/ecore/internal/formats';
import { canonicalOf } from '../dialect.js';
import { isBinary, mentionsIn, namespacesIn, textOf } from '../finding/declarations.js';
import { below, eachOf, folderOf } from '../finding/folders.js';
import { packagesIn } from '../reading/metamodel-finder.js';
import type { ProjectFormats, Surroundings } from '../reading/project-format.js';

/**
 * What a file refers to, and the names by which others can refer to it: the keys of files and folders, and canonical
 * namespaces.
 */
interface Entry {
  readonly uri: URI;
  readonly names: readonly string[];
  readonly mentions: ReadonlySet<string>;
  readonly isMetamodel: boolean;
}

/**
 * The files of a project that are not loaded, and whose meaning edits of some resources may change. It finds them by
 * their text, so a few may be among them that only seem to refer to an edited file.
 */
export async function unloadedReferrers(
  models: ResourceSet,
  around: Surroundings,
  formats: ProjectFormats,
  edited: Iterable<Resource>,
): Promise<URI[]> {
  const { catalog, locator, dialects } = around;
  const journal = around.journal();
  const keyOf = (uri: URI): string => fileKeyOf(models, uri);
  const placeOf = (resource: Resource): URI => journal.formerPlaceOf(resource) ?? resource.uri;
  const loaded = new Set(models.resources.filter(({ isLoaded }) => isLoaded).map((each) => keyOf(placeOf(each))));
  const wanted = new Set<string>();
  const deep = new Set<string>();
  journal.asSaved(() => {
    for (const resource of edited) {
      const namespaces = packagesIn(resource.contents).map(({ nsURI }) => canonicalOf(dialects, nsURI ?? ''));
      const names = [keyOf(placeOf(resource)), ...namespaces];
      for (const name of [...names, keyOf(folderOf(placeOf(resource)))]) wanted.add(name);
      if (journal.metamodels.has(resource)) for (const name of names) deep.add(name);
    }
  });

  const folderURIs = dialects.flatMap(({ folderURI }) => folderURI ?? []);
  const entries: Entry[] = [];
  await eachOf(await catalog.models(), async (path) => {
    const uri = below(catalog.root, path);
    if (loaded.has(keyOf(uri)) && deep.size === 0) return;
    let bytes: Uint8Array;
    try {
      bytes = formats.contentOf(uri, await readFile(models, uri));
    } catch (error) {
      // A deleted file refers to nothing. An unreadable one might, so the save must stop.
      if (error instanceof IOError && error.code === 'notFound') return;
      throw error;
    }
    // The names in a binary file cannot be found by searching its text, so it is assumed to refer to everything.
    const text = isBinary(bytes) ? '' : textOf(bytes);
    const mentions = new Set(isBinary(bytes) ? wanted : []);
    for (const name of mentionsIn(text)) {
      const file = folderURIs.includes(name)
        ? folderOf(uri)
        : (locator.beside(name, uri) ?? documentNamed(models, uri, name));
      for (const each of [canonicalOf(dialects, name), file && keyOf(file)]) if (each) mentions.add(each);
    }
    const namespaces = namespacesIn(text).map((each) => canonicalOf(dialects, each));
    entries.push({ uri, names: [keyOf(uri), ...namespaces], mentions, isMetamodel: namespaces.length > 0 });
  });

  // A class may inherit from one that was edited, so the models of its metamodel are concerned too.
  const names = (entry: Entry, among: ReadonlySet<string>): boolean =>
    [...entry.mentions].some((name) => among.has(name));
  for (let size = 0; size < deep.size;) {
    size = deep.size;
    for (const entry of entries)
      if (entry.isMetamodel && names(entry, deep)) for (const name of entry.names) deep.add(name);
  }
  const referrers = entries.filter(
    (entry) => !loaded.has(entry.names[0]) && (names(entry, wanted) || names(entry, deep)),
  );
  return referrers.map(({ uri }) => uri).sort((a, b) => (a.toString() < b.toString() ? -1 : 1));
}
