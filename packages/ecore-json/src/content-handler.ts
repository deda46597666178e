import { byteOrderMarkOf, type ContentDescription, type ContentHandler } from '@emfkit/ecore';
import { detectLineDelimiter, evidentCharset } from '@emfkit/ecore/internal/formats';

/** The content type of a JSON file. */
export const JSON_CONTENT = 'application/json';

/** Recognises a JSON object, or an array of them, as `application/json`. The format `json` includes it. */
export const jsonContentHandler: ContentHandler = {
  priority: 1300,
  describe(start, { properties }) {
    const charset = evidentCharset(start).charset?.name ?? 'utf-8';
    // Illegal bytes are for the reader to report. They must not hide what kind of file this is.
    const text = new TextDecoder(charset).decode(start);
    const validity = validityOf(text);
    if (validity === 'invalid') return { validity };
    const found = {
      charset: charset.toUpperCase(),
      byteOrderMark: byteOrderMarkOf(start),
      lineDelimiter: detectLineDelimiter(text) ?? undefined,
    };
    const wanted = [...properties].filter((property) => found[property] !== undefined);
    return { validity, contentType: JSON_CONTENT, ...Object.fromEntries(wanted.map((name) => [name, found[name]])) };
  },
};

function validityOf(text: string): ContentDescription['validity'] {
  if (/^\s*(\[\s*\]|(\[\s*)?\{\s*["}])/.test(text)) return 'valid';
  return /^\s*[[{]/.test(text) ? 'indeterminate' : 'invalid';
}
