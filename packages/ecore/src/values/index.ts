export { LiteralError, tryParse } from './codec.js';
export type { Codec, LiteralOptions, ValueKind } from './codec.js';
export { converterCodec, enumCodec, listCodec, unionCodec } from './composites.js';
export type { Converter } from './composites.js';
export { checkTimeZone } from './dates.js';
export { codecForInstanceClass } from './instance-classes.js';
export { unserializableCodec } from './java-objects.js';
export { textCodec } from './texts.js';
export { codecForXMLType } from './xml-types.js';
