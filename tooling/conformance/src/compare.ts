import { inspect } from 'node:util';

/** emfkit did something other than Java. The runner prints the message without a stack. */
export class Difference extends Error {
  override readonly name = 'Difference';
}

/**
 * Throws a `Difference` for the first place where two JSON-like values differ, with its path below `path` and both
 * values. The order of keys is free, and a key with the value `undefined` counts as absent.
 */
export function expectEqual(actual: unknown, expected: unknown, path = 'result'): void {
  if (actual === expected || Object.is(actual, expected)) return;
  if (Array.isArray(actual) && Array.isArray(expected)) {
    if (actual.length !== expected.length) throw difference(actual, expected, path);
    expected.forEach((element, index) => expectEqual(actual[index], element, `${path}[${index}]`));
  } else if (isRecord(actual) && isRecord(expected)) {
    for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
      expectEqual(actual[key], expected[key], `${path}.${key}`);
    }
  } else if (typeof actual === 'string' && typeof expected === 'string' && expected.includes('\n')) {
    const [actualLines, expectedLines] = [actual.split('\n'), expected.split('\n')];
    let line = 0;
    while (actualLines[line] === expectedLines[line]) line++;
    throw difference(actualLines[line], expectedLines[line], `${path}, line ${line + 1}`);
  } else {
    throw difference(actual, expected, path);
  }
}

/** Like `expectEqual`, for two lists whose order is free. Repeats count. */
export function expectSameMembers(actual: readonly unknown[], expected: readonly unknown[], path = 'result'): void {
  const extra = actual.map(canonical);
  const missing = expected.map(canonical).filter((member) => {
    const index = extra.indexOf(member);
    if (index >= 0) extra.splice(index, 1);
    return index < 0;
  });
  if (missing.length + extra.length === 0) return;
  throw new Difference(`${path}: missing [${missing.join(', ')}], unexpected [${extra.join(', ')}]`);
}

function canonical(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function difference(actual: unknown, expected: unknown, path: string): Difference {
  const show = (value: unknown): string => inspect(value, { depth: 5, breakLength: Infinity, compact: true });
  return new Difference(`${path}: expected ${show(expected)}, got ${show(actual)}`);
}
