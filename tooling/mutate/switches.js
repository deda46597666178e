const OPERATORS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

/**
 * What mutated code calls as `$mutants`. Only the mutants whose ids are in `active` take effect. `reached[id]` becomes 1 when a mutant
 * might have made a difference, so a test that never meets a boundary is not run for the mutant that moves it.
 */
export function switches(active, reached) {
  const on = new Uint8Array(reached.length);
  for (const id of active) on[id] = 1;
  return {
    same: (value) => value,
    isOn(id) {
      reached[id] = 1;
      return on[id] === 1;
    },
    force(id, forced, value) {
      if (Boolean(value) !== forced) reached[id] = 1;
      return on[id] === 1 ? forced : value;
    },
    swap(id, from, to, a, b) {
      if (on[id] === 1) return OPERATORS[to](a, b);
      const value = OPERATORS[from](a, b);
      if (reached[id] === 0 && value !== OPERATORS[to](a, b)) reached[id] = 1;
      return value;
    },
    backwards(id, items) {
      if ((items.length ?? items.size) !== 0) reached[id] = 1;
      return on[id] === 1 ? [...items].reverse() : items;
    },
  };
}
