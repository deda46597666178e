import { memoryHandler, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { xsd } from '../src/index.js';

/** The text of a schema. Its own namespace has the prefix `t`, and the content starts in line 2. */
export const schema = (content, namespace = 'urn:shop', more = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"${namespace && ` xmlns:t="${namespace}" targetNamespace="${namespace}"`} ${more}>
${content}
</xs:schema>`;

export const modelsWith = (files, options = {}) =>
  new ResourceSet({ formats: [xmi, xsd], uriHandlers: [memoryHandler(files)], ...options });

/** The errors of `main.xsd`, each with its line and code. */
export async function errorsOf(content, others = {}) {
  const { errors } = await modelsWith({ 'main.xsd': schema(content), ...others }).load('main.xsd', { lenient: true });
  return errors.map(({ line, code, message }) => `${line} ${code}: ${message}`);
}

export const SHOP = schema(
  `<xs:element name="shop"><xs:complexType><xs:sequence>
  <xs:element ref="t:item" maxOccurs="unbounded"/>
</xs:sequence></xs:complexType></xs:element>
<xs:element name="item" type="t:item"/>
<xs:complexType name="item"><xs:attribute name="list-price" type="xs:int"/></xs:complexType>`,
);
