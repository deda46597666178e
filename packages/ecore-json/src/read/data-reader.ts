import { LiteralError } from '@emfkit/ecore';
import type { Codec, LiteralOptions } from '@emfkit/ecore/internal';
import type { State } from '@emfkit/ecore/internal/storage';
import type { Member } from '../document/shapes.js';
import { Kind, type Node } from '../text/syntax-tree.js';
import type { Source } from './source.js';

/** Turns JSON values into data values. Any scalar is accepted if the type can parse its text. */
export class DataReader {
  readonly #source: Source;
  readonly #options: LiteralOptions;

  constructor(source: Source) {
    this.#source = source;
    this.#options = { timeZone: source.context.resourceSet.timeZone };
  }

  /** Reads one value that is not `null`. */
  read(state: State, member: Member, node: Node): void {
    const { slot } = member;
    try {
      this.#source.builder.add(state, slot, this.#value(member, slot.codec as Codec, node));
    } catch (error) {
      if (!(error instanceof LiteralError)) throw error;
      this.#source.illegal(state, slot, error.message, node);
    }
  }

  #value(member: Member, codec: Codec, node: Node): unknown {
    const { tree } = this.#source;
    if (member.isRaw || (member.isStructured && !tree.isScalar(node))) return tree.source(node);
    if (codec.kind === 'list' && tree.kind(node) === Kind.array) return codec.parse(this.#words(node), this.#options);
    if (!tree.isScalar(node)) throw new LiteralError(`expected a single value, but found ${tree.describe(node)}`);

    const text = tree.scalar(node);
    const isString = tree.kind(node) === Kind.string;
    switch (codec.kind) {
      case 'integer':
      case 'bigint':
        return codec.parse(text.endsWith('0') && text.includes('.') ? text.replace(/\.0+$/, '') : text);
      case 'char':
        if (isString && text.length !== 1) throw new LiteralError('expected a string of one character');
        return isString ? text : codec.parse(text);
      case 'date':
        return isString ? this.#date(codec, text) : instant(codec, text);
      case 'text': {
        const missing = member.slot.feature.eType?.eProxyURI();
        if (missing) throw new LiteralError(`its type ${missing.toString()} is not loaded`);
      }
    }
    return codec.parse(text, this.#options);
  }

  #date(codec: Codec, text: string): unknown {
    const date = codec.parse(text, this.#options);
    if (!/\d[T ]\d/.test(text)) throw new LiteralError(`'${text}' has no time, as 2020-02-29T12:30:45 has`);
    return date;
  }

  #words(array: Node): string {
    const { tree } = this.#source;
    const words: string[] = [];
    for (let item = tree.first(array), end = tree.after(array); item < end; item = tree.after(item)) {
      const word = tree.isScalar(item) && tree.kind(item) !== Kind.null ? tree.scalar(item) : '';
      if (!/^[^ \t\n\r]+$/.test(word)) throw new LiteralError('each item must be a single value without white space');
      words.push(word);
    }
    return words.join(' ');
  }
}

function instant(codec: Codec, milliseconds: string): unknown {
  const date = /^-?\d+$/.test(milliseconds) ? codec.accept(new Date(Number(milliseconds))) : undefined;
  if (date === undefined) throw new LiteralError(`${milliseconds} is not a number of milliseconds since 1970`);
  return date;
}
