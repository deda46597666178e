import { LiteralError } from '@emfkit/ecore';
import { type Codec, codecForInstanceClass, type LiteralOptions } from '@emfkit/ecore/internal';
import type { Output } from './output.js';
import type { Field } from './vocabulary.js';

/** Writes one data value. Throws a `LiteralError` if the file cannot hold it. */
export function writeValue(output: Output, field: Field, stored: unknown, options: LiteralOptions): void {
  const { kind, slot } = field;
  const codec = slot.codec as Codec;
  if (kind === 'literal') return output.phrase(stored === null ? null : codec.print(stored, options));
  if (kind === 'text') return output.text(stored === null ? null : codec.print(stored, options));
  if (stored === null) throw new LiteralError(`a ${kind} in a binary file cannot be null`);
  // A value that has stayed through a change of its feature's type is a literal of the new one.
  const own = codec === slot.firstCodec ? stored : (codec.accept(stored) ?? codec.parse(codec.print(stored)));
  const value = field.isConverted ? primitiveOf(codec.print(own, options), field) : own;
  switch (kind) {
    case 'boolean':
      return output.byte(value ? 1 : 0);
    case 'byte':
      return output.byte(value as number);
    case 'char':
      return output.short((value as string).charCodeAt(0));
    case 'short':
      return output.short(value as number);
    case 'int':
      return output.int(value as number);
    case 'long':
      return output.long(value as bigint);
    case 'float':
      return output.float(value as number);
    case 'double':
      return output.double(value as number);
    case 'date':
      return output.long(BigInt((value as Date).getTime()));
    default:
      return output.int(numberOf(value as string, field));
  }
}

/** A reader takes the first literal with a number, so another with the same one cannot be written. */
function numberOf(name: string, { literals }: Field): number {
  const number = literals?.get(name);
  if (number !== undefined) return number;
  throw new LiteralError(`'${name}' has no number of its own; leave out the style enumerator`);
}

/** The Java primitive that the literal of a converted value spells. */
function primitiveOf(text: string, { kind, slot }: Field): unknown {
  if (kind === 'date' && !Number.isNaN(Date.parse(text))) return new Date(text);
  const primitive = codecForInstanceClass(slot.feature.eType?.instanceClassName ?? '');
  if (primitive === undefined) throw new LiteralError(`'${text}' is no ${kind}`);
  return primitive.parse(text);
}
