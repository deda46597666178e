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
 * What mutated code calls as `$mutants`. Only the mutant `active` takes effect. `reached[id]` becomes 1 when a mutant
 * might have made a difference, so a test that never meets a boundary is not run for the mutant that moves it.
 */
export function switches(active, reached) {
  return {
    same: (value) => value,
    isOn(id) {
      reached[id] = 1;
      return id === active;
    },
    force(id, forced, value) {
      if (Boolean(value) !== forced) reached[id] = 1;
      return id === active ? forced : value;
    },
    swap(id, from, to, a, b) {
      if (id === active) return OPERATORS[to](a, b);
      const value = OPERATORS[from](a, b);
      if (reached[id] === 0 && value !== OPERATORS[to](a, b)) reached[id] = 1;
      return value;
    },
    backwards(id, items) {
      if ((items.length ?? items.size) !== 0) reached[id] = 1;
      return id === active ? [...items].reverse() : items;
    },
  };
}
