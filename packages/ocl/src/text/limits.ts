/** The fixed limits. Going beyond one is an error with the code `limit`. */
export const LIMITS = {
  /** How deep expressions and types nest. Each link of a chain such as `a.b.c` or `a + b + c` counts. */
  nesting: 400,
  /** The types within a type, each counted as often as it would be written. */
  typeParts: 10_000,
  /** How deep calls of operations and derived features nest. */
  calls: 1000,
  /** The elements of a collection that an expression makes. */
  elements: 10_000_000,
  /** The UTF-16 units of a string that an expression makes. */
  characters: 500_000_000,
  /** The binary digits of an Integer. */
  integerBits: 65_536,
} as const;

/** Thrown for a limit where the position in the text is not known. The evaluator turns it into an `OclError`. */
export class LimitError extends RangeError {}
