import { nearestName } from './nearest-name.js';

/** What each option of `T` may be: of a kind, or one of some texts. */
export type OptionRules<T> = {
  readonly [Name in keyof T]-?: 'boolean' | 'number' | 'string' | 'object' | 'list' | 'any' | readonly string[];
};

/**
 * Throws a `TypeError` for the slips that JavaScript lets through, and that would else go unnoticed: a value of the wrong
 * kind, and a misspelt name. Other names pass, so that one object can hold the options of several calls.
 */
export function checkOptions<T extends object>(owner: string, options: T, rules: NoInfer<OptionRules<T>>): void {
  const names = Object.keys(rules);
  if (kindOf(options) !== 'object' || !isPlain(options)) {
    throw new TypeError(`${owner} takes its options in an object, with some of: ${names.join(', ')}.`);
  }
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    if (value === undefined || value === null) continue;
    const rule = names.includes(name) ? rules[name as keyof T] : undefined;
    const meant =
      rule === undefined
        ? nearestName(
            name,
            names.filter((each) => Math.abs(each.length - name.length) <= 2),
          )
        : undefined;
    if (meant !== undefined) throw new TypeError(`${owner} has no option '${name}'. Did you mean '${meant}'?`);
    if (rule === undefined || rule === 'any') continue;
    if (typeof rule === 'string' ? rule === kindOf(value) : rule.includes(value as string)) continue;
    const expected =
      typeof rule === 'string' ? `${rule === 'object' ? 'an' : 'a'} ${rule}` : `one of ${JSON.stringify(rule)}`;
    throw new TypeError(`The option '${name}' of ${owner} must be ${expected}.`);
  }
}

function kindOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  return value === null ? 'null' : Symbol.iterator in value ? 'list' : 'object';
}

/** Tells options from a URL, a URI or a model object, which all have a text of their own. */
function isPlain(options: { toString?: () => string }): boolean {
  return (options.toString?.() ?? '[object Object]') === '[object Object]';
}
