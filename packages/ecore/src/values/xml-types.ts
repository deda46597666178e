import { bytesCodec } from './bytes.js';
import { type Codec, defineCodec, primitive } from './codec.js';
import { listCodec } from './composites.js';
import { dateCodec } from './dates.js';
import { decimalCodec } from './decimals.js';
import { floatCodec } from './floats.js';
import { bigintCodec, integerCodec } from './integers.js';
import { booleanCodec, collapse, formCodec, stringsCodec } from './texts.js';
import { calendarCodecs } from './xml-calendar.js';

const QUALIFIED_NAME = /^(?:[\p{L}_][\p{L}\p{M}\p{N}_.·-]*(?::(?!$)|$)){1,2}(?<!:)$/u;

let codecs: Map<string, Codec> | undefined;

function createCodecs(): Map<string, Codec> {
  const table = new Map<string, Codec>();
  const keep = (names: string, codec: Codec): void => names.split(' ').forEach((name) => table.set(name, codec));
  const collapsed = (codec: Codec): Codec => ({ ...codec, parse: (text) => codec.parse(collapse(text)) });
  const add = (names: string, codec: Codec): void => keep(names, collapsed(codec));

  // An unsigned type has the values of the next wider one, as in Java. Its bounds are facets, which validation checks.
  for (const [names, codec, zero] of [
    ['Boolean', booleanCodec((text) => (text === '1' ? 'true' : text === '0' ? 'false' : undefined)), false],
    ['Byte', integerCodec(8), 0],
    ['Short UnsignedByte', integerCodec(16), 0],
    ['Int UnsignedShort', integerCodec(32), 0],
    ['Long UnsignedInt', bigintCodec(64), 0n],
    ['Float', floatCodec(32, 'INF'), 0],
    ['Double', floatCodec(64, 'INF'), 0],
  ] as const) {
    add(names, primitive(codec, zero));
    add(names.replace(/\w+/g, '$&Object'), codec);
  }
  add('Integer NegativeInteger NonNegativeInteger NonPositiveInteger PositiveInteger UnsignedLong', bigintCodec());
  add('Decimal', decimalCodec('plain'));
  add('HexBinary', bytesCodec('hex'));
  keep('Base64Binary', bytesCodec('base64'));
  for (const [name, codec] of calendarCodecs()) add(name, codec);
  add(
    'QName NOTATION',
    formCodec('text', "a name such as 'prefix:local'", (text) => (QUALIFIED_NAME.test(text) ? text : undefined)),
  );

  const token = stringsCodec('string', collapse);
  keep('String AnyURI', stringsCodec('string'));
  keep(
    'NormalizedString',
    stringsCodec('string', (text) => text.replace(/[\t\n\r]/g, ' ')),
  );
  keep('Token Language Name NCName NMTOKEN ID IDREF ENTITY', token);
  keep('NMTOKENS NMTOKENSBase IDREFS IDREFSBase ENTITIES ENTITIESBase', listCodec(token));
  keep(
    'AnySimpleType',
    defineCodec<unknown>({
      kind: 'any',
      expected: 'any value',
      accept: (value) => value,
      read: (text) => text,
      print: (value) => (dateCodec.accept(value) ? (value as Date).toISOString() : String(value)),
    }),
  );
  return table;
}

/** The codec for a data type of the XML type package, by its name there: `Int`, `IntObject`, `NMTOKENS` and so on. */
export function codecForXMLType(name: string): Codec | undefined {
  return (codecs ??= createCodecs()).get(name);
}
