export { jsonContentHandler } from './content-handler.js';
export type { JSONOptions, TypeStyle } from './document/options.js';
export { json, jsonFormat } from './json-format.js';
