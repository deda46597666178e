import { readCases } from './case-files.js';
import { Difference } from './compare.js';
import type { Departure, Suite } from './suite.js';

/** What to replay, and with what. */
export interface RunOptions {
  /** Folders or files of cases. */
  readonly paths: readonly string[];
  /** The suites that are known. Cases of others count as skipped. */
  readonly suites: readonly Suite[];
  readonly departures: readonly Departure[];
  /** Look only at cases of these suites. */
  readonly suiteNames?: readonly string[];
  /** Look only at cases with these ids. */
  readonly ids?: readonly string[];
  /** Takes each line of the report. */
  readonly print: (line: string) => void;
}

/** How many cases ended in each way. */
export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

/** Replays cases one after the other. Prints each failure, a line for each suite and the total, which it returns. */
export async function runCases(options: RunOptions): Promise<Tally> {
  const { paths, suites, departures, suiteNames, ids, print } = options;
  const total = emptyTally();
  const tallies = new Map<string, Tally>();
  for (const [testCase, context] of readCases(paths)) {
    if ((suiteNames && !suiteNames.includes(testCase.suite)) || (ids && !ids.includes(testCase.id))) continue;
    const suite = suites.find(({ name }) => name === testCase.suite);
    let outcome: keyof Tally = 'skipped';
    try {
      const known = departures.filter((departure) => departure.suite === suite?.name);
      const departs = await Promise.all(known.map(async (departure) => departure.applies(testCase, context)));
      if (suite && !departs.includes(true)) {
        await suite.run(testCase, context);
        outcome = 'passed';
      }
    } catch (error) {
      outcome = 'failed';
      print(`FAIL ${testCase.id}: ${describe(error)}`);
    }
    const tally = tallies.get(testCase.suite) ?? emptyTally();
    tallies.set(testCase.suite, tally);
    tally[outcome]++;
    total[outcome]++;
  }
  for (const [name, tally] of tallies) {
    print(`${name}: ${format(tally)}${suites.some((suite) => suite.name === name) ? '' : ' (unknown suite)'}`);
  }
  print(format(total));
  return total;
}

function emptyTally(): Tally {
  return { passed: 0, failed: 0, skipped: 0 };
}

function format({ passed, failed, skipped }: Tally): string {
  return `${passed} passed, ${failed} failed, ${skipped} skipped`;
}

/** A difference speaks for itself. Anything else is a crash, and gets the top of its stack. */
function describe(error: unknown): string {
  if (error instanceof Difference) return error.message;
  const stack = (error as Partial<Error> | null)?.stack;
  return stack ? stack.split('\n').slice(0, 6).join('\n') : String(error);
}
