/** Hears of one case: what is wrong with it, or null, and perhaps something worth knowing. */
export type Report = (name: string, fault: string | null, note?: string) => void;

/** Prints the faults and notes of some checks and their sum, and sets the exit status. */
export async function runChecks(title: string, check: (report: Report) => Promise<void>): Promise<void> {
  let [passed, failed] = [0, 0];
  await check((name, fault, note) => {
    if (fault !== null) console.log(`FAIL ${name}: ${fault}`);
    else if (note !== undefined) console.log(`${name}: ${note}`);
    if (fault === null) passed++;
    else failed++;
  });
  console.log(`${title}: ${passed} passed, ${failed} failed`);
  process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
}

/** What some work finds wrong, or null. */
export async function faultOf(work: () => void | Promise<void>): Promise<string | null> {
  try {
    await work();
    return null;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}
