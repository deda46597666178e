/** Work on one object. Where it would recurse, it yields the work on a child, and goes on when that is done. */
export type Nested = Generator<Nested, void, void>;

/** Does some work and all that it yields, on a stack of its own, so that no depth overflows that of the engine. */
export function runNested(work: Nested): void {
  const stack = [work];
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next();
    if (step.done) stack.pop();
    else stack.push(step.value);
  }
}
