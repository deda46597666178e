import { URI } from '@emfkit/common-util';
import { IOError, type Problem, type URIHandler } from '@emfkit/ecore';
import { placeOf } from '@emfkit/ecore/internal';
import ignore, { type Ignore } from 'ignore';
import { textOf } from './declarations.js';

/** A file in a folder that was searched. */
export interface FoundFile {
  readonly uri: URI;
  /** From that folder, with slashes and without escapes. */
  readonly path: string;
}

/** Folders that belong to version control, to Eclipse itself or to npm. */
const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', '.metadata', 'node_modules']);

/** What a failure to read says, as a problem of its file. */
export function problemOf({ code, uri, reason }: IOError): Problem {
  return { severity: 'error', code, message: reason, uri, line: 0, column: 0 };
}

/** The URI of something below a folder. A path that ends in a slash gives a folder. */
export function below(folder: URI, path: string): URI {
  const escaped = path.split('/').map((name) => URI.encode(name, 'segment'));
  return URI.parse(folder.toString() + escaped.join('/'));
}

/** The URI of a path that is absolute or relative to a folder. A URI stays as it is. */
export function locateFrom(handler: URIHandler, folder: URI, location: string | URL | URI): URI {
  if (location instanceof URI) return location;
  const text = location.toString();
  if (/^[a-z][a-z\d+.-]+:/i.test(text)) return URI.parse(text.replace(/^file:\/\/\//, 'file:/'));
  if (/^([\\/]|[a-z]:[\\/])/i.test(text) && handler.locate) return handler.locate(text);
  return URI.parse(URI.file(`./${text}`).toString()).resolve(folder);
}

/** A URI with a slash at its end. */
export function asFolder(uri: URI): URI {
  return uri.toString().endsWith('/') ? uri : URI.parse(`${uri.toString()}/`);
}

/** Whether a URI is a folder or lies below it, by their texts. */
export function isBelow(uri: URI, folder: URI): boolean {
  return `${URI.decode(uri.toString())}/`.startsWith(URI.decode(folder.toString()));
}

/** Runs some work for each item, a few at a time, so that a large folder does not use up the open files. */
export async function eachOf<T>(items: readonly T[], work: (item: T) => Promise<void>): Promise<void> {
  let next = 0;
  const worker = async (): Promise<void> => {
    while (next < items.length) await work(items[next++]);
  };
  await Promise.all(Array.from({ length: 16 }, worker));
}

/**
 * The files at any depth of a folder, sorted by path. `exclude` has patterns as in a `.gitignore`; with null, those files
 * are not honoured either. Links are not followed: what they lead to is found in its own place, or is outside.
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
    // One that leads to itself, or to nothing, cannot be resolved.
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

/** The last rules that say anything of a path decide. */
function isIgnored(path: string, rules: readonly { readonly folder: string; readonly patterns: Ignore }[]): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const relative = path.slice(folder.length);
    if (!ignore.isPathValid(relative)) continue;
    const { ignored, unignored } = patterns.test(relative);
    if (ignored || unignored) return ignored;
  }
  return false;
}
