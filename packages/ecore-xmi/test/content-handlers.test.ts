import { URI } from '@emfkit/common-util';
import { expect, test } from '@jest/globals';
import { rootElementContentHandler } from '../src/index.js';
import { glimpseOf } from '../src/internal.js';
import { newSet, shopFile, XMI, XSI } from './shop.js';

function describe(content: string | Uint8Array, name = 'a.model', properties?: []) {
  const { contentHandlers } = newSet();
  contentHandlers.add(
    rootElementContentHandler({
      contentType: 'shop',
      namespace: /^urn:sh/,
      elementNames: ['Shop'],
      extensions: ['model'],
    }),
  );
  return contentHandlers.describe(URI.parse(name), Buffer.from(content), properties);
}

test.each([
  [shopFile('<cut off'), 'shop'],
  [`<xmi:XMI ${XMI} xmlns:s="urn:shop"><xmi:Documentation><a/></xmi:Documentation><s:Shop>`, 'shop'],
  [`<Clerk ${XMI} xmlns="urn:shop"/>`, 'org.eclipse.emf.ecore.xmi'],
  ['<EPackage xmlns="http://www.eclipse.org/emf/2002/Ecore"/>', 'org.eclipse.emf.ecore'],
  ['<!-- c --><html/>', 'org.eclipse.core.runtime.xml'],
  ['{"a": 1}', undefined],
  ['', undefined],
])('names the content of %j', (content, contentType) => {
  expect(describe(content, 'a.model', [])).toEqual({ validity: contentType ? 'valid' : 'invalid', contentType });
});

test('a handler is asked only about its extensions', () => {
  expect(describe(shopFile(''), 'a.other').contentType).toBe('org.eclipse.emf.ecore.xmi');
});

test('finds charset, byte order mark and line end', () => {
  expect(describe(Buffer.from(`\uFEFF${shopFile('').replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual({
    validity: 'valid',
    contentType: 'shop',
    charset: 'UTF-16LE',
    byteOrderMark: 'UTF-16LE',
    lineDelimiter: '\r\n',
  });
});

test('a glimpse has the namespaces and the locations of the outermost element, and the first root inside it', () => {
  const start = `<xmi:XMI ${XMI} ${XSI} xsi:schemaLocation="urn:b b.ecore urn:a a.ecore" xsi:noNamespaceSchemaLocation=" n.xsd "
    schemaLocation="urn:x x" xsi:type="y z"><s:Shop xmlns:s="urn:shop" ${XSI} xsi:schemaLocation="urn:c c.ecore"/><s:Next/>`;
  const { namespaces, schemaLocations, root } = glimpseOf(Buffer.from(start));
  expect([namespaces, [...schemaLocations], root]).toEqual([
    ['http://www.omg.org/XMI', 'http://www.w3.org/2001/XMLSchema-instance'],
    [
      ['urn:b', 'b.ecore'],
      ['urn:a', 'a.ecore'],
      ['', 'n.xsd'],
    ],
    { namespace: 'urn:shop', name: 'Shop' },
  ]);
});

test('a handler without extensions is asked about every file', () => {
  expect(rootElementContentHandler({ contentType: 'any' }).canHandle(URI.parse('a.other'))).toBe(true);
});
