/** What a group of benchmarks is written with. */
import type { Inputs } from './inputs/inputs.js';

/** One figure, and a number that sums up what the work made. Against Java, both sides must agree in that number. */
export interface Measurement {
  readonly value: number;
  readonly checksum: number;
}

/** Our side of a benchmark. It runs in a Node process of its own, which has `gc`. */
export type Work = (inputs: Inputs) => Promise<Measurement>;

/** What a figure is compared with. */
export type Baseline =
  | { readonly kind: 'ours'; readonly label: string; readonly work: Work }
  | { readonly kind: 'java'; readonly label: string; readonly call: JavaCall; readonly cold: boolean };

/** A class in the `java` folder, followed by its arguments. It prints its result with `Measure`. */
export type JavaCall = (inputs: Inputs) => readonly string[];

/** One row of the table. */
export interface Benchmark {
  /** What selects it on the command line. It is unique among all groups. */
  readonly name: string;
  readonly unit: 'ms' | 'bytes' | 'rows' | 'calls';
  /** The highest ratio of ours to the baseline that is good enough. */
  readonly target: number;
  readonly ours: Work;
  readonly baseline: Baseline;
}

/** Benchmarks that belong together. */
export interface Group {
  readonly name: string;
  readonly description: string;
  readonly benchmarks: readonly Benchmark[];
  /** Starts what the processes of its benchmarks share, and gives the function that stops that. */
  readonly setUp?: (inputs: Inputs) => Promise<() => Promise<void>>;
}

interface Common extends Pick<Benchmark, 'target' | 'ours'> {
  /** By default milliseconds. */
  readonly unit?: Benchmark['unit'];
}

/** Compares our work with the same on Java EMF. With `cold`, Java's figure is the time of its whole process. */
export function againstJava(name: string, options: Common & { java: JavaCall; cold?: boolean }): Benchmark {
  const { target, ours, unit = 'ms', java, cold = false } = options;
  return { name, unit, target, ours, baseline: { kind: 'java', label: cold ? 'cold JVM' : 'Java', call: java, cold } };
}

/** A baseline that is a fixed figure. */
export function limit(value: number): Work {
  return () => Promise.resolve({ value, checksum: 0 });
}

/** Compares our work with other work of ours, which `label` names in the table. */
export function againstBaseline(name: string, options: Common & { label: string; baseline: Work }): Benchmark {
  const { target, ours, unit = 'ms', label, baseline } = options;
  return { name, unit, target, ours, baseline: { kind: 'ours', label, work: baseline } };
}
