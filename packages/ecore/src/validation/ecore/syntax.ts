const IDENTIFIER = String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}]*`;
const NAME = new RegExp(`^${IDENTIFIER}$`, 'u');
const QUALIFIED_NAME = new RegExp(String.raw`${IDENTIFIER}(?:\.${IDENTIFIER})*`, 'gu');
const ARGUMENT = String.raw`(?:\?|(?:\? [ES] )?[NG](?:\[\])*)`;
const GENERIC = new RegExp(`N<${ARGUMENT}(?:, ?${ARGUMENT})*>`, 'g');

/** Whether a name can be used in generated Java. */
export function isWellFormedName(name: string | null): boolean {
  return name !== null && NAME.test(name) && !name.includes('$');
}

/** Whether a text is a Java type, such as `java.util.Map<K, ? extends V>[]`. */
export function isTypeName(text: string): boolean {
  // Each name becomes a letter, and then each generic type, from the inside out.
  let shape = text.replace(QUALIFIED_NAME, (name) => (name === 'extends' ? 'E' : name === 'super' ? 'S' : 'N'));
  for (let before = ''; shape !== before;) [before, shape] = [shape, shape.replace(GENERIC, 'G')];
  return /^[NG](?:\[\])*$/.test(shape);
}

/** Whether a text is a URI reference by RFC 2396, which may also hold letters outside ASCII. */
export function isWellFormedURI(text: string | null): boolean {
  if (!text || /[\p{Cc}\p{Z}"<>\\^`{|}]|%(?![\da-f]{2})|#.*#/iu.test(text)) return false;
  const [, scheme, rest] = /^(?:([^:/?#]*):)?(.*)$/.exec(text)!;
  if (scheme !== undefined && (!/^[a-z][a-z\d+.-]*$/i.test(scheme) || /^(?:#|$)/.test(rest))) return false;
  if (scheme !== undefined && !rest.startsWith('/')) return true;
  // Brackets belong around an IPv6 address, or after the path.
  return rest !== '//' && !/^[^?#]*[[\]]/.test(rest.replace(/^\/\/(?:[^/@]*@)?\[[\da-f:.]+\]/i, ''));
}

/** Whether a text is an XML name without a colon. */
export function isNCName(text: string): boolean {
  return /^[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{M}\p{Nd}_.·-]*$/u.test(text);
}
