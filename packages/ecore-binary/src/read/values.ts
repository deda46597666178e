import { LiteralError } from '@emfkit/ecore';
import type { Codec, LiteralOptions } from '@emfkit/ecore/internal';
import type { Input } from './input.js';
import type { Field } from './vocabulary.js';

/** Reads one data value, in its stored form. */
export function readValue(input: Input, field: Field, options: LiteralOptions): unknown {
  const { kind } = field;
  if (kind === 'literal' || kind === 'text') {
    const text = kind === 'text' ? input.text() : input.phrase();
    return text === null || field.isVerbatim ? text : parsed(input, field, text, options);
  }
  const value = readPrimitive(input, field);
  return field.isConverted ? parsed(input, field, literalOf(value), options) : value;
}

function readPrimitive(input: Input, { kind, literals, slot }: Field): unknown {
  switch (kind) {
    case 'boolean':
      return input.byte() !== 0;
    case 'byte':
      return input.byte();
    case 'char':
      return String.fromCharCode(input.short());
    case 'short':
      return input.short();
    case 'int':
      return input.int();
    case 'long':
      return input.long();
    case 'float':
      // The codec gives the short decimal that stands for it, as for the same number in XMI.
      return slot.codec?.kind === 'float' ? slot.codec.accept(input.float()) : input.float();
    case 'double':
      return input.double();
    case 'date': {
      const date = new Date(Number(input.long()));
      return Number.isNaN(date.getTime())
        ? input.fail(`the date of ${slot.name} is out of range`, 'illegalValue')
        : date;
    }
    default: {
      const number = input.int();
      return literals?.get(number) ?? input.fail(`the enum of ${slot.name} has no value ${number}`, 'illegalValue');
    }
  }
}

function literalOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value);
}

function parsed(input: Input, { slot }: Field, text: string, options: LiteralOptions): unknown {
  const codec = slot.codec as Codec;
  try {
    return codec.parse(input.spend(text), options);
  } catch (error) {
    if (!(error instanceof LiteralError)) throw error;
    return input.fail(
      `illegal value for ${slot.feature.eContainingClass?.name}.${slot.name}: ${error.message}`,
      'illegalValue',
    );
  }
}
