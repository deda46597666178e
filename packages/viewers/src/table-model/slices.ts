/** How long a slice runs before the browser gets a turn, in milliseconds. */
const SLICE = 8;
/** How many items are handled between looks at the clock. */
const STRIDE = 256;

/** Long-running work, which frequently yields its progress, from 0 to 1. */
export type Work<Result> = Generator<number, Result, void>;

/** Does work in slices. Rejects with the signal's reason once that aborts. Short work is done when this returns. */
export async function inSlices<Result>(
  work: Work<Result>,
  signal: AbortSignal,
  progress?: (done: number) => void,
): Promise<Result> {
  for (let deadline = performance.now() + SLICE; ;) {
    signal.throwIfAborted();
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    progress?.(step.value);
    await new Promise((resolve) => setTimeout(resolve));
    deadline = performance.now() + SLICE;
  }
}

/** Makes work a part of larger work, of which it is the stretch between two fractions. */
export function* part<Result>(work: Work<Result>, from: number, to: number): Work<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

/** The index of the first item that `test` holds for, or -1. */
export function* findIndex<T>(items: readonly T[], test: (item: T) => boolean): Work<number> {
  for (let index = 0; index < items.length; index++) {
    if (test(items[index])) return index;
    if (index % STRIDE === STRIDE - 1) yield index / items.length;
  }
  return -1;
}

export function* filter<T>(items: readonly T[], test: (item: T) => boolean): Work<T[]> {
  const kept: T[] = [];
  yield* findIndex(items, (item) => {
    if (test(item)) kept.push(item);
    return false;
  });
  return kept;
}

/** A stable merge sort, as the built-in sort cannot pause. */
export function* sort<T>(items: readonly T[], compare: (a: T, b: T) => number): Work<readonly T[]> {
  const { length } = items;
  const passes = Math.ceil(Math.log2(length));
  let [from, to] = [items.slice(), items.slice()];
  for (let pass = 0, width = 1; width < length; pass++, width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      const isInOrder = middle === end || compare(from[middle - 1], from[middle]) <= 0;
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesLeft = left < middle && (isInOrder || right === end || compare(from[left], from[right]) <= 0);
        to[at] = from[takesLeft ? left++ : right++];
        if (at % STRIDE === STRIDE - 1) yield (pass + at / length) / passes;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}
