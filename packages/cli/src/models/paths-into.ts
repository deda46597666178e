/**
 * Finds the references by path that other files have into one file, since an edit of that file can make them lead to
 * other objects.
 */
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { URI } from '@emfkit/common-util';
import type { EObject, Resource } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { entriesOf, projectAround } from '@emfkit/project/internal/node';
import { displayName } from '../output/findings.js';
import type { ModelFlags } from './flags.js';
import { statOf, uriOfPath } from './paths.js';

/**
 * Notes where the paths into `resource`, which is the file at `path`, lead now. It looks at the models of the project
 * around that, or else at the files beside it, except the `ignored` ones. `shifts` later gives a sentence for each file
 * whose paths lead elsewhere.
 */
export async function pathsInto(
  resource: Resource,
  path: string,
  ignored: readonly string[],
  flags: ModelFlags,
): Promise<{ shifts(): string[] }> {
  const skipped = new Set([path, ...ignored].map((each) => resolve(each)));
  const referrers = (await filesAround(path, flags))
    .filter((file) => !skipped.has(file))
    .map((file) => ({
      file,
      targets: [...fragmentsIn(file, path, flags)].flatMap((fragment) => {
        const object = resource.getEObject(fragment);
        return object === null ? [] : { fragment, object };
      }),
    }));
  const fateOf = (object: EObject): string =>
    object.eResource() === resource ? `is now at #${resource.getURIFragment(object)}` : 'is deleted';
  return {
    shifts: () =>
      referrers.flatMap(({ file, targets }) => {
        const shifted = targets.filter(({ fragment, object }) => resource.getEObject(fragment) !== object);
        if (shifted.length === 0) return [];
        const [{ fragment, object }] = shifted;
        const more = shifted.length > 1 ? `, and ${shifted.length - 1} more of its paths have shifted` : '';
        const what = `${describeValue(object)} by the path #${fragment}, but that object ${fateOf(object)}`;
        return `${displayName(uriOfPath(file))} refers to ${what}${more}. Check its references.`;
      }),
  };
}

async function filesAround(path: string, flags: ModelFlags): Promise<string[]> {
  const folder = flags.project ?? projectAround(path);
  if (folder === undefined) return entriesOf(dirname(resolve(path)));
  const project = await (await import('./projects.js')).projectIn(folder, flags, []);
  await project.findFiles();
  return project.files.map((file) => resolve(join(folder, file)));
}

/** Searches the text of `file`. Any absolute URI that ends in the name of `target` is assumed to mean that file. */
function fragmentsIn(file: string, target: string, { maxFileSize }: ModelFlags): Set<string> {
  const found = new Set<string>();
  const text = textOf(file, maxFileSize);
  const name = `${uriOfPath(target).lastSegment}#/`;
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const folder = /[^\s"'>]*$/.exec(text.slice(Math.max(0, at - 500), at))?.[0] ?? '';
    const isAbsolute = /^[a-z][a-z\d+.-]+:.*\/$/i.test(folder);
    if (!isAbsolute && resolve(dirname(file), URI.decode(folder) + basename(target)) !== resolve(target)) continue;
    found.add(/^[^\s"<]*/.exec(text.slice(at + name.length - 1, at + 5000))?.[0] ?? '');
  }
  return found;
}

function textOf(file: string, maxFileSize: number): string {
  const facts = statOf(file);
  try {
    return facts?.isFile() && facts.size <= maxFileSize ? readFileSync(file, 'utf8') : '';
  } catch {
    return '';
  }
}
