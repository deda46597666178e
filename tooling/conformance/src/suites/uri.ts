import { InvalidURIError, URI, type URIComponent } from '@emfkit/common-util';
import { expectEqual } from '../compare.js';
import type { Suite, TestCase } from '../suite.js';

/** A call of one of the methods of Java's `URI`. */
export interface UriCase extends TestCase {
  readonly op: string;
  readonly uri?: string;
  readonly args: readonly unknown[];
  readonly expect?: unknown;
  readonly error?: string;
}

type Call = (...args: never[]) => unknown;

const POSIX = { windows: false };

const FLAGS = [
  'isRelative',
  'isHierarchical',
  'hasAbsolutePath',
  'hasRelativePath',
  'hasEmptyPath',
  'hasTrailingPathSeparator',
  'isCurrentDocumentReference',
  'isEmpty',
  'isFile',
  'isPlatform',
  'isPlatformResource',
  'isPlatformPlugin',
  'isArchive',
  'isPrefix',
] as const;

/** Java's methods by name. An instance method takes its receiver first. */
const CALLS: Readonly<Record<string, Call | undefined>> = {
  parse: (text: string) => describe(URI.parse(text)),
  createURI: (text: string, keepEscapes: boolean, fragmentAt: 'none' | 'first' | 'last') =>
    URI.parseUnescaped(text, { keepEscapes, fragmentAt }),
  createFileURI: (path: string) => URI.file(path, POSIX),
  createPlatformResourceURI: (path: string, encode: boolean) => URI.platformResource(path, { ...POSIX, encode }),
  createPlatformPluginURI: (path: string, encode: boolean) => URI.platformPlugin(path, { ...POSIX, encode }),
  createGenericURI: (scheme: string, part: string, fragment: string | null) => URI.opaque(scheme, part, fragment),
  createHierarchicalURI: (...[scheme, authority, device, segments, query, fragment]: never[]) =>
    URI.hierarchical({ scheme, authority, device, segments, query, fragment }),
  encodeSegment: encoder('segment'),
  encodeQuery: encoder('query'),
  encodeFragment: encoder('fragment'),
  encodeAuthority: encoder('authority'),
  encodeOpaquePart: encoder('opaquePart'),
  decode: (text: string) => URI.decode(text),
  resolve: (uri: URI, base: string, preserveRootParents?: boolean) =>
    uri.resolve(URI.parse(base), { preserveRootParents }),
  deresolve: (uri: URI, base: string, preserveRootParents?: boolean, any?: boolean, shorter?: boolean) => {
    const relativePath = any === undefined ? undefined : any ? 'always' : shorter ? 'shorter' : 'never';
    return uri.deresolve(URI.parse(base), { preserveRootParents, relativePath });
  },
  appendSegment: (uri: URI, segment: string) => uri.appendSegment(segment),
  appendSegments: (uri: URI, segments: string[]) => uri.appendSegments(segments),
  appendQuery: (uri: URI, query: string | null) => uri.appendQuery(query),
  appendFragment: (uri: URI, fragment: string | null) => uri.appendFragment(fragment),
  appendFileExtension: (uri: URI, extension: string) => uri.appendFileExtension(extension),
  trimSegments: (uri: URI, count: number) => uri.trimSegments(count),
  trimQuery: (uri: URI) => uri.trimQuery(),
  trimFragment: (uri: URI) => uri.trimFragment(),
  trimFileExtension: (uri: URI) => uri.trimFileExtension(),
  replacePrefix: (uri: URI, from: string, to: string) => uri.replacePrefix(URI.parse(from), URI.parse(to)),
  toFileString: (uri: URI) => uri.toFilePath(POSIX),
  toPlatformString: (uri: URI, decode: boolean) => uri.toPlatformPath({ decode }),
};

/** Calls the counterpart of a method of Java's `URI`. */
export const uriSuite: Suite<UriCase> = {
  name: 'uri',
  run(testCase) {
    const { op, uri, args, expect, error } = testCase;
    expectEqual(
      outcome(testCase),
      { expect, error },
      `${op}(${JSON.stringify([uri, ...args].slice(uri == null ? 1 : 0))})`,
    );
  },
};

function outcome({ op, uri, args }: UriCase): Pick<UriCase, 'expect' | 'error'> {
  const call = CALLS[op];
  if (!call) throw new Error(`Unknown operation '${op}'.`);
  try {
    const result = call(...((uri === undefined ? args : [URI.parse(uri), ...args]) as never[]));
    return { expect: result instanceof URI ? result.toString() : result };
  } catch (error) {
    if (error instanceof InvalidURIError) return { error: 'invalid' };
    throw error;
  }
}

function encoder(component: URIComponent): Call {
  return (text: string, keepEscapes: boolean) => URI.encode(text, component, { keepEscapes });
}

function describe(uri: URI): object {
  const text = uri.toString();
  const { scheme, opaquePart, authority, userInfo, host, port, device } = uri;
  const { segments, lastSegment, path, devicePath, fileExtension, query, fragment } = uri;
  // The recorder leaves these out where Java cuts the authority at a colon that separates nothing.
  const server = uri.isArchive || text.includes('[') ? {} : { userInfo, host, port };
  const pathParts = { device, segments, lastSegment, path, devicePath, fileExtension };
  const flags = FLAGS.filter((flag) => uri[flag]);
  return { text, scheme, opaquePart, authority, ...server, ...pathParts, query, fragment, flags };
}
