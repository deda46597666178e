import type { URI } from '@emfkit/common-util';
import type { ModelDiagnostic, Resource, ResourceSet } from '@emfkit/ecore';
import { placeOf } from '@emfkit/ecore/internal';
import {
  findSlot,
  itemsOf,
  objectStateOf,
  type State,
  stateOf,
  storedIn,
  targetFrom,
} from '@emfkit/ecore/internal/storage';
import type { Catalog } from './finding/catalog.js';
import { folderOf } from './finding/folders.js';

/** Whether a missing file belongs in a folder of the project, as opposed to a missing plug-in or a web site. */
function isLost(catalog: Catalog, file: URI): boolean {
  return catalog.pathOf(file) !== null && catalog.plugins.has(folderOf(file));
}

/** The message for a file that another refers to, and that cannot be loaded. */
export function whyMissing(catalog: Catalog, file: URI): string {
  const name = catalog.pathOf(file) ?? placeOf(file);
  if (isLost(catalog, file)) return `it refers to ${name}, which is not there`;
  return `it refers to ${name}, which is in neither the project nor the plug-ins; those references stay as they are`;
}

/**
 * Drops the findings of a validation that are only consequences of something already reported. So a missing file is one
 * finding, however many references lead into it.
 */
export function withoutEchoes(
  diagnostics: readonly ModelDiagnostic[],
  models: ResourceSet,
  catalog: Catalog,
): ModelDiagnostic[] {
  const seen = new Map<object, Map<unknown, State[]>>();
  const lostFiles = new Set<string>();
  return diagnostics.filter(({ code, object, feature }) => {
    if (code !== 'EveryProxyResolves' || feature === null) return true;
    // There is one finding for each proxy of a feature, in their order.
    const byFeature = seen.get(object) ?? new Map<unknown, State[]>();
    const slot = findSlot(stateOf(object), feature);
    const all = (): State[] =>
      itemsOf(slot && storedIn(stateOf(object), slot)).flatMap((item) => objectStateOf(item) ?? []);
    seen.set(
      object,
      byFeature.set(
        feature,
        byFeature.get(feature) ??
          all()
            .filter((each) => each.isProxy)
            .reverse(),
      ),
    );
    const proxy = byFeature.get(feature)?.pop();
    const [uri, home] = [proxy?.extras?.proxyURI, object.eResource() as Resource];
    if (!proxy || !uri) return true;
    if (objectStateOf(targetFrom(stateOf(home), proxy))?.layout.isStandIn) return false;
    const file = models.uriMap.normalize(uri.trimFragment());
    const target = models.getResource(file);
    if (target === home) return !home.errors.some(({ message }) => message.includes(`refers to '${uri.fragment}'`));
    if (target?.isLoaded) return target.contents.length > 0;
    if (file.equals(folderOf(file))) return true;
    return isLost(catalog, file) && lostFiles.size < lostFiles.add(`${home.uri.toString()} ${file.toString()}`).size;
  });
}
