import { dirname, resolve } from 'node:path';
import { InvalidURIError, URI } from '@emfkit/common-util';
import { type Delegate, type Format, ResourceSet, type URIHandler } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { jsonFormat } from '@emfkit/ecore-json';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { xsd } from '@emfkit/ecore-xsd';
import { binaryOnDemand, NearSearch } from '@emfkit/project/internal/node';
import { UsageError } from '../exit-status.js';
import type { Mapping, ModelFlags } from './flags.js';
import { formatOptionsOf } from './format-options.js';
import { statOf, uriOfPath } from './paths.js';

/** What a subcommand adds to the flags, for its resource sets. */
export interface SetOptions {
  /** Files of other folders that will join the set. Plug-ins are looked for around them too. */
  readonly companions?: readonly string[];
  /** What gives the metamodels their behaviour. */
  readonly delegates?: readonly Delegate[];
  /** What reads the files, in place of the plain file system. */
  readonly handler?: URIHandler;
}

/** An empty resource set, as the flags ask for, for the files of one folder. `named` are those of the command line. */
export function createResourceSet(
  flags: ModelFlags,
  folder: string,
  named: readonly URI[],
  { companions = [], delegates, handler = fileSystem }: SetOptions = {},
): ResourceSet {
  const others = [...(flags.metamodel ?? []), ...companions].map((path) =>
    resolve(statOf(path)?.isDirectory() ? path : dirname(path)),
  );
  const search = new NearSearch([...new Set([folder, ...others])], named);
  const { xmi, json } = formatOptionsOf(flags);
  const referenced = new Set<URI>();
  const set = new ResourceSet({
    formats: [
      ...[xmiFormat(xmi), jsonFormat(json), binaryOnDemand].map((format) =>
        noting(flags.metamodel ? format : search.finding(format), referenced),
      ),
      xsd,
    ],
    uriHandlers: [handler],
    delegates,
    timeZone: flags.timeZone,
    maxFileSize: flags.maxFileSize,
  });
  references.set(set, referenced);
  for (const mapping of flags.map ?? []) set.uriMap.set(...checkedMapping(mapping));
  set.uriMap.addRule(search.locate);
  return set;
}

/** The two sides of a `--map`, as a URI map takes them. Throws a `UsageError` if they are wrong. */
export function checkedMapping([prefix, target]: Mapping): [from: string, to: URI] {
  const found = statOf(target);
  const isURI = /^[a-z][a-z\d+.-]+:/i.test(target);
  if (found === undefined && !isURI) throw new UsageError(`--map ${prefix}=${target}: there is nothing at ${target}.`);
  try {
    const from = found?.isDirectory() && !prefix.endsWith('/') ? `${prefix}/` : prefix;
    if (/^[a-z][a-z\d+.-]+:/i.test(from)) URI.parse(from);
    return [from, found === undefined ? URI.parse(target.replace(/^file:\/\/\//, 'file:/')) : uriOfPath(target)];
  } catch (error) {
    throw error instanceof InvalidURIError ? new UsageError(`--map ${prefix}=${target}: ${error.message}`) : error;
  }
}

/** The files that the files of a set refer to. */
const references = new WeakMap<ResourceSet, ReadonlySet<URI>>();

/** Whether a file of a set from `createResourceSet` refers to one that is not loaded. */
export function lacksFiles(set: ResourceSet): boolean {
  return [...(references.get(set) ?? [])].some((uri) => !set.getResource(uri)?.isLoaded);
}

function noting(format: Format, referenced: Set<URI>): Format {
  return {
    ...format,
    write: (resource, context) => format.write(resource, context),
    async read(bytes, context) {
      const document = await format.read(bytes, context);
      const all = [...document.references];
      for (const uri of all) referenced.add(uri);
      return { ...document, references: all };
    },
  };
}
