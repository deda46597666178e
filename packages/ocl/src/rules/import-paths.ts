/** Rewrites the imports of a Complete OCL document, for a tool that moves files. */
import type { URI } from '@emfkit/common-util';
import type { ResourceSet } from '@emfkit/ecore';
import { targetOf } from '../check/imports.js';
import { decode, encodingOf } from '../text/decode.js';
import type { ImportSyntax } from '../text/document-parser.js';
import { DocumentFile } from './document-file.js';

const QUOTE = 0x27;
const RELATIVE = { relativePath: 'always' } as const;

/**
 * The document at `location` after some files have moved, perhaps itself too. `placeOf` tells where a file is now. Only the
 * paths of its imports change, and if none does the result is `content` itself. So it is if it cannot be parsed.
 */
export function withImportsMoved(
  content: Uint8Array,
  location: URI,
  models: ResourceSet,
  placeOf: (file: URI) => URI,
): Uint8Array {
  const home = placeOf(location);
  const fileAt = (path: string, base: URI): URI | null => {
    const target = targetOf(path, base, models);
    return target && models.uriMap.normalize(target);
  };
  const { imports } = new DocumentFile({ text: decode(content), name: null }).syntax;
  let result = content;
  for (const { uri, range } of imports.toReversed()) {
    const [path, ...fragment] = uri.split(/(?=#)/);
    const old = fileAt(path, location);
    if (old === null || old.scheme !== location.scheme) continue;
    const now = placeOf(old);
    // An absolute URI, such as one of `platform:`, keeps its form if that can reach the new place.
    const absolute = targetOf(path, null, models);
    const alike = absolute?.isHierarchical ? now.deresolve(old, RELATIVE).resolve(absolute).toString() : [];
    const moved =
      [path, alike].flat().find((each) => fileAt(each, home)?.equals(now)) ?? now.deresolve(home, RELATIVE).toString();
    const literal = [moved, ...fragment].join('').replace(/['\\]/g, '\\$&');
    if (moved !== path) result = withLiteral(result, range, literal);
  }
  return result;
}

/** Replaces what is between the quotes of a string. It works on the bytes, since a comment may be in any code page. */
function withLiteral(content: Uint8Array, { source, start, end }: ImportSyntax['range'], text: string): Uint8Array {
  const encoding = encodingOf(content);
  const [width, isLittleEndian] = [encoding === 'utf-8' ? 1 : 2, encoding === 'utf-16le'];
  const view = new DataView(content.buffer, content.byteOffset, content.length);
  const quotes: number[] = [];
  for (let at = 0; at + width <= content.length; at += width)
    if ((width === 1 ? content[at] : view.getUint16(at, isLittleEndian)) === QUOTE) quotes.push(at);
  const [from, to] = [start, end - 1].map((at) => quotes[source.text.slice(0, at).split("'").length - 1]);
  const unitAt = (at: number): number[] => [text.charCodeAt(at) >> 8, text.charCodeAt(at) & 0xff];
  const middle =
    width === 1
      ? new TextEncoder().encode(text)
      : text.split('').flatMap((_, at) => (isLittleEndian ? unitAt(at).reverse() : unitAt(at)));
  return Uint8Array.from([...content.subarray(0, from + width), ...middle, ...content.subarray(to)]);
}
