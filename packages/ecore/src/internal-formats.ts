// The code that file formats share. It is for emfkit's own packages, not for users, and follows semver among those
// packages. The lint rules say which of them may use it.
export { Addresses } from './formats/addresses.js';
export { ByteSink, Piece } from './formats/byte-sink.js';
export { type Charset, charsetNamed, utf16be, utf16le, utf8 } from './formats/charset.js';
export {
  detectLineDelimiter,
  evidentCharset,
  firstIllegalByte,
  refuseOtherContent,
  withLineFeeds,
} from './formats/decoding.js';
export { declarable } from './formats/dialects.js';
export { DocumentBuilder, type LinkReport } from './formats/document-builder.js';
export { inventedFeature, isInvented, standInClass } from './formats/invented-features.js';
export { problemAt, ProblemLog } from './formats/problem-log.js';
export { isDigits, isTransient, misfitIn, savedValues } from './formats/saved-values.js';
export { codePointName, conflictMarkerIn, endOf, LineIndex, locator, ReadFault } from './formats/places.js';
export { detached, PieceCache, SourceText } from './formats/source-text.js';
export { documentNamed, isLocation, parseURI, resolveAgainst } from './formats/uris.js';
export type { DocumentTraits } from './resource/format.js';
export { ModelBuilder } from './resource/model-builder.js';
export type { FragmentSyntax } from './resource/name-index.js';
