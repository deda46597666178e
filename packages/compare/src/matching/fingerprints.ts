import type { FeatureMapEntry } from '@emfkit/ecore';
import { savedValues } from '@emfkit/ecore/internal/formats';
import { countOf, itemAt, type Slot, type State } from '@emfkit/ecore/internal/storage';
import { hashOfText, mix } from '../versions/hash.js';
import { isChild, literalOf, objectIn, referenceOf, type Version } from '../versions/version.js';

/** Pairs of numbers, in one run for each object of a version. The first of a pair is the hash of a feature. */
class Runs {
  readonly starts: Int32Array;
  pairs: number[] | Int32Array = [];

  constructor(size: number) {
    this.starts = new Int32Array(size + 1);
  }

  each(number: number, visit: (feature: number, value: number) => void): void {
    for (let at = this.starts[number]; at < this.starts[number + 1]; at += 2) visit(this.pairs[at], this.pairs[at + 1]);
  }
}

/** Hashes of what each object of a version holds, for quickly finding its candidates in another version. */
export class Fingerprints {
  /** The hashes of its data, and of its references to other files. */
  readonly data: Runs;
  /** The numbers of the objects that it refers to. */
  readonly targets: Runs;
  /** The hash of its class and its `data`. */
  readonly own: Int32Array;
  /** The hash of `own` and of the `content` of its children. */
  readonly content: Int32Array;
  /** Like `content`, but it also covers the `own` hashes of its targets and its referrers. */
  readonly full: Int32Array;
  #referrers: Runs | null = null;

  constructor(private readonly version: Version) {
    const { size, parents } = version;
    [this.data, this.targets] = [new Runs(size), new Runs(size)];
    const own = (this.own = new Int32Array(size));
    for (let number = 0; number < size; number++) own[number] = this.#read(number);

    const [content, full] = [(this.content = own.slice()), (this.full = own.slice())];
    const incoming = new Int32Array(size);
    const { starts, pairs } = this.targets;
    for (let number = 0; number < size; number++) {
      for (let at = starts[number]; at < starts[number + 1]; at += 2) {
        full[number] = mix(full[number], mix(pairs[at], own[pairs[at + 1]]));
        incoming[pairs[at + 1]] += mix(own[number], pairs[at]);
      }
    }
    for (let number = size - 1; number >= 0; number--) {
      full[number] = mix(full[number], incoming[number]);
      const parent = parents[number];
      if (parent < 0) continue;
      content[parent] = mix(content[parent], content[number]);
      full[parent] = mix(full[parent], full[number]);
    }
  }

  hasData(number: number): boolean {
    return this.data.starts[number + 1] > this.data.starts[number];
  }

  /** The numbers of the objects that refer to it. */
  get referrers(): Runs {
    if (this.#referrers !== null) return this.#referrers;
    const { size } = this.version;
    const { pairs } = this.targets;
    const referrers = (this.#referrers = new Runs(size));
    for (let at = 1; at < pairs.length; at += 2) referrers.starts[pairs[at] + 1] += 2;
    for (let number = 0; number < size; number++) referrers.starts[number + 1] += referrers.starts[number];
    const free = referrers.starts.slice();
    referrers.pairs = new Int32Array(pairs.length);
    for (let number = 0; number < size; number++) {
      this.targets.each(number, (feature, target) => {
        referrers.pairs[free[target]++] = ~feature;
        referrers.pairs[free[target]++] = number;
      });
    }
    return referrers;
  }

  #read(number: number): number {
    const { version } = this;
    const [state, shape] = [version.states[number], version.shapes[number]];
    const [data, targets] = [this.data.pairs as number[], this.targets.pairs as number[]];
    let own = shape.hash;
    for (const { slot, hash } of shape.fields) {
      const stored = savedValues(state, slot);
      for (let i = 0, count = countOf(stored); i < count; i++) {
        const item = itemAt(stored, i);
        const [member, object] = [referenceOf(state, slot, item), objectIn(slot, item)];
        if (object !== undefined && isChild(state, member, object)) continue;
        const target = object === undefined ? -1 : version.targetOf(state, member, object);
        if (target >= 0) {
          targets.push(hash, target);
        } else {
          const value = this.#hashOf(state, member, object, slot.isFeatureMap ? (item as FeatureMapEntry).value : item);
          data.push(hash, value);
          own = mix(own, mix(hash, value));
        }
      }
    }
    this.data.starts[number + 1] = data.length;
    this.targets.starts[number + 1] = targets.length;
    return own;
  }

  #hashOf(holder: State, slot: Slot, object: State | undefined, value: unknown): number {
    if (object !== undefined) return hashOfText(this.version.addressOf(holder, object)?.toString() ?? '');
    if (typeof value === 'number' && (value | 0) === value) return value;
    return value === null ? -1 : hashOfText(literalOf(slot, value));
  }
}
