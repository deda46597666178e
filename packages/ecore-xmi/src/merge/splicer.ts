import type { Layout, Slot, State } from '@emfkit/ecore/internal/storage';
import { type ClassThen, Original } from '../document/original.js';
import { type FileText, firstAbove } from '../layout/file-text.js';

/** Puts a file together from pieces of text, and notes where the element of each object stands. */
export class Splicer {
  readonly #texts: string[] = [];
  #length = 0;
  readonly #elements = { states: [] as State[], starts: [] as number[], ends: [] as number[], parents: [] as number[] };
  /** For each element: its number in our file, or -1. */
  readonly #sources: number[] = [];
  readonly #doubted = new Map<number, readonly string[]>();

  constructor(private readonly ours: FileText) {
    for (const root of ours.original.documentRoots.keys()) this.open(root, -1, 0);
  }

  add(text: string): void {
    this.#texts.push(text);
    this.#length += text.length;
  }

  /** Starts an element here, and returns its number. */
  open(state: State, parent: number, source: number): number {
    const { states, starts, ends, parents } = this.#elements;
    this.#sources.push(source);
    starts.push(this.#length);
    ends.push(this.#length);
    parents.push(parent);
    return states.push(state) - 1;
  }

  /** Notes that the text of an element may disagree with the model, except for the features that are `intact`. */
  doubt(number: number, intact: readonly string[]): void {
    this.#doubted.set(number, this.#doubted.get(number)?.filter((name) => intact.includes(name)) ?? intact);
  }

  /** Notes that the roots in the text may not be those that were read. */
  doubtRoots(): void {
    this.doubt(-1, []);
  }

  close(number: number): void {
    this.#elements.ends[number] = this.#length;
  }

  /** Adds one of our elements as it is. */
  copy(top: number, parent: number): void {
    const { text, starts, ends, original } = this.ours;
    const [first, shift] = [this.#sources.length, this.#length - starts[top]];
    for (let number = top; number === top || starts[number] < ends[top]; number++) {
      const copy = this.open(
        original.states[number],
        number === top ? parent : original.parents[number] - top + first,
        number,
      );
      this.#elements.starts[copy] = starts[number] + shift;
      this.#elements.ends[copy] = ends[number] + shift;
    }
    this.add(text.slice(starts[top], ends[top]));
  }

  /** All that was added. */
  get text(): string {
    return this.#texts.join('');
  }

  /**
   * Makes the merged file from its prolog, its outermost start tag, and `rest`, which is `text` and what follows the
   * outermost element.
   */
  finish(prolog: string, tag: string, rest: string, encode: (text: string) => Uint8Array): Original {
    const old = this.ours.original;
    const text = prolog + tag + rest;
    const merged = new Original(old.uri, encode(text), old.charset, old.isSchemaBased);
    const { states, starts, ends, parents } = this.#elements;
    const counted = unshifter(text);
    const before = old.documentRoots.size + (old.isWrapped ? 0 : 1);
    const offset = (at: number): number => counted(at + prolog.length + tag.length);
    const topStart = counted(prolog.length);
    Object.assign(merged, {
      ...{ roots: old.roots, isWrapped: old.isWrapped, hasProxies: old.hasProxies, version: old.version },
      ...{ documentRoots: old.documentRoots, declarations: old.declarations, files: old.files },
      ...{ classes: new Map(old.classes), types: new Map(old.types), packages: new Map(old.packages) },
      names: new Map([...old.names].map(([layout, names]): [Layout, Map<string, Slot>] => [layout, new Map(names)])),
      ...{ states, parents, topStart, doubted: this.#doubted },
      starts: starts.map((at, number) => (number < before ? topStart : offset(at))),
      ends: ends.map((at, number) => (number < old.documentRoots.size ? topStart : offset(at))),
    });

    // A save finds what has changed by these values, so our objects keep those that were read.
    const positions = [0];
    for (const { layout } of old.states)
      positions.push(positions[positions.length - 1] + 2 + (old.classes.get(layout) as ClassThen).slots.length);
    if (old.doubted.has(-1)) this.doubtRoots();
    this.#sources.forEach((source, number) => {
      if (source < 0) return merged.noteValuesOf(states[number]);
      for (let at = positions[source]; at < positions[source + 1]; at++) merged.values.push(old.values[at]);
      const intact = old.doubted.get(source);
      if (intact) this.doubt(number, intact);
    });
    return merged;
  }
}

/** Turns offsets in a text into those of the reader, which count no byte order mark and each line end as one. */
function unshifter(text: string): (offset: number) => number {
  const mark = text.startsWith('\uFEFF') ? 1 : 0;
  const lineEnds: number[] = [];
  for (let at = text.indexOf('\r\n'); at >= 0; at = text.indexOf('\r\n', at + 2)) lineEnds.push(at);
  return (offset) => offset - mark - firstAbove(lineEnds, offset - 1);
}
