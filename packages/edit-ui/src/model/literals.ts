import { Ecore, type EStructuralFeature, isAttribute, LiteralError } from '@emfkit/ecore';
import { codecOf, type ValueKind } from '@emfkit/ecore/internal';
import { SetCommand } from '@emfkit/edit';

/** How the values of a property are typed in. */
export interface Literals {
  readonly kind: ValueKind;
  /** Whether no value at all is one of its values. */
  readonly nullable: boolean;
  print(value: unknown): string;
  /** No text at all gives `SetCommand.UNSET`. Throws a `LiteralError` that says what is expected. */
  parse(text: string): unknown;
}

const SIGNS = new Map([
  ['*', -1],
  ['?', -2],
]);

/** Modellers write `*` for no bound, and Ecore stores -1. */
const UPPER_BOUNDS: Literals = {
  kind: 'integer',
  nullable: false,
  print: (value) => [...SIGNS].find(([, bound]) => bound === value)?.[0] ?? plain(value),
  parse(given) {
    const text = given.trim();
    if (text === '') return SetCommand.UNSET;
    if (!SIGNS.has(text) && !/^[+-]?\d+$/.test(text)) throw new LiteralError('Give a whole number, or * for no bound.');
    return SIGNS.get(text) ?? codecOf(Ecore.EInt).parse(text);
  },
};

/** The literals of an attribute. A property without a typed attribute is taken for a string. */
export function literalsOf(feature: EStructuralFeature | null, timeZone: string): Literals {
  const type = feature !== null && isAttribute(feature) ? feature.eType : null;
  if (type === null) return { kind: 'string', nullable: true, print: plain, parse: (text) => text || SetCommand.UNSET };
  if (feature?.name === 'upperBound' && feature.eContainingClass === Ecore.ETypedElement) return UPPER_BOUNDS;
  const codec = codecOf(type);
  const { kind, nullable } = codec;
  const isText = kind === 'string' || kind === 'text';
  // In a file a character is its code, and any Java object its serialization. Nobody would type those.
  const isPlain = kind === 'char' || (kind === 'any' && type.instanceClassName === 'java.lang.Object');
  return {
    kind,
    nullable,
    print(value) {
      if (value === null || value === '\0') return '';
      return isPlain || codec.accept(value) === undefined ? plain(value) : codec.print(value, { timeZone });
    },
    parse(text) {
      // Unsetting would bring the default back, which is not what emptying a text means.
      if (text === '') return kind === 'string' && feature?.defaultValueLiteral ? '' : SetCommand.UNSET;
      if (!isPlain) return codec.parse(isText ? text : text.trim(), { timeZone });
      if (codec.accept(text) === undefined) throw new LiteralError(`Give ${codec.expected}.`);
      return text;
    },
  };
}

function plain(value: unknown): string {
  return String((value as string | null) ?? '');
}
