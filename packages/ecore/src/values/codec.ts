/** How literals are read and written. */
export interface LiteralOptions {
  /** The zone of dates: an IANA name such as `Europe/Berlin`, or an offset such as `+05:30`. UTC by default. */
  readonly timeZone?: string;
}

/** What sort of TypeScript value a data type has. `text` is a type that is known only by its literals. */
export type ValueKind =
  | 'string'
  | 'char'
  | 'boolean'
  | 'integer'
  | 'float'
  | 'bigint'
  | 'decimal'
  | 'date'
  | 'bytes'
  | 'enum'
  | 'list'
  | 'any'
  | 'text'
  | 'custom';

/** The values of one data type, and their literals. No method takes `null`. */
export interface Codec {
  readonly kind: ValueKind;
  /** What fits, for messages: `a whole number from -128 to 127`. */
  readonly expected: string;
  /** Java's default: zero for a primitive, an enum's first literal, else `null`. */
  readonly defaultValue: unknown;
  /** False for primitives and enums. */
  readonly nullable: boolean;
  /** The value to store, which may be a copy or a conversion, or `undefined` if `value` does not fit. */
  accept(value: unknown): unknown;
  /** The value to store for a literal. Throws a {@link LiteralError} that says why there is none. */
  parse(text: string, options?: LiteralOptions): unknown;
  /** The literal of a stored value, as Java spells it. */
  print(value: unknown, options?: LiteralOptions): string;
  /** Copies a value that could be changed in place. */
  readonly copy: ((value: unknown) => unknown) | null;
  /** Gives a key that is identical for equal values, where the values themselves are not. */
  readonly keyOf: ((value: unknown) => unknown) | null;
}

/** A literal that its data type cannot read, or a value that has no literal. */
export class LiteralError extends Error {
  override readonly name = 'LiteralError';
  /** The code that a load or save reports it with. */
  readonly code = 'illegalValue';
}

/** A codec for values of type `T`, less what can be left to {@link defineCodec}. */
export interface CodecParts<T> {
  readonly kind: ValueKind;
  readonly expected: string;
  /** Giving one makes the codec refuse `null`. */
  readonly defaultValue?: T;
  readonly accept: (value: unknown) => T | undefined;
  /** Returns `undefined` for a literal that is not what `expected` says. */
  readonly read: (text: string, options?: LiteralOptions) => T | undefined;
  readonly print?: (value: T, options?: LiteralOptions) => string;
  readonly copy?: (value: T) => T;
  readonly keyOf?: (value: T) => unknown;
  /** What a literal looks like, where `expected` does not tell. */
  readonly spelling?: string;
}

/** Makes a codec. All codecs have the same shape, so that their call sites stay monomorphic. */
export function defineCodec<T>(parts: CodecParts<T>): Codec {
  const { kind, expected, defaultValue = null, accept, read, print = String, copy = null, keyOf = null } = parts;
  return {
    kind,
    expected,
    defaultValue,
    nullable: defaultValue === null,
    accept,
    parse(text, options): unknown {
      const value = read(text, options);
      if (value === undefined) throw new LiteralError(`${quote(text)} is not ${parts.spelling ?? expected}`);
      return value;
    },
    print,
    copy: copy as Codec['copy'],
    keyOf: keyOf as Codec['keyOf'],
  };
}

/** The codec of the Java primitive whose wrapper class has `codec`. */
export function primitive(codec: Codec, defaultValue: unknown): Codec {
  return { ...codec, defaultValue, nullable: false };
}

/** The value of a literal, or `undefined` if the codec refuses it. */
export function tryParse(codec: Codec, literal: string): unknown {
  try {
    return codec.parse(literal);
  } catch (error) {
    if (error instanceof LiteralError) return undefined;
    throw error;
  }
}

/** Quotes a user's text for a message, cut short if it is long. */
export function quote(text: string): string {
  return `'${text.length > 60 ? `${text.slice(0, 57)}...` : text}'`;
}
