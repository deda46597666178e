/** One recorded case. Its other fields depend on the suite, and are described in FORMAT.md. */
export interface TestCase {
  readonly suite: string;
  readonly id: string;
  readonly tags?: readonly string[];
}

/** Where a case comes from. */
export interface CaseContext {
  /** The absolute path of the folder with the case's file. File names in the case are relative to it. */
  readonly directory: string;
}

/** Replays the cases of one kind through the public API. */
export interface Suite<C extends TestCase = TestCase> {
  /** The `suite` field of its cases. */
  readonly name: string;
  /** Throws or rejects at the first difference from what Java did. */
  run(testCase: C, context: CaseContext): void | Promise<void>;
}

/** A kind of case in which emfkit differs from Java on purpose. Such cases count as skipped. */
export interface Departure<C extends TestCase = TestCase> {
  readonly suite: string;
  /** What these cases have in common. */
  readonly kind: string;
  /** Why Java's answer is a bug, or exists only on a JVM. */
  readonly reason: string;
  /** Recognises the kind by the content of a case, never by its id, so that it holds for every seed. */
  applies(testCase: C, context: CaseContext): boolean | Promise<boolean>;
}
