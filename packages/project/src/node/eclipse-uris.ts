/** Where the URIs of Eclipse lead for a file that is opened alone. It looks around the file, and lists no whole folder. */
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { URI } from '@emfkit/common-util';
import { Ecore, type URIRule } from '@emfkit/ecore';
import { NAMING_FILES, nameIn } from '../finding/declarations.js';
import { entriesOf, statOf } from './paths.js';

/** Where repositories customarily group their projects. */
const GROUPS = ['', 'plugins', 'bundles', 'tests', 'examples'];

/** Takes every copy of Ecore's own metamodel for the built-in package, apart from the files that the user works on. */
export function builtInEcore(exceptions: readonly URI[]): URIRule {
  return (uri) =>
    uri.toString().endsWith('org.eclipse.emf.ecore/model/Ecore.ecore') && !exceptions.some((each) => each.equals(uri))
      ? (Ecore.ePackage.nsURI ?? undefined)
      : undefined;
}

/** Looks for the project of a `platform:` URI around a folder. The nearest wins. */
export function projectsAround(folder: string): URIRule {
  const projects = new Map<string, string | undefined>();
  return (uri) => {
    if (!uri.isPlatformResource && !uri.isPlatformPlugin) return undefined;
    const [name, ...path] = uri.segments.slice(1).map((segment) => URI.decode(segment));
    if (path.length === 0) return undefined;
    if (!projects.has(name)) projects.set(name, findProject(name, folder));
    const project = projects.get(name);
    return project === undefined ? undefined : URI.file(join(project, ...path));
  };
}

function findProject(name: string, start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    const ownName = declaredName(folder);
    if (ownName === name || basename(folder) === name) return folder;
    const found =
      GROUPS.map((group) => join(folder, group, name)).find((path) => statOf(path)?.isDirectory()) ??
      (ownName === undefined ? undefined : entriesOf(dirname(folder)).find((path) => declaredName(path) === name));
    if (found !== undefined || dirname(folder) === folder) return found;
  }
}

/** The name that a folder's `.project` or its manifest gives, which need not be that of the folder. */
function declaredName(folder: string): string | undefined {
  for (const name of NAMING_FILES.toReversed()) {
    const file = join(folder, name);
    try {
      if (statOf(file)?.isFile()) return nameIn(name, readFileSync(file, 'utf8'));
    } catch {
      // A file that cannot be read names nothing.
    }
  }
  return undefined;
}
