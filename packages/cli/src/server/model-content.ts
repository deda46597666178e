import { textOf } from '@emfkit/project/internal';
import { glimpseOf } from '@emfkit/ecore-xmi/internal';

/** How much of a file shows what it is. */
export const TELLING_BYTES = 65_536;

/** Whether some bytes start as a model does: XML in a namespace, or JSON that names a class. */
export function looksLikeModel(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, TELLING_BYTES);
  const { isXMI, root } = glimpseOf(start);
  return (
    isXMI || Boolean(root?.namespace) || /^\uFEFF?[\s[]*\{[^{}]*"eClass"\s*:/.test(textOf(start.subarray(0, 4096)))
  );
}
