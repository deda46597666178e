import { codecOf, enumsOf } from '../facts/codecs.js';
import { isAttribute } from '../facts/kinds.js';
import { renamedValue, wasRenamedSince } from '../facts/literal-renames.js';
import type { FeatureMapEntry } from '../types/e-object.js';
import type { Codec } from '../values/index.js';
import type { Slot } from './slot.js';

/** Gives what one value has become. */
type Rename = (value: unknown) => unknown;

/**
 * The renames of enum literals that concern a slot, oldest first. Each object or step that keeps values of the slot
 * also keeps how many of the renames it has applied to them. The count is zero for values from before the first rename.
 */
export class Renames {
  readonly #all: Rename[] = [];

  /** `home` is where objects keep the values. At the slot's own index, they now keep their count of applied renames. */
  constructor(readonly home: Pick<Slot, 'index' | 'renames'>) {}

  get count(): number {
    return this.#all.length;
  }

  add(rename: Rename): void {
    this.#all.push(rename);
  }

  /** Applies the remaining renames to a value that has been through the first `seen`. */
  value(value: unknown, seen: number): unknown {
    for (let i = seen; i < this.#all.length; i++) value = this.#all[i](value);
    return value;
  }

  /** The same for values in one of the forms of `items.ts`. */
  stored(stored: unknown, seen: number): unknown {
    if (stored === undefined || seen === this.#all.length) return stored;
    return Array.isArray(stored) ? stored.map((each) => this.value(each, seen)) : this.value(stored, seen);
  }
}

/** What becomes of the values of a feature map, or of a slot with `codec`, between two moments. Null if nothing does. */
export function renameBetween(isFeatureMap: boolean, codec: Codec | null, from: number, to: number): Rename | null {
  if (isFeatureMap) return entryRename(from, to);
  const enums = codec === null ? [] : enumsOf(codec);
  return wasRenamedSince(enums, from) ? (value) => renamedValue(enums, value, from, to) : null;
}

function entryRename(from: number, to: number): Rename {
  // Entries are told apart by identity, so an object and a step must get the same new entry for an old one.
  const successors = new WeakMap<FeatureMapEntry, FeatureMapEntry>();
  return (item) => {
    const entry = item as FeatureMapEntry;
    const { feature } = entry;
    if (!isAttribute(feature) || feature.eType === null) return entry;
    const value = renamedValue(enumsOf(codecOf(feature.eType)), entry.value, from, to);
    if (value !== entry.value && !successors.has(entry)) successors.set(entry, Object.freeze({ feature, value }));
    return successors.get(entry) ?? entry;
  };
}
