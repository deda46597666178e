import { dirname, resolve } from 'node:path';
import { InvalidURIError, type URI } from '@emfkit/common-util';
import { type Delegate, ResourceSet, type URIHandler } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { jsonFormat } from '@emfkit/ecore-json';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { UsageError } from '../exit-status.js';
import { builtInEcore, projectsAround } from './eclipse-uris.js';
import type { Mapping, ModelFlags } from './flags.js';
import { formatOptionsOf } from './format-options.js';
import { MetamodelsBeside } from './metamodels-beside.js';
import { statOf, uriOfPath } from './paths.js';

/** An empty resource set, as the flags ask for, for the files of one folder. `named` are those of the command line. */
export function createResourceSet(
  flags: ModelFlags,
  folder: string,
  named: readonly URI[],
  delegates?: readonly Delegate[],
  handler: URIHandler = fileSystem,
): ResourceSet {
  const beside = flags.metamodel === undefined ? new MetamodelsBeside() : undefined;
  const { xmi, json } = formatOptionsOf(flags);
  const set = new ResourceSet({
    formats: [xmiFormat(xmi), jsonFormat(json)].map((format) => beside?.addTo(format) ?? format),
    uriHandlers: [handler],
    delegates,
    timeZone: flags.timeZone,
    maxFileSize: flags.maxFileSize,
  });
  for (const mapping of flags.map ?? []) addMapping(set, mapping);
  set.uriMap.addRule(builtInEcore(named));
  const ofMetamodels = (flags.metamodel ?? []).map((path) =>
    resolve(statOf(path)?.isDirectory() ? path : dirname(path)),
  );
  for (const start of new Set([folder, ...ofMetamodels])) set.uriMap.addRule(projectsAround(start));
  return set;
}

function addMapping(set: ResourceSet, [prefix, target]: Mapping): void {
  const found = statOf(target);
  const isURI = /^[a-z][a-z\d+.-]+:/i.test(target);
  if (found === undefined && !isURI) throw new UsageError(`--map ${prefix}=${target}: there is nothing at ${target}.`);
  try {
    const from = found?.isDirectory() && !prefix.endsWith('/') ? `${prefix}/` : prefix;
    set.uriMap.set(from, found === undefined ? target : uriOfPath(target));
  } catch (error) {
    throw error instanceof InvalidURIError ? new UsageError(`--map ${prefix}=${target}: ${error.message}`) : error;
  }
}
