export { xsd, xsdFormat, type XSDOptions } from './xsd-format.js';
