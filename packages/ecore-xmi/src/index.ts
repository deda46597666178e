export {
  rootElementContentHandler,
  type RootElementOptions,
  xmiContentHandler,
  xmlContentHandler,
} from './content-handlers.js';
export type { XMIOptions } from './document/options.js';
export { xmi, xmiFormat } from './xmi-format.js';
