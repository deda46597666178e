import { LiteralError } from '@emfkit/ecore';
import type { Codec, LiteralOptions } from '@emfkit/ecore/internal';
import { isDigits } from '@emfkit/ecore/internal/formats';
import type { Member } from '../document/shapes.js';
import { isJSON } from '../text/parse.js';
import type { Printer } from '../text/printer.js';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Writes data values. Each method throws a `LiteralError` for a value that has no spelling. */
export class DataWriter {
  constructor(
    private readonly printer: Printer,
    private readonly options: LiteralOptions,
  ) {}

  /** Writes a value of an attribute. With `asString`, as in a map, even a number is a string. */
  write(member: Member, value: unknown, asString: boolean): void {
    const codec = member.slot.codec as Codec;
    if (member.isRaw) {
      if (!isJSON(value as string)) throw new LiteralError('it is a JsonRawValue, but its text is not JSON');
      this.printer.embed(value as string);
    } else if (member.isStructured && isStructure(value)) {
      this.printer.embed(value);
    } else if (asString) {
      this.printer.string(this.#text(codec, value));
    } else if (isDigits(member.slot, value)) {
      this.printer.digits(value);
    } else {
      this.value(codec, value);
    }
  }

  /** Writes a value as the JSON value that suits its type. */
  value(codec: Codec, value: unknown): void {
    const text = this.#text(codec, value);
    switch (codec.kind) {
      case 'boolean':
      case 'integer':
      case 'bigint':
        return this.printer.ascii(text);
      case 'float':
      case 'decimal':
        return NUMBER.test(text) ? this.printer.ascii(text) : this.printer.string(text);
      case 'list':
        return this.printer.embed(listOf(value as readonly unknown[], text));
      default:
        return this.printer.string(text);
    }
  }

  #text(codec: Codec, value: unknown): string {
    if (codec.kind === 'char' || (codec.kind === 'float' && !Number.isFinite(value))) return String(value);
    const text = codec.print(value, this.options);
    if (codec.kind !== 'date') return text;
    // The zone is left out unless the local time is ambiguous, and the milliseconds are left out if they are zero.
    const clock = text.replace(/(\.000)?[+-]\d{4}$/, '');
    return (codec.parse(clock, this.options) as Date).getTime() === (value as Date).getTime() ? clock : text;
  }
}

/** Whether a text is a JSON array or object that a reader would give back just as it is. */
function isStructure(value: unknown): value is string {
  return typeof value === 'string' && /^[[{][^\r]*[\]}]$/.test(value) && isJSON(value);
}

function listOf(items: readonly unknown[], text: string): string {
  const words = items.length === 0 ? [] : text.split(' ');
  const isBare = (word: string, i: number): boolean =>
    typeof items[i] === 'boolean' || (typeof items[i] !== 'string' && NUMBER.test(word));
  return `[${words.map((word, i) => (isBare(word, i) ? word : JSON.stringify(word))).join(', ')}]`;
}
