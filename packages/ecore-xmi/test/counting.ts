import { Ecore } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { jest } from '@jest/globals';
import { Tag } from '../src/layout/tag.js';

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** How many stored values are read while some code runs, of the objects whose states pass a test. */
export async function readsOf(code, counts = (_) => true) {
  const prototype = Object.getPrototypeOf(stateOf(Ecore.ePackage));
  const { get } = prototype;
  let count = 0;
  prototype.get = function (slot) {
    if (counts(this)) count++;
    return get.call(this, slot);
  };
  try {
    await code();
  } finally {
    prototype.get = get;
  }
  return count;
}

/** How many start tags are taken apart while some code runs. */
export function tagsReadBy(code) {
  const at = jest.spyOn(Tag, 'at');
  try {
    code();
    return at.mock.calls.length;
  } finally {
    at.mockRestore();
  }
}
