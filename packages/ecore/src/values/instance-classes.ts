import { bytesCodec } from './bytes.js';
import { type Codec, primitive } from './codec.js';
import { dateCodec } from './dates.js';
import { decimalCodec } from './decimals.js';
import { floatCodec } from './floats.js';
import { bigintCodec, integerCodec } from './integers.js';
import { javaObjectCodec } from './java-objects.js';
import { booleanCodec, charCodec, stringsCodec } from './texts.js';

const codecs = new Map<string, Codec>([
  ['java.lang.String', stringsCodec('string')],
  ['java.lang.Object', javaObjectCodec],
  ['java.math.BigInteger', bigintCodec()],
  ['java.math.BigDecimal', decimalCodec('scientific')],
  ['java.util.Date', dateCodec],
  ['byte[]', bytesCodec('hex')],
]);

for (const [name, wrapper, codec, zero] of [
  ['boolean', 'Boolean', booleanCodec((text) => text.toLowerCase()), false],
  ['char', 'Character', charCodec, '\0'],
  ['byte', 'Byte', integerCodec(8), 0],
  ['short', 'Short', integerCodec(16), 0],
  ['int', 'Integer', integerCodec(32), 0],
  ['long', 'Long', bigintCodec(64), 0n],
  ['float', 'Float', floatCodec(32, 'Infinity'), 0],
  ['double', 'Double', floatCodec(64, 'Infinity'), 0],
] as const) {
  codecs.set(name, primitive(codec, zero)).set(`java.lang.${wrapper}`, codec);
}

/** The codec for a Java class, such as `int` or `java.util.Date`, or `undefined` if it has no counterpart here. */
export function codecForInstanceClass(name: string): Codec | undefined {
  return codecs.get(name);
}
