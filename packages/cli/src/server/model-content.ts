import { isArchive, isBinary, textOf } from '@emfkit/project/internal';
import { glimpseOf } from '@emfkit/ecore-xmi/internal';

/** How much of a file shows what it is. */
export const TELLING_BYTES = 65_536;

/** Whether some bytes start as a model does: XML in a namespace, JSON that names a class, or EMF's binary format. */
export function looksLikeModel(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, TELLING_BYTES);
  const { isXMI, root } = glimpseOf(start);
  return (
    isXMI ||
    isBinary(start) ||
    Boolean(root?.namespace) ||
    /^\uFEFF?[\s[]*\{[^{}]*"eClass"\s*:/.test(textOf(start.subarray(0, 4096)))
  );
}

/** Whether a save could have written some bytes. That includes XML without a namespace, a zip, and JSON with no object. */
export function couldBeSaved(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, TELLING_BYTES);
  return (
    looksLikeModel(start) || isArchive(start) || glimpseOf(start).root !== null || /^\[\s*\]\s*$/.test(textOf(start))
  );
}
