import { type Codec, defineCodec, LiteralError, type LiteralOptions, quote } from './codec.js';
import { collapse } from './texts.js';

/** Gives a data type values of your own, in place of its text. */
export interface Converter<T = unknown> {
  /** The value of a literal. Throw to refuse it. */
  parse(text: string): T;
  /** The literal of a value. Values with the same literal count as equal. */
  print(value: T): string;
  /** Whether a value may be assigned. Without it, any may. */
  isInstance?(value: unknown): boolean;
}

/** The codec of an enum. A value is the `name` of one of `literals`, and is written as its `literal`. */
export function enumCodec(enumName: string, literals: readonly { name: string; literal: string }[]): Codec {
  // Reversed, so that the first of two literals with the same name or text wins.
  const reversed = literals.toReversed();
  const texts = new Map<unknown, string>(reversed.map(({ name, literal }) => [name, literal]));
  const names = new Map(reversed.map(({ name, literal }) => [literal, name]));
  const oneOf = (key: 'name' | 'literal'): string => {
    const shown = literals.slice(0, 12).map((literal) => `'${literal[key]}'`);
    return `a literal of ${enumName} (${shown.join(', ')}${literals.length > shown.length ? ', ...' : ''})`;
  };
  return defineCodec<string>({
    kind: 'enum',
    expected: oneOf('name'),
    spelling: oneOf('literal'),
    defaultValue: literals[0]?.name,
    accept: (value) => (texts.has(value) ? (value as string) : undefined),
    read: (text) => names.get(text),
    print: (value) => texts.get(value) ?? String(value),
  });
}

/** The codec of an XML list type. Its values are frozen arrays, whose items hold no white space. */
export function listCodec(item: Codec): Codec {
  const print = (items: readonly unknown[], options?: LiteralOptions): string =>
    items.map((value) => item.print(value, options)).join(' ');
  const acceptItem = (value: unknown): unknown =>
    value === null || value === undefined || (typeof value === 'string' && /^$|[ \t\n\r]/.test(value))
      ? undefined
      : item.accept(value);
  const { copy } = item;
  return defineCodec<readonly unknown[]>({
    kind: 'list',
    expected: `an array, each item ${item.expected}, without spaces`,
    accept(value) {
      const items = Array.isArray(value) ? Array.from(value, acceptItem) : undefined;
      return items?.includes(undefined) === false ? Object.freeze(items) : undefined;
    },
    read(text, options) {
      const words = collapse(text);
      return Object.freeze(words ? words.split(' ').map((word) => item.parse(word, options)) : []);
    },
    print,
    copy: copy ? (items) => Object.freeze(items.map(copy)) : undefined,
    keyOf: print,
  });
}

/** The codec of an XML union type. The first member that takes a value or a literal decides. */
export function unionCodec(members: readonly Codec[]): Codec {
  const memberFor = (value: unknown): Codec | undefined =>
    members.find((member) => Object.is(member.accept(value), value)) ??
    members.find((member) => member.accept(value) !== undefined);
  const keyOf = (value: unknown): unknown => memberFor(value)?.keyOf?.(value) ?? value;
  const copy = (value: unknown): unknown => memberFor(value)?.copy?.(value) ?? value;
  return defineCodec<unknown>({
    kind: 'any',
    expected: members.map((member) => member.expected).join(', or '),
    accept: (value) => memberFor(value)?.accept(value),
    read(text, options) {
      for (const member of members) {
        try {
          return member.parse(text, options);
        } catch (error) {
          if (!(error instanceof LiteralError)) throw error;
        }
      }
      return undefined;
    },
    print: (value, options) => memberFor(value)?.print(value, options) ?? String(value),
    copy: members.some((member) => member.copy) ? copy : undefined,
    keyOf: members.some((member) => member.keyOf) ? keyOf : undefined,
  });
}

/** The codec for a user's converter. What its `parse` throws becomes the cause of a {@link LiteralError}. */
export function converterCodec(converter: Converter): Codec {
  const print = (value: unknown): string => converter.print(value);
  return defineCodec<unknown>({
    kind: 'custom',
    expected: "a value that the data type's converter takes",
    accept: (value) => (converter.isInstance?.(value) === false ? undefined : value),
    read(text) {
      try {
        return converter.parse(text);
      } catch (cause) {
        const reason = (cause as Error | null)?.message ?? String(cause);
        throw new LiteralError(`${quote(text)} cannot be converted: ${reason}`, { cause });
      }
    },
    print,
    keyOf: print,
  });
}
