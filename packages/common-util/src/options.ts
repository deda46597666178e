import { nearestName } from './nearest-name.js';

type Rule = 'boolean' | 'number' | 'string' | 'function' | 'object' | 'list' | 'any' | readonly string[];

/** What each option of `T` may be: of a kind, or one of some texts. */
export type OptionRules<T> = { readonly [Name in keyof T]-?: Rule };

/**
 * Throws a `TypeError` for the mistakes that JavaScript lets through, and that would otherwise go unnoticed: a value of
 * the wrong kind, and a misspelt name. Other names pass, so that one object can hold the options of several calls.
 */
export function checkOptions<T extends object>(owner: string, options: T, rules: NoInfer<OptionRules<T>>): void {
  if (kindOf(options) !== 'object' || !isPlain(options)) {
    throw new TypeError(`${owner} takes its options in an object, with some of: ${Object.keys(rules).join(', ')}.`);
  }
  // Hot paths call this too, so correct options allocate nothing.
  for (const name in options) {
    const value = options[name];
    if (value === undefined || value === null) continue;
    if (Object.hasOwn(rules, name)) checkValue(owner, name, value, rules[name]);
    else if (!name.includes('.')) refuseMisspelling(owner, name, Object.keys(rules));
  }
}

/** As `checkOptions`, for a function that may be handed to `map`, which passes an index in place of the options. */
export function checkOptionsOrIndex<T extends object>(
  owner: string,
  options: T | undefined,
  rules: NoInfer<OptionRules<T>>,
): void {
  if (options !== undefined && options !== null && typeof options !== 'number') checkOptions(owner, options, rules);
}

function checkValue(owner: string, name: string, value: unknown, rule: Rule): void {
  if (rule === 'any' || (typeof rule === 'string' ? rule === kindOf(value) : rule.includes(value as string))) return;
  const expected =
    typeof rule === 'string' ? `${rule === 'object' ? 'an' : 'a'} ${rule}` : `one of ${JSON.stringify(rule)}`;
  throw new TypeError(`The option '${name}' of ${owner} must be ${expected}.`);
}

function refuseMisspelling(owner: string, name: string, names: readonly string[]): void {
  const alike = names.filter((each) => Math.abs(each.length - name.length) <= 2);
  const meant = nearestName(name, alike);
  if (meant !== undefined) throw new TypeError(`${owner} has no option '${name}'. Did you mean '${meant}'?`);
}

function kindOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  return value === null ? 'null' : Symbol.iterator in value ? 'list' : 'object';
}

/** Distinguishes options from a URL, a URI or a model object, which all have their own `toString`. */
function isPlain(options: { toString?: () => string }): boolean {
  return (
    options.toString === Object.prototype.toString || (options.toString?.() ?? '[object Object]') === '[object Object]'
  );
}
