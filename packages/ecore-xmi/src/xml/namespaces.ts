export const XMI_URI = 'http://www.omg.org/XMI';
/** The namespace of `xsi:type` and `xsi:schemaLocation`. */
export const XSI_URI = 'http://www.w3.org/2001/XMLSchema-instance';
/** The namespace of XML Schema's own elements and types. */
export const XSD_URI = 'http://www.w3.org/2001/XMLSchema';
/** The namespace of the prefix `xml`. */
export const XML_URI = 'http://www.w3.org/XML/1998/namespace';

/** Whether a namespace is that of some version of XMI. */
export function isXMINamespace(uri: string | null): boolean {
  return uri !== null && /^https?:\/\/(www|schema)\.omg\.org\/(spec\/)?XMI(\/|$)/.test(uri);
}

/** The prefixes that are in scope while a document is read. The default namespace has the empty prefix. */
export class NamespaceScope {
  /** Rises whenever a prefix changes its meaning, so that what was worked out from one can be cached until then. */
  version = 0;
  // Eclipse knows `xmi` and `xsi` by their spelling, so files exist that do not declare them.
  readonly #uris = new Map<string, string | null>([
    ['xml', XML_URI],
    ['xmi', XMI_URI],
    ['xsi', XSI_URI],
  ]);
  readonly #shadowed: { readonly depth: number; readonly prefix: string; readonly uri: string | null }[] = [];
  #deepest = -1;

  /** The namespace of a prefix, or `null` if it has none. */
  uriOf(prefix: string): string | null {
    return this.#uris.get(prefix) ?? null;
  }

  /** Binds a prefix until the element at `depth` ends. */
  declare(prefix: string, uri: string, depth: number): void {
    const before = this.uriOf(prefix);
    if (before === (uri || null)) return;
    this.#shadowed.push({ depth, prefix, uri: before });
    this.#deepest = depth;
    this.#uris.set(prefix, uri || null);
    this.version++;
  }

  /** Drops what the element at `depth` has declared. */
  leave(depth: number): void {
    while (this.#deepest >= depth) {
      const binding = this.#shadowed.pop();
      if (binding) this.#uris.set(binding.prefix, binding.uri);
      this.#deepest = this.#shadowed.at(-1)?.depth ?? -1;
      this.version++;
    }
  }
}
