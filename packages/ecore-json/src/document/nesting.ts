/**
 * A generator that processes one object. Instead of recursing, it yields the generator for a child, and resumes when
 * that is done.
 */
export type Nested = Generator<Nested, void, void>;

/**
 * Runs a generator and all that it yields on an explicit stack, so that deep nesting cannot overflow the call stack.
 */
export function runNested(work: Nested): void {
  const stack = [work];
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next();
    if (step.done) stack.pop();
    else stack.push(step.value);
  }
}
