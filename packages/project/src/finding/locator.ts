import type { URI } from '@emfkit/common-util';
import { ECORE_URI, XML_TYPE_URI } from '@emfkit/ecore/internal';
import { parseURI, resolveAgainst } from '@emfkit/ecore/internal/formats';
import type { Dialect } from '../dialect.js';
import type { Catalog } from './catalog.js';

/** The metamodels of EMF's own plug-in, which are built in. */
const BUILT_IN: Readonly<Record<string, string | undefined>> = {
  Ecore: ECORE_URI,
  XMLType: XML_TYPE_URI,
  XMLNamespace: 'http://www.w3.org/XML/1998/namespace',
};

/** Resolves the URIs that have a meaning only inside Eclipse. */
export class Locator {
  /** The URIs and prefixes that plug-ins and dialects map, the longest first. */
  readonly #mappings: (readonly [source: string, targets: readonly string[]])[];

  constructor(
    private readonly catalog: Catalog,
    dialects: readonly Dialect[],
    /** The names of the built-in metamodels that are used instead of their files. */
    private readonly builtIn: readonly string[] = Object.keys(BUILT_IN),
  ) {
    const all = [...catalog.mappings, ...dialects.flatMap(({ locations }) => Object.entries(locations ?? {}))];
    this.#mappings = all.map(([source, target]) => [source, [target].flat()] as const);
    this.#mappings.sort(([a], [b]) => b.length - a.length);
  }

  /** The rule for a resource set's URI map. */
  locate(uri: URI): URI | string | undefined {
    const { plugins } = this.catalog;
    const builtIn = this.#builtInAt(uri);
    if (builtIn !== undefined && (uri.isPlatformPlugin || !plugins.has(uri))) return builtIn;
    const text = uri.toString();
    const targets = this.#mappings
      .filter(([source]) => source === text || (source.endsWith('/') && text.startsWith(source)))
      .flatMap(([source, all]) => all.flatMap((target) => parseURI(target + text.slice(source.length)) ?? []));
    if (targets.length > 0)
      return targets.find((target) => plugins.has(this.#inPlugin(target) ?? target)) ?? targets[0];
    const claim = this.catalog.claimsOf(text).at(0);
    return claim !== undefined && claim.namespace !== text ? claim.namespace : this.#inPlugin(uri);
  }

  /** Resolves `../../NAME/PATH` when the plug-ins are not in sibling folders, as Eclipse assumes that they are. */
  beside(text: string, base: URI): URI | undefined {
    const uri = text.startsWith('../') ? parseURI(text) : null;
    const { plugins } = this.catalog;
    if (uri === null || plugins.has(resolveAgainst(base, uri)) || this.#builtInAt(uri) !== undefined) return undefined;
    const segments = uri.segments.filter((segment) => segment !== '..');
    const places = [segments, ...(/^(plugin|resource)$/.test(segments[0]) ? [segments.slice(1)] : [])];
    return places.map((each) => plugins.locate(each)).find((place) => place !== undefined && plugins.has(place));
  }

  /** How Eclipse would name a file: by a mapped URI if it has one, and by its plug-in if it is outside the project. */
  nameOf(uri: URI): string | undefined {
    const text = uri.toString();
    for (const [source, targets] of this.#mappings) {
      for (const target of targets.flatMap((each) => parseURI(each) ?? [])) {
        const real = (this.#inPlugin(target) ?? target).toString();
        if (source.endsWith('/') ? text.startsWith(real) : text === real) return source + text.slice(real.length);
      }
    }
    if (this.catalog.pathOf(uri) !== null) return undefined;
    return uri.isPlatformPlugin ? text : this.catalog.plugins.platformURIOf(uri);
  }

  /** The namespace of the built-in package that a URI names a copy of. */
  #builtInAt(uri: URI): string | undefined {
    const name = /org\.eclipse\.emf\.ecore\/model\/(\w+)\.ecore$/.exec(uri.toString())?.[1] ?? '';
    return this.builtIn.includes(name) ? BUILT_IN[name] : undefined;
  }

  #inPlugin(uri: URI): URI | undefined {
    if (uri.isPlatformPlugin || uri.isPlatformResource) return this.catalog.plugins.locate(uri.segments.slice(1));
    const place = uri.isRelative && uri.hasAbsolutePath ? this.catalog.plugins.locate(uri.segments) : undefined;
    return place && this.catalog.plugins.has(place) ? place : undefined;
  }
}
