/** One cycle of each knot in a graph that is given as `[from, to]` pairs: a shortest one, with its first node again at the end. */
export function cyclesOf(edges) {
  const targets = new Map();
  for (const [from, to] of edges) if (from !== to) targets.set(from, (targets.get(from) ?? new Set()).add(to));
  const cycles = [...targets.keys()].map((start) => shortestCycle(targets, start)).filter((cycle) => cycle !== null);
  const told = new Set();
  return cycles
    .sort((a, b) => a.length - b.length)
    .filter((cycle) => !cycle.some((node) => told.has(node)) && cycle.every((node) => told.add(node)));
}

function shortestCycle(targets, start) {
  const paths = new Map([[start, [start]]]);
  for (const [node, path] of paths) {
    for (const next of targets.get(node) ?? []) {
      if (next === start) return [...path, start];
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  return null;
}
