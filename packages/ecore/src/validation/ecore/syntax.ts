const IDENTIFIER = String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}]*`;
const NAME = new RegExp(`^${IDENTIFIER}$`, 'u');
const QUALIFIED_NAME = new RegExp(String.raw`${IDENTIFIER}(?:\.${IDENTIFIER})*`, 'gu');
const ARGUMENT = String.raw`(?:\?|\??[NG](?:\[\])*)`;
const GENERIC = new RegExp(`N<${ARGUMENT}(?:, ${ARGUMENT})*>`, 'g');

/** Whether a name can be used in generated Java. */
export function isWellFormedName(name: string | null): boolean {
  return name !== null && NAME.test(name) && !name.includes('$');
}

/** Whether a text is a Java type, such as `java.util.Map<K, ? extends V>[]`. */
export function isTypeName(text: string): boolean {
  if (/\?[^ ,>]/.test(text)) return false;
  // Each name becomes a letter, and then each generic type, from the inside out.
  let shape = text.replace(/\? (?:extends|super) /g, '?').replace(QUALIFIED_NAME, 'N');
  for (let before = ''; shape !== before;) [before, shape] = [shape, shape.replace(GENERIC, 'G')];
  return /^[NG](?:\[\])*$/.test(shape);
}

/**
 * Whether Java would write a URI as it is given. It puts the scheme in lower case, which rules out `A::b`, and
 * escapes what may not stand after the first colon. Characters outside ASCII pass.
 */
export function isWellFormedURI(text: string | null): boolean {
  if (!text) return false;
  const scheme = text.slice(0, text.indexOf(':') + 1);
  const rest = text.slice(scheme.length);
  if (/^[^/?#]*$/.test(scheme) && scheme !== scheme.toLowerCase()) return false;
  if (scheme.includes('#') && !rest.includes('#')) return false;
  if (/^(jar|zip|archive):$/.test(scheme) && !/^[^#]*!\//.test(rest)) return false;
  return !/[\p{Cc} "<>[\\\]^`{|}]|%(?![\da-f]{2})|#.*#/iu.test(rest);
}

/** Whether a text is an XML name without a colon. */
export function isNCName(text: string): boolean {
  return /^[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{M}\p{Nd}_.·-]*$/u.test(text);
}
