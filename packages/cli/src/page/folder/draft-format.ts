/**
 * A draft is a line of JSON, `{ version: 1, files: [{ uri, base, content }] }`, and then the bytes. `content` is the length
 * of what a save would write, and `base` that of the file which the edits started from, or null if there was none.
 */
import { DRAFT_VERSION, isLaterDraft } from '../../server/protocol.js';

/** One file with unsaved edits. */
export interface DraftFile {
  readonly uri: string;
  readonly base: Uint8Array | null;
  readonly content: Uint8Array;
}

interface Header {
  readonly version: number;
  readonly files: readonly { readonly uri: string; readonly base: number | null; readonly content: number }[];
}

export function writeDraft(files: readonly DraftFile[]): Blob {
  const header: Header = {
    version: DRAFT_VERSION,
    files: files.map(({ uri, base, content }) => ({ uri, base: base?.length ?? null, content: content.length })),
  };
  const parts = files.flatMap(({ base, content }) => (base ? [base, content] : [content])) as Uint8Array<ArrayBuffer>[];
  return new Blob([`${JSON.stringify(header)}\n`, ...parts]);
}

/** No bytes are a draft with no files. Throws an error that says why if they are something else. */
export function readDraft(bytes: Uint8Array): DraftFile[] {
  if (bytes.length === 0) return [];
  let at = bytes.indexOf(0x0a) + 1;
  const take = (length: number): Uint8Array => bytes.subarray(at, (at += length));
  try {
    const header = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at))) as Header;
    if (header.version === DRAFT_VERSION) {
      const isLength = (length: number): boolean => Number.isInteger(length) && length >= 0;
      const isSound = header.files.every(
        ({ uri, base, content }) => uri.startsWith('file:') && isLength(base ?? 0) && isLength(content),
      );
      const files = header.files.map(({ uri, base, content }) => ({
        uri,
        base: base === null ? null : take(base),
        content: take(content),
      }));
      if (isSound && at === bytes.length) return files;
    }
  } catch {
    // It is damaged in another way than by its length.
  }
  throw new Error(
    isLaterDraft(bytes)
      ? 'A later release of emfkit wrote them. Update emfkit to restore them.'
      : 'Their file is damaged.',
  );
}
