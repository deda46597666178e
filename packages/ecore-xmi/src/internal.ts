// For emfkit's own packages, not for users. It follows semver among those packages.
export { type Glimpse, glimpseOf } from './content-handlers.js';
export type { Conventions } from './document/conventions.js';
export { type KeptContent, keptContentOf, setKeptContent } from './document/kept-content.js';
export { giveIDsInNewFiles, giveIDsLike } from './layout/new-ids.js';
export { Remarks } from './merge/remarks.js';
export { TextMerge } from './merge/text-merge.js';
export { Reading, type XMIDocument } from './read/read-document.js';
export { isImported, isSchema, loadSchemas, optionsToWrite } from './read/schemas.js';
export { withTraits, write } from './xmi-format.js';
export { decode, decodeText, detectStorage } from './xml/decode.js';
export { XML_URI, XSD_URI, XSI_URI } from './xml/namespaces.js';
export { Tokenizer } from './xml/tokenizer.js';
