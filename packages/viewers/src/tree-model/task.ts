/**
 * Work that yields a promise only when it has to wait. Unlike an async function, a call of one task by another does not
 * wait for a microtask.
 */
export type Task<Result = void> = Generator<PromiseLike<unknown>, Result, void>;

/** Runs a task. If it never waits, all of it is done when this returns. */
export async function run<Result>(task: Task<Result>): Promise<Result> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    await step.value;
  }
}
