import { URI } from '@emfkit/common-util';
import { withImportsMoved } from '@emfkit/ocl/internal';
import { below } from '@emfkit/project/internal';
import { isRuleDocument } from '../../server/protocol.js';
import { describeError } from '../shared/names.js';
import type { Desk } from './desk.js';

/**
 * Has the project's OCL documents follow some models that have moved, which `moves` gives by path. If a whole folder has
 * moved, its documents go along, except those that the settings or the command name. Gives a line for each that failed.
 */
export async function moveRuleDocuments(
  { disk, project, connection }: Desk,
  moves: ReadonlyMap<string, string>,
  folder?: readonly [from: string, to: string],
): Promise<string[]> {
  const { catalog, models, root } = project;
  disk.take(await connection.session());
  const documents = [...new Set(disk.session.others)]
    .filter((each) => isRuleDocument(disk.session, each))
    .map((each) => URI.parse(each));
  const named = [...disk.session.rules.map((each) => URI.parse(each)), ...project.rules];
  const places = new Map(moves);
  for (const uri of documents) {
    const path = catalog.pathOf(uri) ?? '';
    if (folder === undefined || !path.startsWith(folder[0]) || named.some((each) => each.equals(uri))) continue;
    const target = folder[1] + path.slice(folder[0].length);
    if (!documents.some((each) => catalog.pathOf(each) === target)) places.set(path, target);
  }
  const placeOf = (file: URI): URI => {
    const path = places.get(catalog.pathOf(file) ?? '');
    return path === undefined ? file : below(root, path);
  };

  const failures: string[] = [];
  for (const uri of documents) {
    try {
      const [before, place] = [await disk.read(uri), placeOf(uri)];
      const after = withImportsMoved(before, uri, models, placeOf);
      if (after !== before || place !== uri) await connection.write(place, after);
      if (place !== uri) await connection.write(uri, null);
    } catch (error) {
      failures.push(`${catalog.pathOf(uri)}: ${describeError(error)}`);
    }
  }
  disk.take(await connection.session());
  return failures;
}
