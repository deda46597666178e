/** Finds the XML Schema for a document. */
import type { URI } from '@emfkit/common-util';
import { detached, parseURI, ReadFault, resolveAgainst } from '@emfkit/ecore/internal/formats';
import { decode, Tokenizer } from '@emfkit/ecore-xmi/internal';
import { eachOf } from './folders.js';

/** The path of an XML Schema. */
export const SCHEMA = /\.xsd$/i;

/** The top-level declarations of a schema. */
interface Outline {
  readonly uri: URI;
  namespace: string;
  readonly elements: Set<string>;
  /** The files that it includes or redefines. */
  readonly parts: string[];
}

/** The schemas that a search has come across. They are read only once a document needs one. */
export class Schemas {
  /** The schemas that the user has named. They take precedence over all others. */
  readonly preferred: URI[] = [];
  readonly #unread: URI[] = [];
  readonly #outlines = new Map<string, Outline | null>();
  #reading = Promise.resolve();

  /** `read` gives undefined for a file that cannot be read. */
  constructor(private readonly read: (uri: URI) => Promise<Uint8Array | undefined>) {}

  /** Adds a schema. `bytes` are for one that `read` cannot get. */
  add(uri: URI, bytes?: Uint8Array): void {
    if (this.#outlines.has(uri.toString())) return;
    this.#outlines.set(uri.toString(), bytes ? outlineOf(uri, bytes) : null);
    if (!bytes) this.#unread.push(uri);
  }

  /** The schemas of a namespace that no other includes. With `element`, only those that declare it as a root. */
  async for(namespace: string, element?: string): Promise<URI[]> {
    await (this.#reading = this.#reading.then(() =>
      eachOf(this.#unread.splice(0), async (uri) => {
        const bytes = await this.read(uri);
        if (bytes) this.#outlines.set(uri.toString(), outlineOf(uri, bytes));
      }),
    ));
    const all = [...this.#outlines.values()].filter((each) => each !== null);
    const wholes = all.filter((each) => each.namespace === namespace).map((each) => this.#withParts(each));
    const isPart = (whole: Set<Outline>, [top] = whole): boolean =>
      wholes.some((other) => other.has(top) && other.size > whole.size);
    return wholes
      .filter(
        (whole) => !isPart(whole) && (element === undefined || [...whole].some((each) => each.elements.has(element))),
      )
      .map(([top]) => top.uri);
  }

  #withParts(top: Outline): Set<Outline> {
    const whole = new Set([top]);
    for (const { parts } of whole) for (const part of parts) whole.add(this.#outlines.get(part) ?? top);
    return whole;
  }
}

/**
 * For a file that is not well-formed, this returns what comes before the error, so that a load can report that error.
 */
function outlineOf(uri: URI, bytes: Uint8Array): Outline {
  const outline: Outline = { uri, namespace: '', elements: new Set(), parts: [] };
  try {
    const xml = new Tokenizer(decode(bytes).source, { maxDepth: 1000, maxEntityExpansion: 10_000_000 });
    const valueOf = (name: string): string => detached(xml.attribute(name)?.trim() ?? '');
    for (let depth = 0, token = xml.next(); token !== 'done'; token = xml.next()) {
      if (token === 'end') depth--;
      if (token !== 'start' || ++depth > 2) continue;
      const tag = xml.name.local;
      const part = tag === 'include' || tag === 'redefine' ? parseURI(valueOf('schemaLocation')) : null;
      if (depth === 1) outline.namespace = valueOf('targetNamespace');
      else if (tag === 'element') outline.elements.add(valueOf('name'));
      else if (part) outline.parts.push(resolveAgainst(uri, part).toString());
    }
  } catch (error) {
    if (!(error instanceof ReadFault)) throw error;
  }
  return outline;
}
