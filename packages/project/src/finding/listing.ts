import { URI } from '@emfkit/common-util';
import { IOError, type Problem, type URIHandler } from '@emfkit/ecore';
import { placeOf } from '@emfkit/ecore/internal';
import ignore, { type Ignore } from 'ignore';
import { textOf } from './declarations.js';
import { asFolder, below, eachOf, type FoundFile, isBelow, problemOf } from './folders.js';

/** Folders that belong to version control, to Eclipse itself or to npm. */
const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', '.metadata', 'node_modules']);

/**
 * The files at any depth of a folder, sorted by path. `exclude` has patterns as in a `.gitignore`; with null,
 * `.gitignore` files are not honoured either. Links are not followed: what they lead to is found in its own place, or
 * is outside.
 */
export async function filesBelow(
  handler: URIHandler,
  root: URI,
  exclude: readonly string[] | null,
  report: (problem: Problem) => void,
): Promise<FoundFile[]> {
  if (handler.list === undefined) throw new TypeError('A project needs a handler that can list folders.');
  const files: FoundFile[] = [];
  type Rules = readonly { readonly folder: string; readonly patterns: Ignore }[];
  const given: Rules = exclude?.length ? [{ folder: '', patterns: ignore({ ignorecase: false }).add(exclude) }] : [];

  async function enter(folder: string, inherited: Rules, next: [string, Rules][]): Promise<void> {
    const uri = below(root, folder);
    const entries = (await handler.list?.(uri)) ?? [];
    let rules = inherited;
    if (exclude !== null && entries.some(({ name, kind }) => name === '.gitignore' && kind === 'file')) {
      const text = await handler.read(below(uri, '.gitignore')).then(textOf, (error: unknown) => (fail(error), ''));
      rules = [...rules, { folder, patterns: ignore({ ignorecase: false }).add(text) }];
    }
    for (const { name, kind } of entries) {
      const path = folder + name + (kind === 'folder' ? '/' : '');
      if (NEVER_ENTERED.has(name) || isIgnored(path, [...rules, ...given])) continue;
      if (kind === 'folder') next.push([path, rules]);
      else if (kind === 'file') files.push({ uri: below(uri, name), path });
      else await checkLink(below(uri, name), uri);
    }
  }

  async function checkLink(link: URI, folder: URI): Promise<void> {
    const real = (uri: URI): URI => handler.identify?.(uri) ?? uri;
    const target = real(link);
    const refuse = (why: string): void =>
      fail(new IOError('denied', link, `The link leads ${why}, and is not followed.`));
    if (isBelow(real(folder), asFolder(target))) return refuse('in a circle');
    if (!isBelow(target, asFolder(real(root)))) return refuse(`out of the project, to ${placeOf(target)}`);
    // A link that leads to itself, or to nothing, cannot be resolved.
    if (target.equals(below(asFolder(real(folder)), URI.decode(link.lastSegment ?? ''))))
      await handler.read(link, { firstBytes: 1 }).catch(fail);
  }

  function fail(error: unknown): void {
    if (!(error instanceof IOError)) throw error;
    report(problemOf(error));
  }

  let level: [string, Rules][] = [];
  await enter('', [], level);
  while (level.length > 0) {
    const next: typeof level = [];
    await eachOf(level, ([folder, rules]) => enter(folder, rules, next).catch(fail));
    level = next;
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** The last set of rules that matches a path decides. */
function isIgnored(path: string, rules: readonly { readonly folder: string; readonly patterns: Ignore }[]): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const relative = path.slice(folder.length);
    if (!ignore.isPathValid(relative)) continue;
    const { ignored, unignored } = patterns.test(relative);
    if (ignored || unignored) return ignored;
  }
  return false;
}
