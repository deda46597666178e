/** Writes plain data as TypeScript, keeping on one line whatever fits. */
import { propertyKey, stringLiteral, WIDTH } from './syntax.js';

interface Notation {
  key(name: string): string;
  text(value: string): string;
  /** What follows the last part of an object or array that takes several lines. */
  readonly last: string;
}

const TYPESCRIPT: Notation = {
  // Unless it is computed, the key `__proto__` sets the prototype.
  key: (name) => (name === '__proto__' ? "['__proto__']" : propertyKey(name)),
  text: stringLiteral,
  last: ',',
};

const JSON_IN_TEMPLATE: Notation = { key: jsonText, text: jsonText, last: '' };

/** The compiler takes seconds for a megabyte of object literals, but almost no time for a string. */
const LONGEST_LITERAL = 100_000;

/**
 * An expression for data that starts a line at `indent`: an object literal, or JSON of the type `type` if it is long.
 */
export function dataExpression(data: object, type: string, indent: string): string {
  const literal = spelled(data, TYPESCRIPT, indent, ','.length);
  if (literal.length <= LONGEST_LITERAL) return literal;
  return `JSON.parse(String.raw\`${spelled(data, JSON_IN_TEMPLATE, indent, 0)}\`) as ${type}`;
}

/** `used` is the room that other text takes on the line. */
function spelled(data: unknown, notation: Notation, indent: string, used: number): string {
  const flat = onOneLine(data, notation, WIDTH - indent.length - used);
  if (flat !== null) return flat;
  const inner = `${indent}  `;
  const lines = partsOf(data as object, notation).map(
    ([label, value]) => inner + label + spelled(value, notation, inner, label.length + ','.length),
  );
  const body = `\n${lines.join(',\n')}${notation.last}\n${indent}`;
  return Array.isArray(data) ? `[${body}]` : `{${body}}`;
}

/** Null if there is not enough room, or if it is a list of several objects, which read best one below the other. */
function onOneLine(data: unknown, notation: Notation, room: number): string | null {
  if (typeof data !== 'object' || data === null) return typeof data === 'string' ? notation.text(data) : String(data);
  if (Array.isArray(data) && data.length > 1 && data.every((each) => typeof each === 'object')) return null;
  const parts: string[] = [];
  let left = room;
  for (const [label, value] of partsOf(data, notation)) {
    const text = left > 0 ? onOneLine(value, notation, left) : null;
    if (text === null) return null;
    parts.push(label + text);
    left -= label.length + text.length;
  }
  if (parts.length === 0) return Array.isArray(data) ? '[]' : '{}';
  const line = Array.isArray(data) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  return line.length <= room ? line : null;
}

function partsOf(data: object, notation: Notation): [label: string, value: unknown][] {
  if (Array.isArray(data)) return data.map((value) => ['', value]);
  return Object.entries(data).map(([key, value]) => [`${notation.key(key)}: `, value]);
}

/** A JSON string that cannot end the template around it, or start a substitution. */
function jsonText(text: string): string {
  return JSON.stringify(text).replace(/[`\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|\$(?=\{)/gu, (char) =>
    char.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}
