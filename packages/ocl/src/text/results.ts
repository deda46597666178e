/** UML writes a body as a condition on its result, such as `result = (a + b)`. */
import { OclError } from './ocl-error.js';
import type { Syntax } from './syntax.js';

/** The expression that a condition equates `result` with, or null if it has no such form. */
function equatedWithResult(syntax: Syntax): Syntax | null {
  if (syntax.kind === 'let') {
    const body = equatedWithResult(syntax.body);
    return body && { ...syntax, body };
  }
  if (syntax.kind === 'if') {
    const [whenTrue, whenFalse] = [syntax.whenTrue, syntax.whenFalse].map(equatedWithResult);
    return whenTrue && whenFalse && { ...syntax, whenTrue, whenFalse };
  }
  const isMirrored = syntax.kind === 'operator' && syntax.name.text === '=' && isResult(syntax.args[0]);
  return isMirrored ? syntax.source : afterResult(syntax);
}

/** Checks a body as it is written, since `result` may be a feature or a parameter, and else as `result = …`. */
export function checkBody<T>(syntax: Syntax, check: (syntax: Syntax) => T): T {
  try {
    return check(syntax);
  } catch (error) {
    const value = error instanceof OclError && error.code !== 'limit' ? equatedWithResult(syntax) : null;
    if (value === null) throw error;
    return check(value);
  }
}

/** All that follows `result =`. In `result = a and b`, the parser has put the `=` below the `and`. */
function afterResult(syntax: Syntax): Syntax | null {
  if (syntax.kind !== 'operator' || syntax.source.range.start !== syntax.range.start) return null;
  if (syntax.name.text === '=' && isResult(syntax.source)) return syntax.args[0];
  const source = afterResult(syntax.source);
  return source && { ...syntax, source };
}

function isResult(syntax: Syntax): boolean {
  return syntax.kind === 'name' && syntax.path.length === 1 && syntax.path[0].text === 'result';
}
