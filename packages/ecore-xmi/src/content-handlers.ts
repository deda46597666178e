import { byteOrderMarkOf, type ContentDescription, type ContentHandler, type ContentRequest } from '@emfkit/ecore';
import { ECORE_URI } from '@emfkit/ecore/internal';
import { detectLineDelimiter, ReadFault, SourceText } from '@emfkit/ecore/internal/formats';
import { schemaLocationsOf } from './read/packages.js';
import { detectStorage } from './xml/decode.js';
import { isXMINamespace } from './xml/namespaces.js';
import { Tokenizer } from './xml/tokenizer.js';

/** Which XML files a handler recognises. A file must meet each condition that is given. */
export interface RootElementOptions {
  /** The content type that the handler reports for the files that it recognises. */
  readonly contentType: string;
  /** The namespace of the root element, or a pattern for it. The empty string is no namespace. */
  readonly namespace?: string | RegExp;
  /** The allowed names of the root element, without a prefix. */
  readonly elementNames?: readonly string[];
  /** The file extensions to look at, without the dot. By default, all. */
  readonly extensions?: readonly string[];
  /** Lower numbers are asked first. The default is 0. */
  readonly priority?: number;
}

/** What the start of a file shows. */
export interface Glimpse {
  readonly isXML: boolean;
  readonly isXMI: boolean;
  /** The namespaces that the outermost element declares, and where it says that their metamodels are. */
  readonly namespaces: readonly string[];
  readonly schemaLocations: ReadonlyMap<string, string>;
  /** The root element or, where that is `xmi:XMI`, the first one in it that is not XMI's own. */
  readonly root: { readonly namespace: string; readonly name: string } | null;
  readonly charset: string | undefined;
  readonly lineDelimiter: ContentDescription['lineDelimiter'];
}

/** The content type of any XML file. */
export const XML_CONTENT = 'org.eclipse.core.runtime.xml';
/** The content type of an XMI file. */
export const XMI_CONTENT = 'org.eclipse.emf.ecore.xmi';
/** The content type of a metamodel. */
export const ECORE_CONTENT = 'org.eclipse.emf.ecore';

/** Recognises any XML file, as `org.eclipse.core.runtime.xml`. The format `xmi` includes it. */
export const xmlContentHandler: ContentHandler = {
  priority: 1200,
  describe: (start, request) => describe(start, request, XML_CONTENT, ({ isXML }) => (isXML ? 'valid' : 'invalid')),
};

/** Recognises an XMI file, as `org.eclipse.emf.ecore.xmi`. The format `xmi` includes it. */
export const xmiContentHandler: ContentHandler = {
  priority: 1100,
  describe: (start, request) => describe(start, request, XMI_CONTENT, ({ isXMI }) => (isXMI ? 'valid' : 'invalid')),
};

export const ecoreContentHandler = /* @__PURE__ */ rootElementContentHandler({
  contentType: ECORE_CONTENT,
  namespace: ECORE_URI,
  priority: 1000,
});

/**
 * Makes a handler that recognises XML files by their root element. If that is `xmi:XMI`, the first model element inside
 * it counts.
 */
export function rootElementContentHandler(options: RootElementOptions): ContentHandler {
  const { contentType, namespace, elementNames, extensions, priority } = options;
  const judge = ({ isXML, root }: Glimpse): ContentDescription['validity'] => {
    if (root === null) return isXML ? 'indeterminate' : 'invalid';
    const isInNamespace =
      namespace instanceof RegExp
        ? root.namespace.search(namespace) >= 0
        : (namespace ?? root.namespace) === root.namespace;
    return isInNamespace && (elementNames?.includes(root.name) ?? true) ? 'valid' : 'invalid';
  };
  return {
    priority,
    canHandle: (uri) => extensions?.some((each) => each.toLowerCase() === uri.fileExtension?.toLowerCase()) ?? true,
    describe: (start, request) => describe(start, request, contentType, judge),
  };
}

function describe(
  start: Uint8Array,
  { context, properties }: ContentRequest,
  contentType: string,
  judge: (glimpse: Glimpse) => ContentDescription['validity'],
): ContentDescription {
  if (!context.has(glimpseOf)) context.set(glimpseOf, glimpseOf(start));
  const glimpse = context.get(glimpseOf) as Glimpse;
  const validity = judge(glimpse);
  if (validity === 'invalid') return { validity };
  const found = {
    charset: glimpse.charset,
    byteOrderMark: byteOrderMarkOf(start),
    lineDelimiter: glimpse.lineDelimiter,
  };
  const wanted = [...properties].filter((property) => found[property] !== undefined);
  return { validity, contentType, ...Object.fromEntries(wanted.map((property) => [property, found[property]])) };
}

/** Looks at the first bytes of a file, whatever kind it is. */
export function glimpseOf(start: Uint8Array): Glimpse {
  const { charset, declared } = detectStorage(start);
  // Illegal bytes are for the reader to report. They must not hide what kind of file this is.
  const text = new TextDecoder(charset?.name).decode(start);
  let isXML = /^\s*<(\?xml\s|!--|!DOCTYPE\s)/.test(text);
  let isXMI = false;
  let root: Glimpse['root'] = null;
  const outer = new Map<string, string>();
  let schemaLocations = new Map<string, string>();
  try {
    const xml = new Tokenizer(new SourceText(text), { maxDepth: 1000, maxEntityExpansion: 100_000 });
    for (let depth = 0, token = xml.next(); token !== 'done' && root === null; token = root ? 'done' : xml.next()) {
      if (token === 'end') depth--;
      if (token !== 'start' || ++depth > 2) continue;
      const { prefix, local } = xml.name;
      const declaration = prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
      const namespace = xml.attribute(declaration) ?? outer.get(declaration) ?? '';
      for (let i = 0; depth === 1 && i < xml.attributeCount; i++) {
        if (xml.attributeNames[i].isDeclaration) outer.set(xml.attributeNames[i].text, xml.attributeValues[i]);
      }
      if (depth === 1) schemaLocations = schemaLocationsOf(xml);
      isXML = true;
      isXMI = [...outer.values()].some(isXMINamespace);
      if (!isXMINamespace(namespace)) root = { namespace, name: local };
    }
  } catch (error) {
    if (!(error instanceof ReadFault)) throw error;
  }
  const lineDelimiter = (detectLineDelimiter(text) ?? undefined) as Glimpse['lineDelimiter'];
  const namespaces = [...outer.values()];
  return {
    isXML,
    isXMI,
    namespaces,
    schemaLocations,
    root,
    charset: (charset?.name ?? declared)?.toUpperCase(),
    lineDelimiter,
  };
}
