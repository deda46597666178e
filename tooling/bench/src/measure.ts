/** The method, for our side. java/Measure.java does the same for Java's. */
import { setTimeout } from 'node:timers/promises';
import { measureMemory } from 'node:vm';
import type { Measurement } from './benchmark.js';

/** How often to run some work. */
export interface Rounds {
  readonly warmUps?: number;
  readonly runs?: number;
}

/** Quick work is warmed up for at least this many milliseconds, so that the compilers get to it. */
const WARM_UP_TIME = 1000;

/** The median time of `work` in milliseconds, once it is warm. It returns its checksum, and starts on a collected heap. */
export async function time(work: () => number | Promise<number>, rounds: Rounds = {}): Promise<Measurement> {
  return timePrepared(() => work, rounds);
}

/** As `time`, for work that uses up its input: `prepare` is not timed, and returns the work for one run. */
export async function timePrepared(
  prepare: () => (() => number | Promise<number>) | Promise<() => number | Promise<number>>,
  { warmUps = 3, runs = 5 }: Rounds = {},
): Promise<Measurement> {
  const warmAt = performance.now() + (warmUps > 0 ? WARM_UP_TIME : 0);
  for (let round = 0; round < warmUps || performance.now() < warmAt; round++) await (await prepare())();
  const times: number[] = [];
  let checksum = 0;
  while (times.length < runs) {
    const work = await prepare();
    await collectAsUsual();
    const start = performance.now();
    checksum = await work();
    times.push(performance.now() - start);
  }
  return { value: median(times), checksum };
}

/** The bytes that what `build` returns keeps alive, divided by `count` of it, which is also the checksum. */
export async function heapPerItem<T>(build: () => Promise<T>, count: (built: T) => number): Promise<Measurement> {
  // The first round pays for code and caches. All stay alive, so that no late collection is credited to the next.
  const kept = [await build()];
  const sizes: number[] = [];
  while (sizes.length < 3) {
    const before = await usedMemory();
    kept.push(await build());
    sizes.push((await usedMemory()) - before);
  }
  const checksum = count(kept[0]);
  return { value: median(sizes) / checksum, checksum };
}

/** The middle one of some numbers. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * A full collection of the kind that V8 starts by itself. `gc()` would also discard the shapes of short-lived objects, and
 * with them the code that the warm-up has compiled.
 */
async function collectAsUsual(): Promise<void> {
  await measureMemory({ execution: 'eager' });
  // Other threads go on sweeping, for longer the larger the heap, and would compete with the run.
  for (let isBusy = true; isBusy;) {
    const before = process.cpuUsage();
    await setTimeout(20);
    const { user, system } = process.cpuUsage(before);
    isBusy = user + system > 5000;
  }
}

/** Buffers and long strings live outside the heap, and are released a moment after a collection. */
export async function usedMemory(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    await setTimeout(10);
    globalThis.gc?.();
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
